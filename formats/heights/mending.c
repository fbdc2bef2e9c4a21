/* Mends what a file lacks: the heights in its voids, and those between its steps. */
#include "formats/heights/reading.h"

#define FEWEST_SWEEPS 20   /* over the voids, at each size */
#define MOST_SWEEPS 100    /* at the small sizes, which settle the broad form and cost little */
#define CHEAP_WORK 1000000 /* samples */
#define OVERSHOOT 1.75     /* of each correction, which hastens the settling */
#define STEP_SWEEPS 12
#define MOST_SHIFT 0.49 /* steps */

typedef struct
{
  int cols, rows;
  float *v;
} Level;

static inline float
get (const Level *level, int col, int row)
{
  return level
      ->v[(gsize) CLAMP (row, 0, level->rows - 1) * level->cols + CLAMP (col, 0, level->cols - 1)];
}

static inline double
mean_around (const Level *level, int col, int row)
{
  return ((double) get (level, col - 1, row) + get (level, col + 1, row) + get (level, col, row - 1)
          + get (level, col, row + 1))
         / 4;
}

/* Each sample is the mean of those that are known among four. */
static Level
halve (const Level *level)
{
  Level half = { (level->cols + 1) / 2, (level->rows + 1) / 2 };
  half.v = g_new0 (float, (gsize) half.cols *half.rows);
  for (int row = 0; row < half.rows; row++)
    for (int col = 0; col < half.cols; col++)
      {
        double sum = 0, known = 0;
        for (int k = 0; k < 4; k++)
          {
            float value = get (level, 2 * col + k % 2, 2 * row + k / 2);
            sum += isnan (value) ? 0 : value;
            known += !isnan (value);
          }
        half.v[(gsize) row * half.cols + col] = known > 0 ? (float) (sum / known) : NAN;
      }
  return half;
}

static float
from_half (const Level *half, int col, int row)
{
  int c = col / 2, r = row / 2, across = col % 2 ? 1 : -1, up = row % 2 ? 1 : -1;
  return (float) lw_mix (lw_mix (get (half, c, r), get (half, c + across, r), 0.25),
                         lw_mix (get (half, c, r + up), get (half, c + across, r + up), 0.25),
                         0.25);
}

/* Relaxing alone would take as many sweeps as a void has samples, so it starts from the answer at
 * half the size. */
/* NOLINTBEGIN(misc-no-recursion): each call halves the size */
static void
fill (Level *level)
{
  g_autoptr (GArray) voids = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint32 i = 0; i < (guint32) level->cols * level->rows; i++)
    if (isnan (level->v[i]))
      g_array_append_val (voids, i);
  if (voids->len == 0)
    return;
  Level half = halve (level);
  fill (&half);
  int sweeps = CLAMP (CHEAP_WORK / (int) voids->len, FEWEST_SWEEPS, MOST_SWEEPS);
  for (int sweep = 0; sweep <= sweeps; sweep++)
    for (guint n = 0; n < voids->len; n++)
      {
        guint32 i = g_array_index (voids, guint32, n);
        int col = (int) (i % level->cols), row = (int) (i / level->cols);
        level->v[i] = sweep == 0 ? from_half (&half, col, row)
                                 : (float) lw_mix (level->v[i], mean_around (level, col, row),
                                                   sweep < sweeps - 4 ? OVERSHOOT : 1);
      }
  g_free (half.v);
}
/* NOLINTEND(misc-no-recursion) */

void
lw_fill_voids (LwHeights *heights)
{
  fill (&(Level){ heights->cols, heights->rows, heights->v });
}

/* Zero stays, since it is often a sea. */
void
lw_smooth_steps (LwHeights *heights)
{
  Level level = { heights->cols, heights->rows, heights->v };
  g_autofree float *steps = g_memdup2 (level.v, lw_heights_count (heights) * sizeof (float));
  for (int sweep = 0; sweep < 2 * STEP_SWEEPS; sweep++)
    for (int row = 0; row < level.rows; row++)
      for (int col = (row + sweep) % 2; col < level.cols; col += 2)
        {
          gsize i = (gsize) row * level.cols + col;
          if (steps[i] != 0)
            level.v[i] = (float) lw_clamp (lw_mix (level.v[i], mean_around (&level, col, row), 0.8),
                                           steps[i] - MOST_SHIFT, steps[i] + MOST_SHIFT);
        }
}
