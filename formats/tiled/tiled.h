/* A world for Tiled. The export's samples are the corners of its tiles. */
#pragma once

#include "formats/export/task.h"

#define LW_LARGEST_TILED_MAP 4097 /* samples */
#define LW_USUAL_TILED_MAP 513

/* With its tilesets, in a folder beside it. */
gboolean lw_write_map_tmx (LwTask *task, GError **error);
extern const LwPreset lw_preset_tiled;
