/* The files of one arena. The task's `data` is an LwArenaMap, and its output is open. Private to
 * this folder. */
#pragma once

#include "formats/arenas/paint.h"
#include "formats/export/task.h"
#include "layers/number.h"

#define LW_ARENA_PARTS 1e6 /* of a metre, that the grid's place and size are rounded to */

typedef struct
{
  const LwArenaGround *ground;
  const LwLayout *layout;
} LwArenaMap;

gboolean lw_write_arena_json (LwTask *task, GError **error);
gboolean lw_write_arena_tmx (LwTask *task, GError **error);

/* By LwArenaCell, as the files name them. */
extern const char *const lw_arena_cell_names[LW_CELL_ROCK + 1];
