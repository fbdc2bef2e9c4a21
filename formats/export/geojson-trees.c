/* Trees as GeoJSON. They are planted and spelt out a few blocks at a time, in parallel, so that
 * millions of them take little memory. */
#include "agents/forests/trees.h"
#include "formats/export/collection.h"
#include "layers/number.h"

#define BLOCK 512.0 /* metres */
#define BLOCKS_AT_ONCE 32

typedef struct
{
  const LwTask *task;
  LwBox region;
  LwSpan blocks;
  int first;
  GString *texts[BLOCKS_AT_ONCE]; /* each feature begins with a comma */
} Batch;

static void
add_tree (LwCollection *collection, const LwTree *tree)
{
  const char *source = tree->object ? tree->object : tree->source;
  const LwSpecies *species = tree->plant->species;
  const char *asset = lw_get_text (&species->settings, "asset");
  g_autofree char *id = tree->object ? g_strdup (tree->object)
                                     : g_strdup_printf ("%s%stree-%d-%d", source ? source : "",
                                                        source ? "/" : "", tree->col, tree->row);
  if (!lw_collection_begin (collection, lw_box_around (tree->at, tree->at, 0), "tree", id, source))
    return;
  lw_json_text (collection->json, "species", species->id);
  lw_collection_number (collection, "height", lw_number_round (lw_tree_height (tree), 100));
  if (tree->object)
    lw_collection_object (collection, tree->object, *asset ? asset : species->id);
  else
    lw_collection_pose (collection, floor (tree->angle), tree->scale, *asset ? asset : species->id);
  lw_collection_number (collection, "variant", tree->variant);
  lw_collection_put_point (collection, tree->at, tree->ground);
}

static void
spell_block (int index, gpointer data)
{
  Batch *batch = data;
  int across = batch->blocks.col1 - batch->blocks.col0 + 1;
  int col = batch->blocks.col0 + (batch->first + index) % across,
      row = batch->blocks.row0 + (batch->first + index) / across;
  LwBox box = { col * BLOCK, row * BLOCK, (col + 1) * BLOCK, (row + 1) * BLOCK };
  g_autoptr (GArray) trees = lw_trees_within (batch->task->plan, lw_box_clip (box, batch->region));
  g_autoptr (GString) json = g_string_new (NULL);
  LwCollection own = { batch->task, json, 1 };
  batch->texts[index] = g_string_new (NULL);
  for (guint n = 0; n < trees->len; n++)
    {
      g_string_truncate (json, 0);
      add_tree (&own, &g_array_index (trees, LwTree, n));
      g_string_append_len (batch->texts[index], json->str, (gssize) json->len);
    }
}

void
lw_collect_trees (LwCollection *collection)
{
  const LwTask *task = collection->task;
  LwBox region = task->export->has_region
                     ? lw_box_clip (task->export->region, task->plan->land->box)
                     : task->plan->land->box;
  if (lw_box_is_empty (region))
    return;
  LwSpan blocks = { lw_floor (region.x0 / BLOCK), lw_floor (region.y0 / BLOCK),
                    lw_floor (region.x1 / BLOCK), lw_floor (region.y1 / BLOCK) };
  int count = (blocks.col1 - blocks.col0 + 1) * (blocks.row1 - blocks.row0 + 1);
  for (int first = 0; first < count && !lw_job_cancelled (task->job); first += BLOCKS_AT_ONCE)
    {
      Batch batch = { task, region, blocks, first };
      int now = MIN (BLOCKS_AT_ONCE, count - first);
      lw_job_for (task->job, now, spell_block, &batch);
      for (int n = 0; n < now; n++)
        {
          g_autoptr (GString) text = batch.texts[n];
          if (text->len > 0)
            fputs (text->str + (collection->written++ == 0), task->output->stream);
        }
      if (task->export->progress)
        task->export->progress ((double) (first + now) / count, task->export->progress_data);
    }
}
