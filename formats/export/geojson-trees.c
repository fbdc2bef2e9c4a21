/* Trees as GeoJSON, spelt out in parallel. */
#include "formats/export/collection.h"
#include "layers/number.h"

static void
add_tree (LwCollection *collection, const LwTree *tree)
{
  const char *source = tree->object ? tree->object : tree->source;
  LwPlacement placement = lw_place_tree (collection->task, tree);
  g_autofree char *id = tree->object ? g_strdup (tree->object)
                                     : g_strdup_printf ("%s%stree-%d-%d", source ? source : "",
                                                        source ? "/" : "", tree->col, tree->row);
  if (!lw_collection_begin (collection, lw_box_around (tree->at, tree->at, 0), "tree", id, source))
    return;
  lw_json_text (collection->json, "species", placement.type);
  lw_collection_number (collection, "height", lw_number_round (placement.height, 100));
  lw_collection_pose (collection, &placement);
  lw_collection_number (collection, "variant", tree->variant);
  lw_collection_put_point (collection, tree->at, tree->ground);
}

/* Each feature begins with a comma. */
static gpointer
spell_grove (GArray *grove, gpointer data)
{
  g_autoptr (GArray) trees = grove;
  g_autoptr (GString) json = g_string_new (NULL);
  LwCollection own = { ((LwCollection *) data)->task, json, 1 };
  GString *text = g_string_new (NULL);
  for (guint n = 0; n < trees->len; n++)
    {
      g_string_truncate (json, 0);
      add_tree (&own, &g_array_index (trees, LwTree, n));
      g_string_append_len (text, json->str, (gssize) json->len);
    }
  return text;
}

static void
write_grove (gpointer grove, gpointer data)
{
  LwCollection *collection = data;
  g_autoptr (GString) text = grove;
  if (text->len > 0)
    fputs (text->str + (collection->written++ == 0), collection->task->output->stream);
}

gboolean
lw_collect_trees (LwCollection *collection, GError **error)
{
  return lw_for_each_grove (collection->task, spell_grove, write_grove, collection, error);
}
