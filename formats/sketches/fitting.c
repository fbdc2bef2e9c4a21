#include "formats/sketches/fitting.h"

#define FILL 0.9 /* of the world, that shapes are fitted into */
/* WGS 84 */
#define EQUATOR_RADIUS 6378137.0
#define ECCENTRICITY_SQUARED 0.00669437999014

static LwVec
metres_in_a_degree (double latitude)
{
  LwVec up = lw_heading (lw_clamp (latitude, -89.9, 89.9) * LW_DEGREE);
  double flatness = 1 - ECCENTRICITY_SQUARED * up.y * up.y;
  double across = EQUATOR_RADIUS * LW_DEGREE / sqrt (flatness);
  return (LwVec){ across * up.x, across * (1 - ECCENTRICITY_SQUARED) / flatness };
}

static LwVec
unwrapped (LwVec at)
{
  return (LwVec){ at.x < 0 ? at.x + 360 : at.x, at.y };
}

/* What lies on both sides of the date line is much narrower when measured across it. */
static gboolean
unwrap (const LwDrawing *drawing, LwBox *box)
{
  LwBox across = LW_NO_BOX;
  if (drawing->units != LW_IN_DEGREES || box->x1 - box->x0 < 180)
    return FALSE;
  LW_FOR_EACH (const LwFigure, figure, drawing->figures)
    for (guint i = 0; i < figure->line->len; i++)
      across = lw_box_include (across, unwrapped (lw_points (figure->line)[i]));
  if (across.x1 - across.x0 >= 180)
    return FALSE;
  *box = across;
  return TRUE;
}

/* A page's y runs down in its file. */
static LwBox
flip_for (const LwDrawing *drawing, LwBox box)
{
  return drawing->units == LW_ON_A_PAGE ? (LwBox){ box.x0, 0 - box.y1, box.x1, 0 - box.y0 } : box;
}

static gboolean
is_in_world_metres (const LwDrawing *drawing, LwBox box, LwBox world)
{
  LwBox near = lw_box_grow (world, 0.25 * lw_max (world.x1, world.y1));
  return drawing->units == LW_IN_METRES && drawing->metres == 1 && lw_boxes_touch (box, world)
         && lw_box_holds (near, (LwVec){ box.x0, box.y0 })
         && lw_box_holds (near, (LwVec){ box.x1, box.y1 });
}

static char *
tell_of_survey (const LwDrawing *drawing, LwVec size, double factor)
{
  const char *units = drawing->units == LW_IN_DEGREES
                          ? _ ("The coordinates are taken for longitude and latitude.")
                          : _ ("The coordinates are taken for metres.");
  if (factor == 1)
    return g_strdup_printf (_ ("%s The shapes span %.4g × %.4g km, and lie in the middle of the "
                               "world at their true size."),
                            units, size.x / 1000, size.y / 1000);
  return g_strdup_printf (
      _ ("%s The shapes span %.4g × %.4g km, and are scaled to %.3g%% to fit the world."), units,
      size.x / 1000, size.y / 1000, 100 * factor);
}

LwFitting
lw_fitting_find (const LwDrawing *drawing, LwPlacing placing, LwBox bounds, LwBox world,
                 GPtrArray *notes)
{
  LwBox box = lw_drawing_box (drawing);
  gboolean on_page = drawing->units == LW_ON_A_PAGE, automatic = placing == LW_PLACE_AUTOMATICALLY;
  if (placing == LW_PLACE_AS_IT_IS || lw_box_is_empty (box))
    return (LwFitting){ .to = { 0, on_page ? world.y1 : 0 }, .scale = { 1, 1 } };
  if (automatic && is_in_world_metres (drawing, box, world))
    {
      g_ptr_array_add (notes,
                       g_strdup (_ ("The coordinates are taken for this world's own metres.")));
      return (LwFitting){ .scale = { 1, 1 } };
    }
  gboolean by_page = automatic && lw_boxes_touch (drawing->page, box);
  gboolean exact = by_page || placing == LW_PLACE_BY_BOUNDS;
  gboolean wraps =
      exact ? drawing->units == LW_IN_DEGREES && bounds.x1 > 180 : unwrap (drawing, &box);
  if (exact)
    box = by_page ? drawing->page : flip_for (drawing, bounds);
  LwVec centre = lw_box_centre (box);
  LwVec unit = drawing->units == LW_IN_DEGREES ? metres_in_a_degree (centre.y)
                                               : (LwVec){ drawing->metres, drawing->metres };
  LwVec size = { (box.x1 - box.x0) * unit.x, (box.y1 - box.y0) * unit.y };
  double taken = lw_max (size.x / world.x1, size.y / world.y1), factor = 1;
  if (taken > 1e-12 && (!automatic || on_page || taken > 1))
    factor = (exact ? 1 : FILL) / taken;
  if (by_page)
    g_ptr_array_add (notes,
                     g_strdup_printf (_ ("The page is fitted to the world, and is %.4g × %.4g km."),
                                      size.x * factor / 1000, size.y * factor / 1000));
  else if (on_page && !exact)
    g_ptr_array_add (notes, g_strdup (_ ("The shapes are scaled to fill the world.")));
  else if (!exact)
    g_ptr_array_add (notes, tell_of_survey (drawing, size, factor));
  return (LwFitting){ centre, lw_box_centre (world), lw_scale (unit, factor), wraps };
}

LwVec
lw_fitting_apply (const LwFitting *fitting, LwVec at)
{
  LwVec off = lw_sub (fitting->wraps ? unwrapped (at) : at, fitting->from);
  return (LwVec){ fitting->to.x + off.x * fitting->scale.x,
                  fitting->to.y + off.y * fitting->scale.y };
}

LwBox
lw_fitting_bounds (const LwFitting *fitting, const LwDrawing *drawing, LwBox world)
{
  LwVec from = fitting->from, to = fitting->to, scale = fitting->scale;
  return flip_for (drawing, (LwBox){ from.x - to.x / scale.x, from.y - to.y / scale.y,
                                     from.x + (world.x1 - to.x) / scale.x,
                                     from.y + (world.y1 - to.y) / scale.y });
}
