/* A scene in Godot 4's text format. */
#pragma once

#include "formats/export/task.h"
#include "formats/scene/meshes/mesh.h"

typedef struct
{
  LwVec origin; /* the place in the world that becomes the scene's */
  GString *files, *resources, *nodes;
  GHashTable *file_ids, *paths;
  int resource_count;
} LwTscn;

/* Its root is a Node3D, and is open for properties. */
LwTscn *lw_tscn_new (const char *name, LwVec origin);
void lw_tscn_free (LwTscn *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTscn, lw_tscn_free)

/* The id for ExtResource("…") of a file beside the scene. Its path is relative, so that the folder
 * may lie anywhere in a project. */
int lw_tscn_file (LwTscn *scene, const char *type, const char *path);
/* Begins one, whose properties are then appended to `resources`. Returns its id for
 * SubResource("…"). */
int lw_tscn_resource (LwTscn *scene, const char *type);
/* Begins one, whose properties are then appended to `nodes`. `parent` is "." or a path that this
 * returned. Any text may be its name: it is made fit, and unlike its siblings'. The scene owns the
 * result. */
const char *lw_tscn_node (LwTscn *scene, const char *parent, const char *name, const char *type);
/* The same, for a child of the root that is another scene. */
void lw_tscn_instance (LwTscn *scene, const char *name, const char *path);
/* The path of a child of the root that only holds others. It is added the first time. */
const char *lw_tscn_group (LwTscn *scene, const char *name);

/* Properties of the latest node. An empty text adds nothing. */
void lw_tscn_place (LwTscn *scene, LwStance stance);
void lw_tscn_metadata (LwTscn *scene, const char *key, const char *text);
/* Its id, name and properties, if it is not NULL. */
void lw_tscn_describe (LwTscn *scene, const LwFeature *feature);

/* Appends a number to a list that has been opened with "(". */
void lw_tscn_list (GString *text, double number, int places);

gboolean lw_tscn_write (const LwTscn *scene, const LwOutput *output, GError **error);
