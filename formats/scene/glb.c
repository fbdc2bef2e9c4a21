/* The whole scene in one file.
 *
 * Trees are plain nodes that share meshes. Godot and Assimp ignore EXT_mesh_gpu_instancing, and
 * would show one tree of each kind; Blender either does the same, or makes an object for each tree
 * anyway. Its time goes nearly with the square of the objects, so very many are joined instead. */
#include "formats/json.h"
#include "formats/scene/land.h"
#include "formats/scene/meshes/buildings.h"
#include "formats/scene/meshes/trees.h"
#include "formats/scene/scene.h"
#include "formats/scene/things.h"

#define MOST_SINGLE_TREES 100000
#define MOST_SINGLE_BUILDINGS 10000
#define BLOCK 1024.0 /* metres: the side of what is joined into one mesh */

typedef struct
{
  LwGltf *gltf;
  const LwTask *task;
  GHashTable *shapes; /* from the name of a tree's mesh to its index */
} Scene;

/* Of one thing, or of a batch that it stands for. */
static char *
describe (const LwThing *thing, guint batch)
{
  static const char *const kinds[] = {
    [LW_OBJECT_TREE] = "tree", [LW_OBJECT_BUILDING] = "building", [LW_OBJECT_MARKER] = "marker"
  };
  GString *extras = g_string_new ("{");
  lw_json_text (extras, "kind", kinds[thing->kind]);
  if (!batch || thing->plant)
    lw_json_text (extras, "type", thing->type);
  if (!batch || thing->plant || lw_thing_is_mapped (thing))
    lw_json_text (extras, "asset", thing->asset);
  if (batch)
    lw_json_number (extras, "count", batch);
  else
    lw_scene_describe_feature (extras, thing->object);
  return g_string_free (g_string_append_c (extras, '}'), FALSE);
}

static int
find_shape (const Scene *scene, const LwThing *tree)
{
  g_autofree char *name = g_strdup_printf ("%s %c", tree->type, 'A' + tree->variant);
  gpointer index = NULL;
  if (g_hash_table_lookup_extended (scene->shapes, name, NULL, &index))
    return GPOINTER_TO_INT (index);
  g_autoptr (LwMesh) mesh = lw_mesh_tree (tree->plant, tree->variant, LW_TREE_NEAR);
  index = GINT_TO_POINTER (lw_gltf_add_mesh (scene->gltf, name, mesh));
  g_hash_table_insert (scene->shapes, g_steal_pointer (&name), index);
  return GPOINTER_TO_INT (index);
}

/* Readers are slow to tell equal names apart, so those that the designer did not give are
 * numbered. */
static void
add_single (const Scene *scene, const char *group, const LwThing *thing, guint number)
{
  g_autofree char *extras = describe (thing, 0);
  g_autofree char *name = lw_thing_title (thing)
                              ? g_strdup (lw_thing_title (thing))
                              : g_strdup_printf ("%s %05u", thing->asset, number);
  int mesh = thing->plant ? find_shape (scene, thing) : LW_NO_MESH;
  if (thing->building)
    {
      g_autoptr (LwMesh) own = lw_mesh_building (thing->building, thing->stance);
      mesh = lw_gltf_add_mesh (scene->gltf, name, own);
    }
  lw_gltf_add_node (scene->gltf, lw_gltf_group (scene->gltf, group), name, mesh, &thing->stance,
                    extras);
}

static LwMesh *
join_trees (const GArray *trees, LwBatch batch)
{
  LwMesh *all = lw_mesh_new ();
  for (int variant = 0; variant < LW_VARIANTS; variant++)
    {
      g_autoptr (LwMesh) one =
          lw_mesh_tree (lw_thing (trees, batch.first)->plant, variant, LW_TREE_FAR);
      for (guint n = batch.first; n < batch.end; n++)
        if (lw_thing (trees, n)->variant == variant)
          lw_mesh_merge (all, one, &lw_thing (trees, n)->stance);
    }
  return all;
}

