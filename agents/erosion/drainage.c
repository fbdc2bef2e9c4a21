#include "agents/erosion/drainage.h"

#include "agents/noise.h"
#include "layers/geometry/heap.h"

#define ROWS_PER_TASK 64
#define LEAST_FALL 2e-4F
#define CUT_SHARE 0.4F /* of a shallow hollow's depth */
#define NONE G_MAXUINT32

LwDrainage *
lw_drainage_new (const LwGrid *shape)
{
  gsize count = lw_grid_count (shape);
  LwDrainage drainage = { count,
                          shape->cols,
                          shape->cell,
                          g_new0 (guint8, count),
                          g_new0 (guint32, count),
                          g_new0 (guint32, count),
                          g_new0 (float, count) };
  for (int col = 0; col < shape->cols; col++)
    drainage.outlet[col] = drainage.outlet[count - 1 - col] = TRUE;
  for (gsize i = 0; i < count; i += shape->cols)
    drainage.outlet[i] = drainage.outlet[count - 1 - i] = TRUE;
  return g_memdup2 (&drainage, sizeof drainage);
}

void
lw_drainage_free (LwDrainage *drainage)
{
  if (!drainage)
    return;
  g_free (drainage->outlet);
  g_free (drainage->receiver);
  g_free (drainage->order);
  g_free (drainage->area);
  g_free (drainage);
}

typedef struct
{
  LwDrainage *drainage;
  const LwGrid *height;
  LwHash seed;
} Choosing;

static void
choose_receivers (int task, gpointer data)
{
  const Choosing *choosing = data;
  const LwGrid *height = choosing->height;
  int cols = height->cols;
  const int steps[9] = { 1, -1, cols, -cols, cols + 1, cols - 1, 1 - cols, -1 - cols, 0 };
  LwSpan span = { 0, task * ROWS_PER_TASK, cols - 1,
                  MIN ((task + 1) * ROWS_PER_TASK, height->rows) - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      int i = row * cols + col, choice = 8;
      if (!choosing->drainage->outlet[i])
        {
          float sums[8], sum = 0;
          for (int k = 0; k < 8; k++)
            {
              float drop = height->v[i] - height->v[i + steps[k]];
              sums[k] = sum += (drop + fabsf (drop)) * drop * (k < 4 ? 1 : 0.5F);
            }
          float draw =
              sum
              * (float) (lw_lattice (choosing->seed, height->col0 + col, height->row0 + row) >> 9)
              * 0x1p-23F;
          choice = 0;
          for (int k = 0; k < 8; k++)
            choice += sums[k] <= draw;
        }
      choosing->drainage->receiver[i] = (guint32) (i + steps[choice]);
    }
}

/* Follows the water down from each cell that nothing drains into, as far as the first cell that
 * still waits for another donor. */
static void
sort_upstream_first (LwDrainage *drainage)
{
  const guint32 *receiver = drainage->receiver;
  g_autofree guint8 *waiting = g_new0 (guint8, drainage->count);
  gsize sorted = 0;
  for (guint32 i = 0; i < drainage->count; i++)
    waiting[receiver[i]] += receiver[i] != i;
  for (guint32 start = 0; start < drainage->count; start++)
    for (guint32 i = start; waiting[i] == 0; i = receiver[i])
      {
        drainage->order[sorted++] = i;
        waiting[receiver[i]]--;
        waiting[i] = G_MAXUINT8;
      }
}

/* Numbers the hollows from 1, and leaves 0 on all that reaches an outlet. Returns their count. */
static guint32
label_hollows (const LwDrainage *drainage, guint32 *hollow)
{
  guint32 count = 0;
  for (gsize n = drainage->count; n-- > 0;)
    {
      guint32 i = drainage->order[n];
      if (drainage->receiver[i] != i)
        hollow[i] = hollow[drainage->receiver[i]];
      else
        hollow[i] = drainage->outlet[i] ? 0 : ++count;
    }
  return count;
}

/* A step from a cell of one hollow into another. Those out of each hollow form a list. */
typedef struct
{
  guint32 from, to, next;
} Pass;

