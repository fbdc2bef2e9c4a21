/* What the steps of lw_dungeon_furnish() share. Each of them decides by a hash of the place, and as
 * if no other object were there; what finds its tile taken is left out. So an edit in one place
 * moves no object in another. */
#pragma once

#include "agents/dungeons/dice.h"
#include "agents/dungeons/digging/carving.h"

typedef enum
{
  LW_VACANT,
  LW_LOCKED, /* and empty */
  LW_TAKEN,  /* or to be kept empty */
} LwTenancy;

typedef struct
{
  LwDungeon *plan;
  const LwSettings *settings;
  LwHash seed;
  /* These have an entry for each tile. */
  LwHash *seeds; /* which rerolls change */
  guint8 *tenancies;
  const LwRoom **rooms;
  int *steps;       /* from the start, as if no gate were shut; -1 where there is no way */
  int *effort;      /* like that, but what lies behind a gate comes after all that lies before it */
  LwSquare *hearts; /* for each room: the dry floor nearest to its centre */
  LwSquare start, goal;
} LwFurnishing;

typedef enum
{
  LW_FOR_CHESTS,
  LW_FOR_ENEMIES,
  LW_FOR_THEMES,
  LW_FOR_CLUTTER,
  LW_FOR_GROWTH,
  LW_FOR_CRYSTALS,
} LwPurpose;

/* These take a tile of the plan. */
static inline LwHash
lw_furnishing_seed (const LwFurnishing *furnishing, LwSquare at, LwPurpose purpose)
{
  return lw_hash (furnishing->seeds[lw_dungeon_index (furnishing->plan, at)], purpose);
}
static inline double
lw_furnishing_chance (const LwFurnishing *furnishing, LwSquare at, LwPurpose purpose)
{
  return lw_chance_at (lw_furnishing_seed (furnishing, at, purpose), at);
}
static inline const LwRoom *
lw_furnishing_room (const LwFurnishing *furnishing, LwSquare at)
{
  return furnishing->rooms[lw_dungeon_index (furnishing->plan, at)];
}
static inline LwSquare
lw_furnishing_heart (const LwFurnishing *furnishing, const LwRoom *room)
{
  return furnishing->hearts[room - (const LwRoom *) furnishing->plan->rooms->data];
}
static inline int
lw_furnishing_steps (const LwFurnishing *furnishing, LwSquare at)
{
  return furnishing->steps[lw_dungeon_index (furnishing->plan, at)];
}
/* From 1 near the start to `hardest` at the goal and beyond. */
int lw_furnishing_level (const LwFurnishing *furnishing, LwSquare at, int hardest);
/* Adds the object if its tile is vacant floor, and no doorway. */
void lw_furnishing_put (LwFurnishing *furnishing, LwProp prop);

/* The steps, in order. The first sets `start`, `goal` and `steps`, and is FALSE if there is too
 * little floor for them. */
gboolean lw_place_ends (LwFurnishing *furnishing);
void lw_place_chests (LwFurnishing *furnishing);
void lw_place_enemies (LwFurnishing *furnishing);
void lw_place_decoration (LwFurnishing *furnishing);
