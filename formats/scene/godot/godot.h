/* The parts of Godot's folder. Private to this one. */
#pragma once

#include "formats/scene/godot/tscn.h"
#include "formats/scene/things.h"

/* The north-west corner of the whole export, where the terrain add-ons have theirs. */
static inline LwVec
lw_godot_origin (const LwTask *task)
{
  LwBox whole = lw_window_box (&task->whole);
  return (LwVec){ whole.x0, whole.y1 };
}

/* One tile's land.glb and land.tscn. Takes the task's progress from 0 to `to`. */
gboolean lw_godot_write_land (LwTask *task, double to, GError **error);

/* A node for one thing, with its place and its metadata. */
void lw_godot_add_thing (LwTscn *scene, const char *group, const char *type, const LwThing *thing);
/* Sorts the trees as it goes. */
gboolean lw_godot_add_trees (LwTscn *scene, const LwTask *task, GArray *trees, GError **error);
/* The meshes that those use, for every species. */
gboolean lw_godot_write_species (LwTask *task, GError **error);
