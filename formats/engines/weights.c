/* The weights of the ground's layers. They are sampled once, and then written as several files. */
#include "agents/cover/cover.h"
#include "formats/engines/engines.h"

#define PAVING LW_COVERS
#define SAMPLING_SHARE 0.6 /* of the time */

typedef struct
{
  guint8 of[LW_GROUND_LAYERS];
} Weights;

G_STATIC_ASSERT (sizeof (Weights) == 2 * sizeof (guint32));

typedef struct
{
  Weights *all; /* with the top row north */
  Weights *next;
  int cols, layer;
} Store;

const char *
lw_ground_layer_name (int layer)
{
  return layer == PAVING ? "road" : lw_cover_names[layer];
}

/* Rounding the running sum keeps the total exact. */
static Weights
quantise (const LwCover *cover, double paved)
{
  Weights weights;
  double sum = 0;
  int given = 0;
  for (int layer = 0; layer < LW_COVERS; layer++)
    {
      sum += cover->weights[layer] * (1 - paved);
      weights.of[layer] = (guint8) (MIN ((int) (255 * sum + 0.5), 255) - given);
      given += weights.of[layer];
    }
  weights.of[PAVING] = (guint8) (255 - given);
  return weights;
}

static void
sample_weights (const LwTask *task, LwWindow window, void *values)
{
  g_autoptr (LwTile) tile = lw_plan_tile (task->plan, lw_window_grow (window, 1));
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      LwCover cover = lw_cover_at (task->plan->land, tile, col + 1, row + 1);
      ((Weights *) values)[lw_window_index (&window, col, window.rows - 1 - row)] = quantise (
          &cover, lw_paved_share (task->plan, &window, lw_window_position (&window, col, row)));
    }
}

static gboolean
store_row (const void *row, gpointer data)
{
  Store *store = data;
  memcpy (store->next, row, store->cols * sizeof (Weights));
  store->next += store->cols;
  return TRUE;
}

/* From the store's layer on. `row` counts from the top of `window`. */
static const guint8 *
stored (const LwTask *task, const LwWindow *window, int col, int row)
{
  const Store *store = task->data;
  const LwWindow *tile = &task->window;
  int top = tile->row0 + tile->rows - window->row0 - window->rows;
  return store->all[lw_window_index (tile, window->col0 - tile->col0 + col, top + row)].of
         + store->layer;
}

static void
sample_one (const LwTask *task, LwWindow window, void *values)
{
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    ((float *) values)[lw_window_index (&window, col, row)] =
        *stored (task, &window, col, row) / 255.0F;
}

static void
sample_four (const LwTask *task, LwWindow window, void *values)
{
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      const guint8 *weight = stored (task, &window, col, row);
      ((guint32 *) values)[lw_window_index (&window, col, row)] =
          (guint32) weight[3] << 24 | weight[0] << 16 | weight[1] << 8 | weight[2];
    }
}

static gboolean
write_files (LwTask *task, int per_file, double from, double to, GError **error)
{
  g_autofree Weights *all = g_new0 (Weights, lw_window_count (&task->window));
  Store store = { all, all, task->window.cols, 0 };
  double sampled = lw_mix (from, to, SAMPLING_SHARE);
  lw_task_step (task, from, sampled);
  task->sample = sample_weights;
  task->channels = 2;
  gboolean written = lw_for_each_row (task, store_row, &store, error);

  task->sample = per_file == 1 ? sample_one : sample_four;
  task->channels = 1;
  task->data = &store;
  for (; written && store.layer < LW_GROUND_LAYERS; store.layer += per_file)
    {
      g_autofree char *stem =
          per_file == 1 ? g_strconcat ("weight-", lw_ground_layer_name (store.layer), NULL)
                        : g_strdup_printf ("splat%d", store.layer / per_file);
      lw_task_step (task, lw_mix (sampled, to, (double) store.layer / LW_GROUND_LAYERS),
                    lw_mix (sampled, to, (double) (store.layer + per_file) / LW_GROUND_LAYERS));
      written = lw_task_open_tile (task, stem, ".png", error)
                && (per_file == 1 ? lw_write_mask_png : lw_write_rgba_png) (task, error);
    }
  task->data = NULL;
  return written;
}

gboolean
lw_write_splats (LwTask *task, double from, double to, GError **error)
{
  return write_files (task, 4, from, to, error);
}

gboolean
lw_write_weights (LwTask *task, double from, double to, GError **error)
{
  return write_files (task, 1, from, to, error);
}
