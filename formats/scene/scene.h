/* Exports that are meshes. */
#pragma once

#include "formats/export/export.h"

#define LW_LARGEST_MESH 4097 /* samples along a side */

gboolean lw_write_glb (LwTask *task, GError **error);
/* With NAME.mtl and NAME-colour.png beside it. */
gboolean lw_write_obj (LwTask *task, GError **error);

extern const LwPreset lw_preset_godot;
