/* Trees as MultiMeshes: two for each species on each block of ground, of which the camera's
 * distance shows one. Their meshes are OBJ files, which Godot imports as a Mesh and not a scene. */
#include "formats/scene/meshes/trees.h"

#include "formats/scene/godot/godot.h"
#include "formats/scene/wavefront.h"

#define BLOCK 512.0 /* metres */
#define NEAR 520    /* from a block's middle, within which its trees have leaves */
#define OVERLAP 5   /* the two meshes' middles differ a little */
#define SHRUBS_END 1500

static char *
mesh_path (const LwPlant *plant, int variant, LwTreeDetail detail)
{
  g_autofree char *stem = lw_safe_file_name (plant->species->id);
  return g_strdup_printf ("trees/%s_%c_%s.obj", stem, 'a' + variant,
                          detail == LW_TREE_NEAR ? "near" : "far");
}

static int
find_mesh (LwTscn *scene, const LwPlant *plant, int variant, LwTreeDetail detail)
{
  g_autofree char *path = mesh_path (plant, variant, detail);
  return lw_tscn_file (scene, "ArrayMesh", path);
}

/* Three rows for each tree, each of its basis and then its origin. */
static GString *
list_stances (const GArray *trees, LwBatch batch, LwVec corner)
{
  GString *buffer = g_string_new ("PackedFloat32Array(");
  for (guint n = batch.first; n < batch.end; n++)
    {
      LwStance stance = lw_thing (trees, n)->stance;
      LwVec axis = lw_scale (lw_heading (stance.angle * LW_DEGREE), stance.scale);
      const double rows[3][4] = { { axis.x, 0, axis.y, stance.at.x - corner.x },
                                  { 0, stance.scale, 0, stance.at.z },
                                  { -axis.y, 0, axis.x, corner.y - stance.at.y } };
      for (int i = 0; i < 12; i++)
        lw_tscn_list (buffer, rows[i / 4][i % 4], 2);
    }
  return g_string_append_c (buffer, ')');
}

/* A block has one of the species' shapes, since each more would be one more thing to draw. */
static void
add_batch (LwTscn *scene, const GArray *trees, LwBatch batch)
{
  const LwThing *first = lw_thing (trees, batch.first);
  int variant = (int) (lw_hash_cell (0, batch.col, batch.row) % LW_VARIANTS);
  LwVec corner = { batch.col * BLOCK, (batch.row + 1) * BLOCK };
  g_autoptr (GString) buffer = list_stances (trees, batch, corner);
  int ids[2];
  for (LwTreeDetail detail = LW_TREE_NEAR; detail <= LW_TREE_FAR; detail++)
    {
      ids[detail] = lw_tscn_resource (scene, "MultiMesh");
      g_string_append_printf (
          scene->resources,
          "transform_format = 1\ninstance_count = %u\nmesh = ExtResource(\"%d\")\nbuffer = %s\n",
          batch.end - batch.first, find_mesh (scene, first->plant, variant, detail), buffer->str);
    }
  g_autofree char *name = g_strdup_printf ("%s %d %d", first->type, batch.col, batch.row);
  const char *path =
      lw_tscn_node (scene, lw_tscn_group (scene, "Trees"), name, "MultiMeshInstance3D");
  lw_tscn_place (scene, (LwStance){ lw_at_height (corner, 0), .scale = 1 });
  g_string_append_printf (scene->nodes,
                          "visibility_range_end = %d.0\nmultimesh = SubResource(\"%d\")\n", NEAR,
                          ids[LW_TREE_NEAR]);
  lw_tscn_metadata (scene, "asset", lw_thing_is_mapped (first) ? first->asset : "");
  lw_tscn_node (scene, path, "Far", "MultiMeshInstance3D");
  g_string_append_printf (scene->nodes, "visibility_range_begin = %d.0\n", NEAR - OVERLAP);
  if (first->plant->group == LW_GROUP_SHRUB)
    g_string_append_printf (scene->nodes, "visibility_range_end = %d.0\n", SHRUBS_END);
  g_string_append_printf (scene->nodes, "multimesh = SubResource(\"%d\")\n", ids[LW_TREE_FAR]);
}

gboolean
lw_godot_add_trees (LwTscn *scene, const LwTask *task, GArray *trees, GError **error)
{
  guint left = 0;
  for (guint n = 0; n < trees->len; n++)
    {
      const LwThing *tree = lw_thing (trees, n);
      if (!tree->object)
        {
          g_array_index (trees, LwThing, left++) = *tree;
          continue;
        }
      lw_godot_add_thing (scene, "Trees", "MeshInstance3D", tree);
      g_string_append_printf (scene->nodes, "mesh = ExtResource(\"%d\")\n",
                              find_mesh (scene, tree->plant, tree->variant, LW_TREE_NEAR));
    }
  g_autoptr (GArray) batches = lw_things_batch (g_array_set_size (trees, left), BLOCK);
  for (guint n = 0; n < batches->len; n++)
    {
      add_batch (scene, trees, g_array_index (batches, LwBatch, n));
      if (!lw_task_progress (task, (n + 1.0) / batches->len, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
lw_godot_write_species (LwTask *task, GError **error)
{
  g_autoptr (GString) mtl = g_string_new (NULL);
  LW_FOR_EACH (const LwPlant, plant, task->plan->woods->plants)
    for (int variant = 0; variant < LW_VARIANTS; variant++)
      for (LwTreeDetail detail = LW_TREE_NEAR; detail <= LW_TREE_FAR; detail++)
        {
          g_autofree char *path = mesh_path (plant, variant, detail);
          g_autoptr (LwMesh) mesh = lw_mesh_tree (plant, variant, detail);
          g_autoptr (GString) obj = g_string_new ("mtllib trees.mtl\ns 1\n");
          lw_obj_add_mesh (obj, mtl, mesh);
          if (!lw_task_write_text (task, path, obj->str, error))
            return FALSE;
        }
  return lw_task_write_text (task, "trees/trees.mtl", mtl->str, error);
}
