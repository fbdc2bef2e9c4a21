#include "layers/geometry/field.h"

#define FAR 1e9F

/* From each sample to the nearest point of the edge found so far, in cells. */
typedef struct
{
  float x, y;
} Offset;

static inline float
squared (Offset offset)
{
  return offset.x * offset.x + offset.y * offset.y;
}

static inline void
offer (Offset *best, Offset candidate)
{
  if (squared (candidate) < squared (*best))
    *best = candidate;
}

static Offset *
new_offsets (const LwGrid *field)
{
  Offset *offsets = g_new0 (Offset, lw_grid_count (field));
  LW_FOR_CELLS (field, i)
    offsets[i] = (Offset){ FAR, FAR };
  return offsets;
}

/* Hands each sample's nearest point on to its neighbours, northward and then southward. */
static void
spread (const LwGrid *field, Offset *offsets)
{
  int cols = field->cols;
  for (int way = 1; way >= -1; way -= 2)
    for (int n = 0; n < field->rows; n++)
      {
        Offset *row = offsets + lw_grid_index (field, 0, way > 0 ? n : field->rows - 1 - n);
        for (int col = 0; col < cols && n > 0; col++)
          for (int c = MAX (col - 1, 0); c <= MIN (col + 1, cols - 1); c++)
            {
              Offset behind = row[c - way * cols];
              offer (&row[col], (Offset){ behind.x + (float) (c - col), behind.y - (float) way });
            }
        for (int col = 1; col < cols; col++)
          offer (&row[col], (Offset){ row[col - 1].x - 1, row[col - 1].y });
        for (int col = cols - 2; col >= 0; col--)
          offer (&row[col], (Offset){ row[col + 1].x + 1, row[col + 1].y });
      }
}

/* Keeps the signs that the field has. */
static void
measure (LwGrid *field, Offset *offsets, double limit)
{
  spread (field, offsets);
  LW_FOR_CELLS (field, i)
    {
      float distance = (float) lw_min (sqrtf (squared (offsets[i])) * field->cell, limit);
      field->v[i] = field->v[i] > 0 ? distance : -distance;
    }
}

static void
mark_segment (const LwGrid *field, Offset *offsets, LwVec a, LwVec b)
{
  int pieces = MAX (1, lw_ceil (lw_distance (a, b) / (4 * field->cell)));
  for (int piece = 0; piece < pieces; piece++)
    {
      LwBox box = lw_box_around (lw_between (a, b, (double) piece / pieces),
                                 lw_between (a, b, (piece + 1.0) / pieces), 2 * field->cell);
      LwSpan span = lw_grid_span (field, box);
      LW_FOR_SPAN (span, col, row)
        {
          LwVec at = lw_grid_position (field, col, row);
          LwVec to =
              lw_scale (lw_sub (lw_between (a, b, lw_project (at, a, b)), at), 1 / field->cell);
          offer (&offsets[lw_grid_index (field, col, row)], (Offset){ (float) to.x, (float) to.y });
        }
    }
}

/* Leaves 1 inside the outline and 0 outside: each crossing adds its direction to one sample of its
 * row, and a running sum gives the winding number. */
static void
fill_outline (LwGrid *field, const LwLine *outline)
{
  const LwVec *p = lw_points (outline);
  lw_grid_set_all (field, 0);
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec a = p[i], b = p[(i + 1) % outline->len];
      LwSpan span = lw_grid_span (
          field, (LwBox){ -INFINITY, lw_min (a.y, b.y), INFINITY, lw_max (a.y, b.y) });
      for (int row = span.row0; row <= span.row1; row++)
        {
          double y = lw_grid_position (field, 0, row).y;
          if ((a.y <= y) == (b.y <= y))
            continue;
          int col =
              lw_ceil (lw_mix (a.x, b.x, (y - a.y) / (b.y - a.y)) / field->cell) - field->col0;
          if (col < field->cols)
            field->v[lw_grid_index (field, MAX (col, 0), row)] += a.y < b.y ? 1 : -1;
        }
    }
  for (int row = 0; row < field->rows; row++)
    {
      float winding = 0, *v = field->v + lw_grid_index (field, 0, row);
      for (int col = 0; col < field->cols; col++)
        {
          winding += v[col];
          v[col] = winding != 0 ? 1 : 0;
        }
    }
}

