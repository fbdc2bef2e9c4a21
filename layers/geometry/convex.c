#include "layers/geometry/convex.h"

#define HAIR 1e-6 /* metres */

LwConvex
lw_convex_rectangle (LwVec centre, LwVec along, double length, double depth)
{
  static const LwVec signs[4] = { { -0.5, -0.5 }, { 0.5, -0.5 }, { 0.5, 0.5 }, { -0.5, 0.5 } };
  LwConvex shape = { 4 };
  for (int k = 0; k < 4; k++)
    shape.p[k] =
        lw_step (lw_step (centre, along, signs[k].x * length), lw_left (along), signs[k].y * depth);
  return shape;
}

static LwVec
corner (const LwConvex *shape, int k)
{
  return shape->p[(k + shape->count) % shape->count];
}

static LwVec
inward_of (const LwConvex *shape, int side)
{
  return lw_left (lw_unit (lw_sub (corner (shape, side + 1), shape->p[side])));
}

double
lw_convex_area (const LwConvex *shape)
{
  double twice = 0;
  for (int k = 2; k < shape->count; k++)
    twice += lw_cross (lw_sub (shape->p[k - 1], shape->p[0]), lw_sub (shape->p[k], shape->p[0]));
  return twice / 2;
}

LwVec
lw_convex_middle (const LwConvex *shape)
{
  LwVec sum = { 0, 0 };
  double weight = HAIR;
  for (int k = 2; k < shape->count; k++)
    {
      LwVec a = lw_sub (shape->p[k - 1], shape->p[0]), b = lw_sub (shape->p[k], shape->p[0]);
      sum = lw_step (sum, lw_add (a, b), lw_cross (a, b) / 3);
      weight += lw_cross (a, b);
    }
  return lw_step (shape->p[0], sum, 1 / weight);
}

LwBox
lw_convex_box (const LwConvex *shape)
{
  LwBox box = LW_NO_BOX;
  for (int k = 0; k < shape->count; k++)
    box = lw_box_include (box, shape->p[k]);
  return box;
}

double
lw_convex_inside (const LwConvex *shape, LwVec at)
{
  double least = shape->count ? INFINITY : -INFINITY;
  for (int k = 0; k < shape->count; k++)
    least = lw_min (least, lw_dot (lw_sub (at, shape->p[k]), inward_of (shape, k)));
  return least;
}

LwVec
lw_convex_extent (const LwConvex *shape, LwVec direction)
{
  LwVec extent = { INFINITY, -INFINITY };
  for (int k = 0; k < shape->count; k++)
    extent = (LwVec){ lw_min (extent.x, lw_dot (shape->p[k], direction)),
                      lw_max (extent.y, lw_dot (shape->p[k], direction)) };
  return extent;
}

LwLine *
lw_convex_outline (const LwConvex *shape)
{
  return g_array_append_vals (lw_line_new (), shape->p, (guint) shape->count);
}

LwConvex
lw_convex_tidy (const LwConvex *shape, double least)
{
  LwConvex tidy = *shape;
  while (tidy.count > 2)
    {
      int slightest = 0;
      double smallest = INFINITY;
      for (int k = 0; k < tidy.count; k++)
        {
          double area = lw_cross (lw_sub (tidy.p[k], corner (&tidy, k - 1)),
                                  lw_sub (corner (&tidy, k + 1), tidy.p[k]))
                        / 2;
          slightest = area < smallest ? k : slightest;
          smallest = lw_min (smallest, area);
        }
      if (smallest >= least && tidy.count <= LW_CONVEX_CORNERS)
        return tidy;
      tidy.count--;
      for (int k = slightest; k < tidy.count; k++)
        tidy.p[k] = tidy.p[k + 1];
    }
  return (LwConvex){ 0 };
}

LwConvex
lw_convex_clip (const LwConvex *shape, LwVec through, LwVec inward)
{
  LwConvex part = { 0 };
  for (int k = 0; k < shape->count; k++)
    {
      LwVec a = shape->p[k], b = corner (shape, k + 1);
      double here = lw_dot (lw_sub (a, through), inward),
             next = lw_dot (lw_sub (b, through), inward);
      if (here >= 0 && part.count <= LW_CONVEX_CORNERS)
        part.p[part.count++] = a;
      if ((here >= 0) != (next >= 0) && part.count <= LW_CONVEX_CORNERS)
        part.p[part.count++] = lw_between (a, b, here / (here - next));
    }
  return lw_convex_tidy (&part, 0.01);
}

LwConvex
lw_convex_inset (const LwConvex *shape, double margin)
{
  LwConvex part = *shape;
  for (int k = 0; k < shape->count; k++)
    part = lw_convex_clip (&part, lw_step (shape->p[k], inward_of (shape, k), margin),
                           inward_of (shape, k));
  return part;
}

static gboolean
has_dividing_side (const LwConvex *shape, const LwConvex *other)
{
  for (int k = 0; k < shape->count; k++)
    if (lw_convex_extent (other, inward_of (shape, k)).y
        <= lw_dot (shape->p[k], inward_of (shape, k)) + HAIR)
      return TRUE;
  return FALSE;
}

/* The cut runs along a side of either. */
LwConvex
lw_convex_avoid (const LwConvex *shape, const LwConvex *obstacle)
{
  if (has_dividing_side (obstacle, shape) || has_dividing_side (shape, obstacle))
    return *shape;
  LwConvex best = { 0 };
  double largest = 0;
  for (int k = 0; k < obstacle->count + shape->count; k++)
    {
      LwVec away = k < obstacle->count ? lw_scale (inward_of (obstacle, k), -1)
                                       : inward_of (shape, k - obstacle->count);
      LwConvex part =
          lw_convex_clip (shape, lw_scale (away, lw_convex_extent (obstacle, away).y), away);
      if (lw_convex_area (&part) > largest)
        {
          largest = lw_convex_area (&part);
          best = part;
        }
    }
  return best;
}
