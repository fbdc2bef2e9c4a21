/* Shows one map large, and lets its bases and resources be dragged. Its signals each have an
 * LwPiece:
 *
 *   "dropped"  it has been dragged to its `at`
 *   "pinned"   a base is to be pinned or freed
 */
#pragma once

#include "agents/arenas/arena.h"

#include <gtk/gtk.h>

typedef struct
{
  gboolean is_base;
  int index; /* of the player or the resource; -1 for none */
  LwVec at;  /* metres */
} LwPiece;

G_DECLARE_FINAL_TYPE (LwArenaView, lw_arena_view, LW, ARENA_VIEW, GtkDrawingArea)

/* Either may be NULL. */
void lw_arena_view_show (LwArenaView *self, const LwArenaGround *ground, const LwLayout *layout,
                         gboolean may_edit);
/* Whether a piece could stand there. */
gboolean lw_arena_view_has_footing (LwArenaView *self, const LwPiece *piece);
