/* A dungeon's plan of tiles. It is a pure function of its feature and the world's seed, whatever
 * the ground above. Once made it is immutable, and safe to share between threads. */
#pragma once

#include "agents/progress.h"
#include "layers/fix.h"
#include "layers/geometry/job.h"
#include "layers/kinds/dungeon.h"

#define LW_NO_STAGE 255

/* A tile's place, from the top left. */
typedef struct
{
  int x, y;
} LwSquare;

typedef struct
{
  int x, y, width, height;
} LwRect;

/* Who decided a tile. Only a free one may be dug or filled. */
typedef enum
{
  LW_FROM_FREE,
  LW_FROM_SKETCH,
  LW_FROM_PAINT,
  LW_FROM_LOCK
} LwOrigin;

typedef struct
{
  LwRect rect;      /* of its floor, without its walls */
  int part;         /* the index of the part that drew it, or -1 */
  gboolean is_side; /* an optional area: the way to the goal should not lead into it */
} LwRoom;

/* An object. A tile holds at most one. */
typedef struct
{
  LwPropKind kind;
  LwSquare at;
  int level;         /* of an enemy or a chest */
  int lock;          /* of a gate or a key */
  LwBarrier barrier; /* of those too */
  LwDecor decor;
  int part; /* the index of the part that placed or locked it, or -1 */
} LwProp;

/* What is wrong with a plan, or was adapted. It becomes an LwProblem of the world. */
typedef struct
{
  gboolean is_conflict; /* such as a level that cannot be won */
  LwSquare at;
  char *message;
  LwFix fix; /* with a static label, or none; `feature` is left NULL */
} LwFault;

typedef struct
{
  LwFeature *feature;
  int columns, rows;
  /* These have a byte for each tile, by lw_dungeon_index(). */
  guint8 *tiles;    /* LwTileType */
  guint8 *origins;  /* LwOrigin */
  guint8 *stages;   /* how many gates open before it is reached; LW_NO_STAGE if it never is */
  guint8 *designed; /* the tiles of a design for gates, under paint and locks too; or NULL */
  GArray *rooms;    /* LwRoom */
  GArray *props;    /* LwProp */
  GArray *faults;   /* LwFault */
  gboolean winnable;
  int steps;      /* of a walk that wins, fetching each key that it needs */
  LwPart *design; /* what a search found that the feature does not hold yet, or NULL */
} LwDungeon;

/* NULL if the job is cancelled. `job` and `progress` may be NULL. Only a search takes long. */
LwDungeon *lw_dungeon_make (const LwFeature *feature, LwHash world_seed, const LwJob *job,
                            const LwProgress *progress);
/* Of all that lw_dungeon_make() depends on, which the entrance's place is not. */
LwHash lw_dungeon_key (const LwFeature *feature, LwHash world_seed);

/* All rock. */
LwDungeon *lw_dungeon_new (const LwFeature *feature);
LwDungeon *lw_dungeon_new_sized (const LwFeature *feature, int columns, int rows);
LwDungeon *lw_dungeon_copy (const LwDungeon *dungeon);
LwDungeon *lw_dungeon_ref (const LwDungeon *dungeon);
void lw_dungeon_unref (LwDungeon *dungeon);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwDungeon, lw_dungeon_unref)

static inline gboolean
lw_dungeon_holds (const LwDungeon *dungeon, LwSquare at)
{
  return at.x >= 0 && at.y >= 0 && at.x < dungeon->columns && at.y < dungeon->rows;
}
static inline int
lw_dungeon_index (const LwDungeon *dungeon, LwSquare at)
{
  return at.y * dungeon->columns + at.x;
}
/* All is solid outside it. */
static inline LwTileType
lw_dungeon_tile (const LwDungeon *dungeon, LwSquare at)
{
  return lw_dungeon_holds (dungeon, at) ? dungeon->tiles[lw_dungeon_index (dungeon, at)]
                                        : LW_TILE_SOLID;
}

/* The letter that stands for each LwTileType in text. */
#define LW_TILE_LETTERS "#.,+~:"

/* NULL if there is none. */
const LwProp *lw_dungeon_prop_at (const LwDungeon *dungeon, LwSquare at);
const LwProp *lw_dungeon_find_prop (const LwDungeon *dungeon, LwPropKind kind);
/* Returns the fault, for a fix to be added. */
LwFault *lw_dungeon_add_fault (LwDungeon *dungeon, gboolean is_conflict, LwSquare at,
                               const char *format, ...) G_GNUC_PRINTF (4, 5);
