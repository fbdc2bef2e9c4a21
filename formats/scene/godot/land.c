/* One tile: a .glb of all that is solid or wet, and a scene that adds trees, paths and markers. */
#include "formats/scene/land.h"

#include "formats/scene/godot/godot.h"
#include "formats/scene/wavefront.h"

#define BLOCK 512.0 /* metres: the side of what is joined into one mesh */

void
lw_godot_add_thing (LwTscn *scene, const char *group, const char *type, const LwThing *thing)
{
  lw_tscn_node (scene, lw_tscn_group (scene, group),
                lw_thing_title (thing) ? lw_thing_title (thing) : thing->type, type);
  lw_tscn_place (scene, thing->stance);
  lw_tscn_metadata (scene, "type", thing->type);
  lw_tscn_metadata (scene, "asset", lw_thing_is_mapped (thing) ? thing->asset : "");
  lw_tscn_describe (scene, thing->object);
}

/* Those of one asset are kept under one node, which assets.gd takes away once it finds the asset.
 */
static void
add_buildings (LwGltf *gltf, LwTscn *scene, GArray *buildings)
{
  g_autoptr (GArray) batches = lw_things_batch (buildings, BLOCK);
  const char *asset = NULL;
  int assets = 0;
  for (guint n = 0; n < batches->len; n++)
    {
      LwBatch batch = g_array_index (batches, LwBatch, n);
      const LwThing *first = lw_thing (buildings, batch.first);
      gboolean mapped = lw_thing_is_mapped (first);
      assets += mapped && g_strcmp0 (asset, first->asset) != 0;
      asset = mapped ? first->asset : NULL;
      g_autofree char *group =
          mapped ? g_strdup_printf ("StandIns%d", assets) : g_strdup ("Buildings");
      g_autofree char *name = g_strdup_printf ("Block %u", n + 1);
      g_autofree char *solid = g_strconcat (name, "-col", NULL);
      g_autoptr (LwMesh) mesh = lw_mesh_batch_of_buildings (buildings, batch);
      lw_gltf_add_node (gltf, lw_gltf_group (gltf, group), solid,
                        lw_gltf_add_mesh (gltf, name, mesh), NULL, NULL);
      for (guint i = batch.first; i < batch.end; i++)
        if (mapped || lw_thing (buildings, i)->object)
          {
            lw_godot_add_thing (scene, "Buildings", "Node3D", lw_thing (buildings, i));
            lw_tscn_metadata (scene, "stand_in", mapped ? group : "");
          }
    }
}

/* A curve's point is its two handles, and then its place. */
static void
add_path (LwTscn *scene, const LwTask *task, const LwWay *way)
{
  const LwWayRules *rules = &lw_way_rules[way->class];
  int curve = lw_tscn_resource (scene, "Curve3D");
  GString *text = g_string_append (
      scene->resources, "bake_interval = 1.0\n_data = {\n\"points\": PackedVector3Array(");
  for (guint i = 0; i < way->line->len; i++)
    {
      LwVec at = lw_sub (lw_points (way->line)[i], scene->origin);
      const double point[9] = { [6] = at.x, lw_way_heights (way)[i], -at.y };
      for (guint k = 0; k < G_N_ELEMENTS (point); k++)
        lw_tscn_list (text, point[k], 3);
    }
  g_string_append (text, "),\n\"tilts\": PackedFloat32Array(");
  for (guint i = 0; i < way->line->len; i++)
    lw_tscn_list (text, 0, 0);
  g_string_append_printf (text, ")\n}\npoint_count = %u\n", way->line->len);

  const LwFeature *drawn =
      way->source ? lw_world_find (task->plan->world, way->source, NULL) : NULL;
  lw_tscn_node (scene, lw_tscn_group (scene, rules->use == LW_USE_STREET ? "Streets" : "Roads"),
                drawn ? lw_feature_title (drawn) : rules->name, "Path3D");
  g_string_append_printf (scene->nodes, "curve = SubResource(\"%d\")\nmetadata/width =", curve);
  lw_append_decimal (scene->nodes, way->width, 2);
  g_string_append_c (scene->nodes, '\n');
  lw_tscn_metadata (scene, "class", rules->name);
  lw_tscn_describe (scene, drawn);
}

static gboolean
is_owned (LwVec at, gconstpointer box)
{
  return lw_box_owns (*(const LwBox *) box, at);
}

static void
add_paths (LwTscn *scene, const LwTask *task, const LwWay *way)
{
  g_autoptr (GPtrArray) parts = lw_way_parts (way, is_owned, &task->region);
  LW_FOR_EACH (const LwWay, part, parts)
    add_path (scene, task, part);
}

gboolean
lw_godot_write_land (LwTask *task, double to, GError **error)
{
  g_autoptr (LwGltf) gltf = lw_gltf_new ("Landscape", lw_godot_origin (task));
  g_autoptr (LwTscn) scene = lw_tscn_new ("Land", lw_godot_origin (task));
  g_autofree char *glb = lw_task_tile_name (task, task->tile_x, task->tile_y, "land", ".glb");
  g_auto (LwThings) things = { 0 };
  lw_task_step (task, 0, 0.1 * to);
  if (!lw_things_gather (&things, task, error) || !lw_task_open (task, glb, error)
      || !lw_scene_add_land (gltf, task, TRUE, 0.1 * to, 0.95 * to, error))
    return FALSE;
  g_string_append_printf (scene->nodes, "script = ExtResource(\"%d\")\n",
                          lw_tscn_file (scene, "Script", "assets.gd"));
  lw_tscn_instance (scene, "Meshes", glb);
  add_buildings (gltf, scene, things.buildings);
  for (guint n = 0; n < things.markers->len; n++)
    lw_godot_add_thing (scene, "Markers", "Marker3D", lw_thing (things.markers, n));
  LW_FOR_EACH (const LwRoad, road, task->plan->roads)
    add_paths (scene, task, road->way);
  LW_FOR_EACH (const LwTown, town, task->plan->built)
    LW_FOR_EACH (const LwWay, street, town->streets)
      add_paths (scene, task, street);
  lw_task_step (task, 0.95 * to, to);
  return lw_gltf_write (gltf, task->output, error)
         && lw_godot_add_trees (scene, task, things.trees, error)
         && lw_task_open_tile (task, "land", ".tscn", error)
         && lw_tscn_write (scene, task->output, error);
}
