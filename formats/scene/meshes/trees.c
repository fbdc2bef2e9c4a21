#include "formats/scene/meshes/trees.h"

#include "formats/map/unlit.h"

LwMesh *
lw_mesh_tree (const LwPlant *plant, int variant, LwTreeDetail detail)
{
  const LwSkeleton *skeleton = plant->model->skeletons[variant];
  g_autoptr (LwTreeMesh) shape = detail == LW_TREE_NEAR ? lw_tree_mesh_new_light (skeleton)
                                                        : lw_tree_mesh_new_solid (skeleton);
  const LwMaterial materials[LW_TREE_PARTS] = {
    [LW_PART_BARK] = { LW_SURFACE_BARK, lw_bark_colour () },
    [LW_PART_LEAVES] = { detail == LW_TREE_NEAR ? LW_SURFACE_LEAVES : LW_SURFACE_CROWN,
                         lw_leaf_colour (plant, variant, detail == LW_TREE_FAR) },
  };
  LwMesh *mesh = lw_mesh_new ();
  for (int n = 0; n < LW_TREE_PARTS; n++)
    {
      const LwMeshPart *part = &shape->parts[n];
      LwSkin *skin = lw_mesh_skin (mesh, materials[n]);
      for (guint i = 0; i < part->vertices->len; i++)
        {
          const LwVertex *vertex = &g_array_index (part->vertices, LwVertex, i);
          lw_skin_vertex (skin, lw_scale3 (lw_vec3_of (vertex->position), plant->height),
                          lw_vec3_of (vertex->normal), (LwVec){ 0 });
        }
      g_array_append_vals (skin->part.indices, part->indices->data, part->indices->len);
    }
  return mesh;
}
