#include "agents/roads/going.h"

#define ROUNDS 24
#define WIDEST_STRIDE 8 /* points */

/* How freely a point may move at this stride: not in a sharp bend, which would shrink, nor on a
 * hillside or by water, where the search put it with care, nor by the ends, which keep their
 * headings. */
static double
freedom (const LwLine *line, const LwGoing *going, guint i, guint stride)
{
  const LwVec *p = lw_points (line);
  double turned = 0;
  for (guint k = i - 2 * stride; k < i + 2 * stride; k += stride)
    turned += fabs (lw_cross (lw_line_direction (line, k), lw_line_direction (line, k + stride)));
  double tilt = lw_length (lw_grid_slope (going->rest, p[i])) * stride / going->rules->easy;
  double from_end = MIN (i, line->len - 1 - i);
  return lw_ease (1.3, 0.5, turned) * lw_ease (1.6, 0.4, tilt)
         * lw_ease (2.0 * stride, 5.0 * stride, from_end)
         * (stride > 2 ? lw_ease (8, 3, lw_grid_at (going->toll, p[i])) : 1);
}

/* It evens out the curvature and not the line itself, so that a steady bend stays as it is. */
void
lw_fair_line (LwLine *line, const LwGoing *going)
{
  LwVec *p = lw_points (line);
  g_autofree double *weights = g_new0 (double, line->len);
  for (guint stride = WIDEST_STRIDE; stride > 0; stride /= 2)
    {
      guint reach = 2 * stride;
      for (guint i = reach; i + reach < line->len; i++)
        weights[i] = freedom (line, going, i, stride);
      /* A sudden change of weight would leave a kink. */
      for (guint i = 1; i < line->len; i++)
        weights[i] = lw_min (weights[i], weights[i - 1] + 0.3 / stride);
      for (guint i = line->len - 1; i > 0; i--)
        weights[i - 1] = lw_min (weights[i - 1], weights[i] + 0.3 / stride);
      for (int round = 0; round < ROUNDS; round++)
        {
          g_autoptr (LwLine) old = lw_line_copy (line);
          const LwVec *q = lw_points (old);
          for (guint i = reach; i + reach < line->len; i++)
            {
              LwVec wobble =
                  lw_add (lw_add (q[i - reach], q[i + reach]),
                          lw_step (lw_scale (q[i], 6), lw_add (q[i - stride], q[i + stride]), -4));
              p[i] = lw_step (q[i], wobble, -weights[i] * weights[i] / 16);
            }
        }
    }
}
