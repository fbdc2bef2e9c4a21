#include "formats/sketches/shaping.h"

#include "layers/number.h"

#define FEW_POINTS 16       /* a line with no more was placed point by point, and is left alone */
#define MOST_POINTS 200     /* that anyone would edit */
#define FINENESS 2000       /* the world's longer side, to the tolerance */
#define COARSEST_SHARE 0.02 /* of a shape's own size, so that a pond keeps its shape */
#define WAYPOINT_SLACK 4    /* times the tolerance: a road finds its own way between its points */
#define PIECE 512    /* points simplified at a time, since the work may grow with their square */
#define DETAILED 40  /* points, that draw their own bays and bends */
#define SLIGHT 0.1   /* the roughness or meander that is added to those */
#define SMALLEST 2.0 /* metres across */

static LwLine *
simplify_in_pieces (const LwLine *line, double tolerance)
{
  LwLine *result = lw_line_new ();
  lw_line_add (result, lw_points (line)[0]);
  for (guint first = 0; first + 1 < line->len; first += PIECE)
    {
      g_autoptr (LwLine) piece = lw_line_new ();
      g_array_append_vals (piece, lw_points (line) + first, MIN (PIECE + 1, line->len - first));
      g_autoptr (LwLine) simple = lw_line_simplify (piece, tolerance);
      g_array_append_vals (result, lw_points (simple) + 1, simple->len - 1);
    }
  return result;
}

static LwLine *
simplify (const LwLine *line, gboolean closed, double tolerance, LwSimplified *simplified)
{
  g_autoptr (LwLine) base = lw_line_copy (line);
  if (line->len <= FEW_POINTS)
    return g_steal_pointer (&base);
  if (closed)
    lw_line_add (base, lw_points (line)[0]);
  double spent = 0;
  LwLine *simple = simplify_in_pieces (base, tolerance);
  while (simple->len > MOST_POINTS)
    {
      /* Going on from a result is quicker but adds its error, so it is only for the longest. */
      if (base->len > 4 * PIECE)
        {
          spent += tolerance;
          g_array_unref (base);
          base = g_array_ref (simple);
        }
      g_array_unref (simple);
      simple = simplify_in_pieces (base, tolerance *= 1.5);
    }
  g_array_set_size (simple, simple->len - closed);
  if (simple->len < line->len)
    *simplified = (LwSimplified){ simplified->before + line->len, simplified->after + simple->len,
                                  lw_max (simplified->stray, spent + tolerance) };
  return simple;
}

gboolean
lw_line_nearly_closes (const LwLine *line)
{
  return line->len > 2
         && lw_distance (lw_points (line)[0], lw_line_last (line))
                < 0.25 * lw_line_length (line, FALSE);
}

static void
add_point (LwFeature *feature, LwVec at)
{
  at = lw_box_nearest (lw_box_grow ((LwBox){ 0 }, LW_FARTHEST_POINT), at);
  at = (LwVec){ lw_number_round (at.x, 100), lw_number_round (at.y, 100) };
  if (feature->points->len == 0 || lw_distance (at, lw_line_last (feature->points)) > 0)
    lw_feature_insert_point (feature, feature->points->len, at, LW_AUTOMATIC);
}

static void
set_unless_given (LwFeature *feature, const char *name, double value)
{
  LwSettings *settings = &feature->settings;
  if (!settings->values[lw_settings_find (settings, name) - settings->params].given)
    lw_set (settings, name, lw_number_round (value, 10));
}

typedef struct
{
  LwVec centre, along;
  double length, breadth;
} Extent;

/* The smallest box round an outline, of those that lie along one of its sides. */
static Extent
measure (const LwLine *outline)
{
  Extent best = { .length = INFINITY, .breadth = INFINITY };
  for (guint side = 0; side < outline->len; side++)
    {
      const LwVec *p = lw_points (outline);
      LwVec along = lw_unit (lw_sub (p[(side + 1) % outline->len], p[side]));
      LwBox box = LW_NO_BOX;
      for (guint i = 0; i < outline->len; i++)
        box = lw_box_include (box, (LwVec){ lw_dot (p[i], along), lw_cross (along, p[i]) });
      LwVec size = { box.x1 - box.x0, box.y1 - box.y0 }, middle = lw_box_centre (box);
      if (size.x * size.y < best.length * best.breadth)
        best = (Extent){ lw_step (lw_scale (along, middle.x), lw_left (along), middle.y),
                         size.x < size.y ? lw_left (along) : along, lw_max (size.x, size.y),
                         lw_min (size.x, size.y) };
    }
  return best;
}

/* A range that is drawn as an area gets the ridge and the width that cover it. */
static void
shape_range (LwFeature *feature, Extent extent)
{
  double half = (extent.length - extent.breadth) / 2;
  if (half > extent.breadth / 10)
    add_point (feature, lw_step (extent.centre, extent.along, -half));
  add_point (feature, lw_step (extent.centre, extent.along, half > extent.breadth / 10 ? half : 0));
  set_unless_given (feature, "width", extent.breadth);
}

static void
shape_building (LwFeature *feature, Extent extent)
{
  LwVec front = lw_left (extent.along);
  add_point (feature, extent.centre);
  set_unless_given (feature, "width", extent.length);
  set_unless_given (feature, "depth", extent.breadth);
  set_unless_given (feature, "angle", lw_atan2 (front.y, front.x) / LW_DEGREE);
}

const char *
lw_shape_feature (LwFeature *feature, const LwLine *line, gboolean closed, LwBox world,
                  LwSimplified *simplified)
{
  const LwKind *kind = feature->kind;
  LwBox box = lw_line_box (line);
  double size = lw_max (box.x1 - box.x0, box.y1 - box.y0);
  double tolerance =
      lw_max (world.x1, world.y1) / FINENESS * (kind == &lw_kind_road ? WAYPOINT_SLACK : 1);
  gboolean outlined = kind->shape == LW_SHAPE_OUTLINE;
  gboolean measured = closed && (kind == &lw_kind_mountains || kind == &lw_kind_object);
  if (outlined && !closed && !lw_line_nearly_closes (line))
    return _ ("open lines where an outline is needed");
  if (size < SMALLEST && kind->fewest_points > 1)
    return _ ("shapes too small to matter");
  g_autoptr (LwLine) simple =
      simplify (line, closed || outlined, lw_clamp (COARSEST_SHARE * size, 0.01, tolerance),
                measured ? &(LwSimplified){ 0 } : simplified);
  if (measured && kind == &lw_kind_mountains)
    shape_range (feature, measure (simple));
  else if (measured && lw_get_int (&feature->settings, "kind") == LW_OBJECT_BUILDING)
    shape_building (feature, measure (simple));
  else if (kind == &lw_kind_object)
    add_point (feature, lw_box_centre (box));
  else
    for (guint i = 0; i < simple->len + (closed && !outlined); i++)
      add_point (feature, lw_points (simple)[i % simple->len]);
  if (feature->points->len >= DETAILED && (kind == &lw_kind_coast || kind == &lw_kind_river))
    set_unless_given (feature, kind == &lw_kind_coast ? "roughness" : "meander", SLIGHT);
  return feature->points->len < lw_feature_fewest_points (feature)
             ? _ ("shapes too small to matter")
             : NULL;
}