/* Where a point lies on or past the world's edge, a place well beyond that edge. */
static LwVec
beyond (LwVec point, LwBox world, double distance)
{
  return (LwVec){ point.x + distance * ((point.x >= world.x1) - (point.x <= world.x0)),
                  point.y + distance * ((point.y >= world.y1) - (point.y <= world.y0)) };
}

void
lw_field_from_outline (LwGrid *field, const LwLine *outline, LwBox world, double limit)
{
  const LwVec *p = lw_points (outline);
  g_autoptr (LwLine) opened = lw_line_new ();
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec a = p[i], b = p[(i + 1) % outline->len];
      LwVec far_a = beyond (a, world, 2 * limit), far_b = beyond (b, world, 2 * limit);
      lw_line_add (opened, a);
      if (lw_dot (lw_sub (far_a, a), lw_sub (far_b, b)) > 0)
        {
          lw_line_add (opened, far_a);
          lw_line_add (opened, far_b);
        }
    }
  fill_outline (field, opened);

  g_autofree Offset *offsets = new_offsets (field);
  LwSpan span = { 0, 0, field->cols - 1, field->rows - 1 };
  for (guint i = 0; i < opened->len; i++)
    mark_segment (field, offsets, lw_points (opened)[i], lw_points (opened)[(i + 1) % opened->len]);
  /* Only an edge with the outside beside it counts, not one that lies within the shape. */
  LW_FOR_SPAN (span, col, row)
    {
      gsize i = lw_grid_index (field, col, row);
      if (offsets[i].x < FAR
          && lw_grid_get (field, col - 2, row - 2) + lw_grid_get (field, col + 2, row - 2)
                     + lw_grid_get (field, col - 2, row + 2) + lw_grid_get (field, col + 2, row + 2)
                 == 4)
        offsets[i] = (Offset){ FAR, FAR };
    }
  measure (field, offsets, limit);
}

void
lw_field_from_path (LwGrid *field, const LwLine *path, double radius, double limit)
{
  const LwVec *p = lw_points (path);
  lw_grid_set_all (field, (float) -limit);
  for (guint i = 0; i < path->len; i++)
    {
      LwVec a = p[i], b = p[MIN (i + 1, path->len - 1)];
      LwSpan span = lw_grid_span (field, lw_box_around (a, b, radius + limit));
      LW_FOR_SPAN (span, col, row)
        {
          float *value = &field->v[lw_grid_index (field, col, row)];
          *value = (float) lw_clamp (
              radius - lw_segment_distance (lw_grid_position (field, col, row), a, b), *value,
              limit);
        }
    }
}

void
lw_field_remeasure (LwGrid *field, double limit)
{
  g_autofree Offset *offsets = new_offsets (field);
  LwSpan span = { 0, 0, field->cols - 1, field->rows - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      float here = field->v[lw_grid_index (field, col, row)];
      float beside[4] = { lw_grid_get (field, col + 1, row), lw_grid_get (field, col, row + 1),
                          lw_grid_get (field, col - 1, row), lw_grid_get (field, col, row - 1) };
      float crossing = FAR;
      int side = 0;
      for (int k = 0; k < 4; k++)
        if ((beside[k] > 0) != (here > 0) && here / (here - beside[k]) < crossing)
          {
            crossing = here / (here - beside[k]);
            side = k;
          }
      if (crossing == FAR)
        continue;
      /* Straight down the slope to zero, unless the crossing along the grid is nearer. */
      Offset *offset = &offsets[lw_grid_index (field, col, row)];
      Offset slope = { (beside[0] - beside[2]) / 2, (beside[1] - beside[3]) / 2 };
      crossing *= side < 2 ? 1 : -1;
      *offset = side % 2 ? (Offset){ 0, crossing } : (Offset){ crossing, 0 };
      if (squared (slope) > 0)
        offer (offset,
               (Offset){ -here * slope.x / squared (slope), -here * slope.y / squared (slope) });
    }
  measure (field, offsets, limit);
}