static GArray *
find_passes (const LwDrainage *drainage, const guint32 *hollow, guint32 *first)
{
  GArray *passes = g_array_new (FALSE, FALSE, sizeof (Pass));
  const int steps[4] = { 1, -1, drainage->cols, -drainage->cols };
  for (guint32 i = 0; i < drainage->count; i++)
    for (int k = 0; k < 4 && hollow[i]; k++)
      {
        guint32 from = i + steps[k];
        if (hollow[from] == hollow[i])
          continue;
        Pass pass = { from, i, first[hollow[from]] };
        first[hollow[from]] = passes->len;
        g_array_append_val (passes, pass);
      }
  return passes;
}

/* Floods inward from the outlets, over the lowest pass each time. In each hollow reached, the way
 * from the pass down to its bottom is turned round. */
static void
open_hollows (LwDrainage *drainage, const float *height, const guint32 *hollow, guint32 count)
{
  g_autofree guint32 *first = g_new (guint32, count + 1);
  g_autofree guint8 *reached = g_new0 (guint8, count + 1);
  memset (first, 0xff, (count + 1) * sizeof *first);
  g_autoptr (GArray) passes = find_passes (drainage, hollow, first);
  g_autoptr (LwHeap) heap = lw_heap_new ();
  const Pass *all = &g_array_index (passes, Pass, 0);

  for (guint32 latest = 0, opened = 0; opened < count; opened++)
    {
      reached[latest] = TRUE;
      for (guint32 p = first[latest]; p != NONE; p = all[p].next)
        if (!reached[hollow[all[p].to]])
          lw_heap_push (heap, MAX (height[all[p].from], height[all[p].to]), p);
      guint lowest = 0;
      while (lw_heap_pop (heap, NULL, &lowest) && reached[hollow[all[lowest].to]])
        continue;
      latest = hollow[all[lowest].to];
      for (guint32 below = all[lowest].from, i = all[lowest].to; i != below;)
        {
          guint32 next = drainage->receiver[i];
          drainage->receiver[i] = below;
          below = i;
          i = next;
        }
    }
}

void
lw_drainage_route (LwDrainage *drainage, const LwGrid *height, LwHash seed, const LwJob *job)
{
  Choosing choosing = { drainage, height, seed };
  lw_job_for (job, (height->rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK, choose_receivers, &choosing);
  sort_upstream_first (drainage);

  /* The areas are not yet gathered, so their memory is free for the labels. */
  guint32 *hollow = (guint32 *) (void *) drainage->area;
  guint32 count = label_hollows (drainage, hollow);
  if (count == 0)
    return;
  open_hollows (drainage, height->v, hollow, count);
  sort_upstream_first (drainage);
}

void
lw_drainage_gather (LwDrainage *drainage, const float *rain)
{
  /* Whole sixteenths of a cell add up the same in any order. */
  for (gsize i = 0; i < drainage->count; i++)
    drainage->area[i] =
        (float) (lw_square (drainage->cell) * (rain ? lw_floor (rain[i] * 16) / 16.0 : 1));
  for (gsize n = 0; n < drainage->count; n++)
    {
      guint32 i = drainage->order[n];
      if (drainage->receiver[i] != i)
        drainage->area[drainage->receiver[i]] += drainage->area[i];
    }
}

void
lw_drainage_mend (const LwDrainage *drainage, LwGrid *height, double deepest_cut)
{
  float *h = height->v, most = (float) deepest_cut;
  g_autofree float *brim = g_new0 (float, drainage->count);   /* the level to which it would fill */
  g_autofree float *lowest = g_new0 (float, drainage->count); /* that still falls to the outlet */
  for (gsize n = drainage->count; n-- > 0;)
    {
      guint32 i = drainage->order[n], below = drainage->receiver[i];
      if (below == i)
        {
          brim[i] = lowest[i] = h[i];
          continue;
        }
      float fall = LEAST_FALL * lw_drainage_run (drainage, i);
      brim[i] = MAX (h[i], brim[below] + fall);
      lowest[i] = lowest[below] + fall;
      float depth = brim[i] - h[i];
      if (depth > 0)
        h[i] = MAX (brim[i] - most * depth / (depth + most / CUT_SHARE), lowest[i]);
    }
  for (gsize n = 0; n < drainage->count; n++)
    {
      guint32 i = drainage->order[n], below = drainage->receiver[i];
      if (!drainage->outlet[below])
        h[below] = MIN (h[below], h[i] - LEAST_FALL * lw_drainage_run (drainage, i));
    }
}
