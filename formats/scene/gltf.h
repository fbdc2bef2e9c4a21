/* Gathers meshes and nodes, and writes them as binary glTF 2.0. It takes the world's axes, and
 * turns them so that +Y is up and north is −Z. It uses no extension. */
#pragma once

#include "formats/output.h"
#include "formats/scene/meshes/mesh.h"

/* Bytes. The format ends at twice this, but many readers count in signed integers. */
#define LW_LARGEST_GLTF 2000000000
#define LW_NO_MESH (-1)
#define LW_GLTF_ROOT 0 /* the node that holds all the others */

typedef struct LwGltf LwGltf;

/* `origin` is the place in the world that becomes the scene's. */
LwGltf *lw_gltf_new (const char *name, LwVec origin);
void lw_gltf_free (LwGltf *gltf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwGltf, lw_gltf_free)

/* Copies it, and returns its index; or LW_NO_MESH, if it has no triangles. */
int lw_gltf_add_mesh (LwGltf *gltf, const char *name, const LwMesh *mesh);
/* `stance` and `extras`, a JSON object, may be NULL. Returns its index. */
int lw_gltf_add_node (LwGltf *gltf, int parent, const char *name, int mesh, const LwStance *stance,
                      const char *extras);
/* The root's child of this name, which is added the first time. */
int lw_gltf_group (LwGltf *gltf, const char *name);
/* Takes the PNG. A textured surface needs one before any mesh uses it. */
void lw_gltf_set_texture (LwGltf *gltf, LwSurface surface, GBytes *png, gboolean repeats);

/* Refuses if the file would be too large, with `more` bytes still to come. */
gboolean lw_gltf_has_room (const LwGltf *gltf, guint64 more, GError **error);
gboolean lw_gltf_write (const LwGltf *gltf, const LwOutput *output, GError **error);