static gboolean
add_joined (const Scene *scene, const char *group, GArray *things, GError **error)
{
  g_autoptr (GArray) batches = lw_things_batch (things, BLOCK);
  for (guint n = 0; n < batches->len; n++)
    {
      LwBatch batch = g_array_index (batches, LwBatch, n);
      const LwThing *first = lw_thing (things, batch.first);
      g_autoptr (LwMesh) mesh =
          first->plant ? join_trees (things, batch) : lw_mesh_batch_of_buildings (things, batch);
      g_autofree char *extras = describe (first, batch.end - batch.first);
      g_autofree char *name = g_strdup_printf (
          "%s %d %d", first->plant || lw_thing_is_mapped (first) ? first->asset : group, batch.col,
          batch.row);
      lw_gltf_add_node (scene->gltf, lw_gltf_group (scene->gltf, group), name,
                        lw_gltf_add_mesh (scene->gltf, name, mesh), NULL, extras);
      if (!lw_task_progress (scene->task, (n + 1.0) / batches->len, error)
          || !lw_gltf_has_room (scene->gltf, 0, error))
        return FALSE;
    }
  return TRUE;
}

static int
compare_assets (gconstpointer a, gconstpointer b)
{
  return g_ascii_strcasecmp (((const LwThing *) a)->asset, ((const LwThing *) b)->asset);
}

/* What the designer placed is never joined. Blender keeps its objects in a list by name, which it
 * searches from the end: they come in that order, or it would take many times as long. */
static gboolean
add_all (const Scene *scene, const char *group, GArray *things, guint most, GError **error)
{
  guint left = 0;
  g_array_sort (things, compare_assets);
  for (guint n = 0; n < things->len; n++)
    if (things->len <= most || lw_thing (things, n)->object)
      add_single (scene, group, lw_thing (things, n), n);
    else
      g_array_index (things, LwThing, left++) = *lw_thing (things, n);
  return add_joined (scene, group, g_array_set_size (things, left), error);
}

/* Once for all the tiles. Takes the note. */
static void
remark (const LwTask *task, char *note)
{
  if (g_ptr_array_find_with_equal_func (task->notes, note, g_str_equal, NULL))
    g_free (note);
  else
    g_ptr_array_add (task->notes, note);
}

gboolean
lw_write_glb (LwTask *task, GError **error)
{
  g_autoptr (LwGltf) gltf = lw_gltf_new (lw_scene_name (task), (LwVec){ 0 });
  g_autoptr (GHashTable) shapes = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_auto (LwThings) things = { 0 };
  Scene scene = { gltf, task, shapes };
  lw_task_step (task, 0, 0.1);
  if (!lw_things_gather (&things, task, error)
      || !lw_scene_add_land (gltf, task, FALSE, 0.1, 0.9, error))
    return FALSE;
  if (things.trees->len > MOST_SINGLE_TREES)
    remark (task,
            g_strdup_printf (_ ("there are more than %d trees in one file, so they are joined "
                                "into woods of plain crowns; a region or more tiles would "
                                "keep them single and leafy"),
                             MOST_SINGLE_TREES));
  if (things.buildings->len > MOST_SINGLE_BUILDINGS)
    remark (task, g_strdup_printf (_ ("there are more than %d buildings in one file, so they are "
                                      "joined; a region or more tiles would keep them single"),
                                   MOST_SINGLE_BUILDINGS));
  lw_task_step (task, 0.9, 0.92);
  if (!add_all (&scene, "Markers", things.markers, G_MAXUINT, error)
      || !add_all (&scene, "Buildings", things.buildings, MOST_SINGLE_BUILDINGS, error))
    return FALSE;
  lw_task_step (task, 0.92, 0.98);
  return add_all (&scene, "Trees", things.trees, MOST_SINGLE_TREES, error)
         && lw_gltf_write (gltf, task->output, error);
}
