#include "layers/geometry/line.h"

LwLine *
lw_line_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (LwVec));
}
LwLine *
lw_line_copy (const LwLine *line)
{
  return g_array_append_vals (lw_line_new (), line->data, line->len);
}
void
lw_line_add (LwLine *line, LwVec point)
{
  g_array_append_val (line, point);
}

void
lw_line_reverse (LwLine *line)
{
  LwVec *p = lw_points (line);
  for (guint i = 0; i < line->len / 2; i++)
    {
      LwVec first = p[i];
      p[i] = p[line->len - 1 - i];
      p[line->len - 1 - i] = first;
    }
}

LwBox
lw_line_box (const LwLine *line)
{
  LwBox box = LW_NO_BOX;
  for (guint i = 0; i < line->len; i++)
    box = lw_box_include (box, lw_points (line)[i]);
  return box;
}

double
lw_line_length (const LwLine *line, gboolean closed)
{
  const LwVec *p = lw_points (line);
  double length = 0;
  for (guint i = 0; i + !closed < line->len; i++)
    length += lw_distance (p[i], p[(i + 1) % line->len]);
  return length;
}

double
lw_line_area (const LwLine *outline)
{
  const LwVec *p = lw_points (outline);
  double twice = 0;
  for (guint i = 1; i + 1 < outline->len; i++)
    twice += lw_cross (lw_sub (p[i], p[0]), lw_sub (p[i + 1], p[0]));
  return twice / 2;
}

/* By winding number, so that a freehand outline that laps itself has no hole there. */
gboolean
lw_line_holds (const LwLine *outline, LwVec point)
{
  const LwVec *p = lw_points (outline);
  int winding = 0;
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec a = p[i], b = p[(i + 1) % outline->len];
      if ((a.y <= point.y) != (b.y <= point.y)
          && point.x > lw_mix (a.x, b.x, (point.y - a.y) / (b.y - a.y)))
        winding += a.y < b.y ? 1 : -1;
    }
  return winding != 0;
}

LwVec
lw_line_direction (const LwLine *line, guint index)
{
  const LwVec *p = lw_points (line);
  return lw_unit (lw_sub (p[MIN (index + 1, line->len - 1)], p[index > 0 ? index - 1 : 0]));
}

LwVec
lw_line_at (const LwLine *line, double distance)
{
  const LwVec *p = lw_points (line);
  for (guint i = 0; i + 1 < line->len; i++)
    {
      double length = lw_distance (p[i], p[i + 1]);
      if (distance < length)
        return lw_between (p[i], p[i + 1], lw_max (distance, 0) / length);
      distance -= length;
    }
  return lw_line_last (line);
}

LwNearest
lw_line_nearest (const LwLine *line, gboolean closed, LwVec point)
{
  const LwVec *p = lw_points (line);
  LwNearest best = { p[0], lw_distance (p[0], point), 0, 0 };
  double along = 0;
  for (guint i = 0; i + !closed < line->len; i++)
    {
      LwVec a = p[i], b = p[(i + 1) % line->len];
      double t = lw_project (point, a, b), length = lw_distance (a, b);
      LwVec at = lw_between (a, b, t);
      double distance = lw_distance (at, point);
      if (distance < best.distance)
        best = (LwNearest){ at, distance, along + t * length, i };
      along += length;
    }
  return best;
}

/* Steps are counted from the start, so a change near the end leaves the earlier points alone. */
LwLine *
lw_line_resample (const LwLine *line, double spacing)
{
  const LwVec *p = lw_points (line);
  LwLine *result = lw_line_new ();
  double ahead = 0;
  for (guint i = 0; i + 1 < line->len; i++)
    {
      double length = lw_distance (p[i], p[i + 1]);
      while (ahead < length)
        {
          lw_line_add (result, lw_between (p[i], p[i + 1], ahead / length));
          ahead += spacing;
        }
      ahead -= length;
    }
  if (result->len > 1 && ahead > spacing / 2)
    g_array_set_size (result, result->len - 1);
  lw_line_add (result, lw_line_last (line));
  return result;
}

LwLine *
lw_line_round (const LwLine *line, gboolean closed, double radius)
{
  const LwVec *p = lw_points (line);
  guint n = line->len;
  LwLine *result = lw_line_new ();
  for (guint i = 0; i < n; i++)
    {
      LwVec before = p[(i + n - 1) % n], after = p[(i + 1) % n];
      double in = lw_distance (before, p[i]), out = lw_distance (after, p[i]);
      if (in == 0 || out == 0 || (!closed && (i == 0 || i == n - 1)))
        {
          lw_line_add (result, p[i]);
          continue;
        }
      LwVec from = lw_between (p[i], before, lw_min (0.5, radius / in));
      LwVec to = lw_between (p[i], after, lw_min (0.5, radius / out));
      int steps = (int) lw_clamp (lw_distance (from, to) / 16, 2, 12);
      for (int s = 0; s <= steps; s++)
        {
          double t = (double) s / steps;
          lw_line_add (result,
                       lw_between (lw_between (from, p[i], t), lw_between (p[i], to, t), t));
        }
    }
  return result;
}

/* Douglas and Peucker's method, with a stack of the ends still to be reached. */
LwLine *
lw_line_simplify (const LwLine *line, double tolerance)
{
  if (line->len < 3)
    return lw_line_copy (line);
  const LwVec *p = lw_points (line);
  LwLine *result = lw_line_new ();
  g_autofree guint *ends = g_new (guint, line->len);
  guint pending = 0, from = 0;
  ends[pending++] = line->len - 1;
  lw_line_add (result, p[0]);
  while (pending > 0)
    {
      guint to = ends[pending - 1], farthest = 0;
      double worst = tolerance;
      for (guint i = from + 1; i < to; i++)
        {
          double distance = lw_segment_distance (p[i], p[from], p[to]);
          if (distance > worst)
            {
              worst = distance;
              farthest = i;
            }
        }
      if (farthest)
        ends[pending++] = farthest;
      else
        {
          from = ends[--pending];
          lw_line_add (result, p[from]);
        }
    }
  return result;
}

void
lw_line_smooth (LwLine *line, int rounds)
{
  LwVec *p = lw_points (line);
  for (int round = 0; round < rounds && line->len > 2; round++)
    {
      LwVec before = p[0];
      for (guint i = 1; i + 1 < line->len; i++)
        {
          LwVec here = p[i];
          p[i] = lw_between (here, lw_between (before, p[i + 1], 0.5), 0.5);
          before = here;
        }
    }
}

gboolean
lw_line_untangle (LwLine *line)
{
  gboolean found = FALSE;
  for (guint i = 0; i + 3 < line->len; i++)
    {
      LwVec *p = lw_points (line);
      LwBox box = lw_box_around (p[i], p[i + 1], 0);
      for (guint j = line->len - 2; j > i + 1; j--)
        {
          double t;
          if (!lw_boxes_touch (box, lw_box_around (p[j], p[j + 1], 0))
              || !lw_segments_cross (p[i], p[i + 1], p[j], p[j + 1], &t))
            continue;
          p[i + 1] = lw_between (p[i], p[i + 1], t);
          g_array_remove_range (line, i + 2, j - i - 1);
          found = TRUE;
          break;
        }
    }
  return found;
}
