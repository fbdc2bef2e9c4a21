#include "formats/scene/land.h"

#include "formats/json.h"
#include "formats/scene/meshes/terrain.h"
#include "formats/scene/meshes/ways.h"
#include "formats/scene/textures.h"

#define PIECES_AT_ONCE 16

typedef struct
{
  LwGltf *gltf;
  LwTask *task;
  gboolean for_godot;
  int solids;
} Scene;

const char *
lw_scene_name (const LwTask *task)
{
  const char *name = lw_get_text (&task->plan->world->settings, "name");
  return *name ? name : "World";
}

void
lw_scene_describe_feature (GString *extras, const LwFeature *feature)
{
  lw_json_text (extras, "id", feature ? feature->id : NULL);
  if (!feature || !feature->properties)
    return;
  lw_json_key (extras, "properties");
  g_string_append_c (extras, '{');
  for (guint i = 0; i < feature->properties->len; i += 2)
    lw_json_text (extras, feature->properties->pdata[i], feature->properties->pdata[i + 1]);
  g_string_append_c (extras, '}');
}

/* Godot takes words after a "$" or at a name's end as orders, so there the designer's are made
 * plain. It would tell equal names apart by a number after the "-col", so they get one before. */
static void
add_solid (Scene *scene, const char *group, const char *name, const LwFeature *feature,
           const LwMesh *mesh)
{
  g_autofree char *plain = g_strdelimit (g_strdup (name), scene->for_godot ? "$-_" : "", ' ');
  g_autofree char *node =
      scene->for_godot ? g_strdup_printf ("%s (%d)-col", plain, ++scene->solids) : g_strdup (plain);
  g_autoptr (GString) extras = g_string_new ("{");
  lw_scene_describe_feature (extras, feature);
  int index = lw_gltf_add_mesh (scene->gltf, plain, mesh);
  if (index != LW_NO_MESH)
    lw_gltf_add_node (scene->gltf, lw_gltf_group (scene->gltf, group), node, index, NULL,
                      feature ? g_string_append_c (extras, '}')->str : NULL);
}

typedef struct
{
  const LwTask *task;
  int side, across, first;
  LwMesh *grounds[PIECES_AT_ONCE], *waters[PIECES_AT_ONCE];
} Batch;

static void
make_piece (int index, gpointer data)
{
  Batch *batch = data;
  const LwWindow *window = &batch->task->window;
  int col = (batch->first + index) % batch->across * batch->side,
      row = (batch->first + index) / batch->across * batch->side;
  LwWindow piece = lw_window_rows (*window, row, batch->side + 1);
  piece.col0 += col;
  piece.cols = MIN (batch->side + 1, window->cols - col);
  batch->grounds[index] = lw_mesh_new ();
  batch->waters[index] = lw_mesh_new ();
  if (!lw_job_cancelled (batch->task->job))
    lw_mesh_terrain (batch->grounds[index], batch->waters[index], batch->task->plan, piece,
                     lw_window_box (window));
}

static gboolean
add_terrain (Scene *scene, GError **error)
{
  const LwTask *task = scene->task;
  int side = lw_terrain_piece_side (&task->window);
  int across = (task->window.cols - 2) / side + 1,
      count = across * ((task->window.rows - 2) / side + 1);
  g_autoptr (LwMesh) waters = lw_mesh_new ();
  for (int first = 0; first < count; first += PIECES_AT_ONCE)
    {
      Batch batch = { task, side, across, first };
      int now = MIN (PIECES_AT_ONCE, count - first);
      lw_job_for (task->job, now, make_piece, &batch);
      for (int n = 0; n < now; n++)
        {
          g_autoptr (LwMesh) ground = batch.grounds[n];
          g_autoptr (LwMesh) water = batch.waters[n];
          g_autofree char *name =
              g_strdup_printf ("Terrain %d %d", (first + n) % across, (first + n) / across);
          add_solid (scene, "Terrain", name, NULL, ground);
          lw_mesh_merge (waters, water, NULL);
        }
      if (!lw_task_progress (task, (double) (first + now) / count, error)
          || !lw_gltf_has_room (scene->gltf, 0, error))
        return FALSE;
    }
  int index = lw_gltf_add_mesh (scene->gltf, "Water", waters);
  if (index != LW_NO_MESH)
    lw_gltf_add_node (scene->gltf, LW_GLTF_ROOT, "Water", index, NULL, NULL);
  return TRUE;
}

/* One road, or all of a town's streets and piers. `piers` may be NULL. */
static void
add_ways (Scene *scene, const char *source, LwWay *const *ways, guint count, guint first,
          const GArray *piers)
{
  const LwPlan *plan = scene->task->plan;
  const LwFeature *feature = source ? lw_world_find (plan->world, source, NULL) : NULL;
  const char *title = feature ? lw_feature_title (feature) : source ? source : "Streets";
  LwBox own = lw_window_box (&scene->task->window);
  g_autoptr (LwMesh) paving = lw_mesh_new ();
  g_autoptr (LwMesh) works = lw_mesh_new ();
  for (guint n = 0; n < count; n++)
    lw_mesh_way (paving, works, plan, ways[n], first + n, own);
  for (guint n = 0; piers && n < piers->len; n++)
    lw_mesh_pier (works, plan, &g_array_index (piers, LwPier, n), own);
  g_autofree char *name = g_strconcat (title, " structures", NULL);
  add_solid (scene, piers ? "Streets" : "Roads", title, feature, paving);
  add_solid (scene, "Structures", name, feature, works);
}

gboolean
lw_scene_add_land (LwGltf *gltf, LwTask *task, gboolean for_godot, double from, double to,
                   GError **error)
{
  const double painting = 0.8; /* the share of the time */
  Scene scene = { gltf, task, for_godot };
  lw_task_step (task, from, lw_mix (from, to, painting));
  g_autoptr (GBytes) ground = lw_ground_texture (task, error);
  GBytes *facade = ground ? lw_facade_texture (task, error) : NULL;
  if (!facade)
    return FALSE;
  lw_gltf_set_texture (gltf, LW_SURFACE_GROUND, g_steal_pointer (&ground), FALSE);
  lw_gltf_set_texture (gltf, LW_SURFACE_WALL, facade, TRUE);
  lw_task_step (task, lw_mix (from, to, painting), to);
  if (!add_terrain (&scene, error))
    return FALSE;
  LW_FOR_EACH (const LwRoad, road, task->plan->roads)
    add_ways (&scene, road->source, &road->way, 1, road_index, NULL);
  LW_FOR_EACH (const LwTown, town, task->plan->built)
    add_ways (&scene, town->source, (LwWay *const *) town->streets->pdata, town->streets->len, 0,
              town->piers);
  return lw_task_progress (task, 1, error);
}
