#include "formats/scene/things.h"

#include "formats/scene/meshes/buildings.h"
#include "layers/error.h"

#define MOST_TREES 2500000 /* as solid crowns, these take two thirds of LW_LARGEST_GLTF */

static void
gather (const LwPlacement *placement, gpointer data)
{
  const LwThings *things = data;
  const LwTree *tree = placement->tree;
  LwThing thing = { placement->kind,
                    tree ? tree->variant : 0,
                    placement->type,
                    placement->asset,
                    placement->name,
                    { lw_at_height (placement->at, placement->ground), placement->angle + 90,
                      placement->scale },
                    placement->object,
                    tree ? tree->plant : NULL,
                    placement->building };
  GArray *list = tree ? things->trees : thing.building ? things->buildings : things->markers;
  if (list->len <= MOST_TREES)
    g_array_append_val (list, thing);
}

gboolean
lw_things_gather (LwThings *things, const LwTask *task, GError **error)
{
  things->trees = g_array_new (FALSE, FALSE, sizeof (LwThing));
  things->buildings = g_array_new (FALSE, FALSE, sizeof (LwThing));
  things->markers = g_array_new (FALSE, FALSE, sizeof (LwThing));
  return lw_for_each_placement (task, gather, things, error)
         && (things->trees->len <= MOST_TREES
             || lw_fail (error,
                         _ ("one scene cannot hold more than %d trees; cut it into more tiles, or "
                            "choose a region"),
                         MOST_TREES));
}

void
lw_things_clear (LwThings *things)
{
  g_clear_pointer (&things->trees, g_array_unref);
  g_clear_pointer (&things->buildings, g_array_unref);
  g_clear_pointer (&things->markers, g_array_unref);
}

static int
compare (gconstpointer one, gconstpointer other, gpointer data)
{
  const LwThing *a = one, *b = other;
  double side = *(const double *) data;
  int order = a->plant != b->plant ? strcmp (a->type, b->type) : 0;
  if (order == 0 && (lw_thing_is_mapped (a) || lw_thing_is_mapped (b)))
    order = g_strcmp0 (lw_thing_is_mapped (a) ? a->asset : NULL,
                       lw_thing_is_mapped (b) ? b->asset : NULL);
  order = order ? order : lw_floor (a->stance.at.y / side) - lw_floor (b->stance.at.y / side);
  return order ? order : lw_floor (a->stance.at.x / side) - lw_floor (b->stance.at.x / side);
}

GArray *
lw_things_batch (GArray *things, double side)
{
  GArray *batches = g_array_new (FALSE, FALSE, sizeof (LwBatch));
  g_array_sort_with_data (things, compare, &side);
  for (guint first = 0, end = 0; first < things->len; first = end)
    {
      const LwThing *leader = lw_thing (things, first);
      while (end < things->len && compare (leader, lw_thing (things, end), &side) == 0)
        end++;
      LwBatch batch = { first, end, lw_floor (leader->stance.at.x / side),
                        lw_floor (leader->stance.at.y / side) };
      g_array_append_val (batches, batch);
    }
  return batches;
}

LwMesh *
lw_mesh_batch_of_buildings (const GArray *buildings, LwBatch batch)
{
  LwMesh *all = lw_mesh_new ();
  for (guint n = batch.first; n < batch.end; n++)
    {
      const LwThing *thing = lw_thing (buildings, n);
      g_autoptr (LwMesh) one = lw_mesh_building (thing->building, thing->stance);
      lw_mesh_merge (all, one, &thing->stance);
    }
  return all;
}
