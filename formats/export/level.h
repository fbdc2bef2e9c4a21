/* Exports one dungeon or arena alone, as .tmx, .png or .json. */
#pragma once

#include "agents/arenas/arena.h"
#include "agents/dungeons/dungeon.h"
#include "formats/export/export.h"

#define LW_LARGEST_LEVEL_PICTURE 16384 /* pixels along a side */

/* Finds what is wrong with a request without generating anything. The error is LW_ERROR_USAGE. */
gboolean lw_export_level_check (const LwWorld *world, const char *id, const char *path,
                                GError **error);

/* Both add what the user should know to `notes`, an array of strings. If they fail, they leave no
 * file and harm none. */
gboolean lw_export_dungeon (const LwDungeon *dungeon, const char *path, GPtrArray *notes,
                            GError **error);
gboolean lw_export_arena (const LwArenaGround *ground, const LwLayout *layout, const char *path,
                          GPtrArray *notes, GError **error);

/* As lw_export_dungeon(), to the request's `path`. A picture also heeds its `size` and `rows`,
 * which are pixels, and `no_legend`. */
gboolean lw_export_dungeon_as (const LwDungeon *dungeon, const LwExport *export, const LwJob *job,
                               GPtrArray *notes, GError **error);
