/* The files that a dungeon is exported as. The task's `data` is the dungeon, and its output is
 * open. */
#pragma once

#include "agents/dungeons/dungeon.h"
#include "formats/export/task.h"

gboolean lw_write_dungeon_json (LwTask *task, GError **error);
gboolean lw_write_dungeon_png (LwTask *task, GError **error);
/* With a folder of tilesets beside it. */
gboolean lw_write_dungeon_tmx (LwTask *task, GError **error);
