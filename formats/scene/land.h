/* The part of a glTF scene that is not objects: terrain, water, ways and piers. */
#pragma once

#include "formats/export/task.h"
#include "formats/scene/gltf.h"

/* Adds what lies on the task's window, and both textures, and takes the task's progress from `from`
 * to `to`. `for_godot` names solid things so that its importer gives them collision. */
gboolean lw_scene_add_land (LwGltf *gltf, LwTask *task, gboolean for_godot, double from, double to,
                            GError **error);

/* The world's name, or a plain one. */
const char *lw_scene_name (const LwTask *task);
/* Appends the members "id" and "properties" to an open JSON object. `feature` may be NULL. */
void lw_scene_describe_feature (GString *extras, const LwFeature *feature);
