/* Lays pieces of the kit in a plan. Neighbours share a wall, and nothing else. */
#pragma once

#include "agents/dungeons/methods/pieces.h"
#include "agents/dungeons/squares.h"

/* A door of a piece that has been laid, in the plan's own squares. It is still rock. */
typedef struct
{
  LwDoor door;
  const LwPiece *piece;
} LwOpenDoor;

typedef struct
{
  LwDungeon *plan;
  guint8 *taken; /* not 0 for each tile of a piece, its walls included */
  GArray *doors; /* LwOpenDoor; each piece adds its own, for the caller to take */
} LwLaying;

/* It borrows the plan. */
LwLaying *lw_laying_new (LwDungeon *plan);
void lw_laying_free (LwLaying *laying);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLaying, lw_laying_free)

/* Both are FALSE if it does not fit. The first keeps it as near to `at` as the plan's edges allow,
 * after `turns` quarter turns. The second lays one of its doors on an open one, and digs that. */
gboolean lw_lay_over (LwLaying *laying, const LwPiece *piece, int turns, LwSquare at);
gboolean lw_lay_at_door (LwLaying *laying, const LwPiece *piece, int own_door, gboolean mirrored,
                         const LwOpenDoor *open);

/* The tile of its piece that it opens on. */
static inline LwSquare
lw_door_behind (const LwOpenDoor *open)
{
  return lw_square_step (open->door.at, open->door.heading, -1);
}

/* Whether it is still shut, with wall on both sides, and is not on the plan's border. */
gboolean lw_door_is_usable (const LwDungeon *plan, const LwOpenDoor *open);
