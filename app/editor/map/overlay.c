#include "app/editor/map/overlay.h"

#include "app/editor/tools/tools.h"

#define FARTHEST_PIXEL 4e6 /* cairo's coordinates wrap at about twice this */

void
lw_overlay_colour (cairo_t *cr, guint32 colour, double opacity)
{
  cairo_set_source_rgba (cr, (colour >> 16) / 255.0, (colour >> 8 & 255) / 255.0,
                         (colour & 255) / 255.0, opacity);
}

static LwVec
pixel_of (const LwViewport *view, LwVec at)
{
  return lw_box_nearest (lw_box_grow ((LwBox){ 0 }, FARTHEST_PIXEL),
                         lw_viewport_to_screen (view, at));
}

static void
trace (cairo_t *cr, const LwViewport *view, const LwLine *line, guint count)
{
  cairo_new_sub_path (cr);
  /* The first point comes twice, so that a lone one still shows as a dot. */
  for (guint i = 0; i <= count && count > 0; i++)
    {
      LwVec pixel = pixel_of (view, lw_points (line)[i > 0 ? i - 1 : 0]);
      cairo_line_to (cr, pixel.x, pixel.y);
    }
}

static void
stroke_edged (cairo_t *cr, guint32 colour, double width, double opacity)
{
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_width (cr, width + 1.6);
  lw_overlay_colour (cr, 0x10141a, 0.3 * opacity);
  cairo_stroke_preserve (cr);
  cairo_set_line_width (cr, width);
  lw_overlay_colour (cr, colour, opacity);
  cairo_stroke (cr);
}

void
lw_overlay_line (cairo_t *cr, const LwViewport *view, const LwLine *line, gboolean closed,
                 guint32 colour, double width)
{
  trace (cr, view, line, line->len);
  if (closed)
    cairo_close_path (cr);
  stroke_edged (cr, colour, line->len == 1 ? width + 6 : width, width < 2 ? 0.8 : 1);
}

void
lw_overlay_ring (cairo_t *cr, const LwViewport *view, LwVec centre, double radius, double opacity)
{
  LwVec pixel = pixel_of (view, centre);
  cairo_new_sub_path (cr);
  cairo_arc (cr, pixel.x, pixel.y, radius / view->scale, 0, LW_TURN);
  stroke_edged (cr, 0xffffff, 1.2, opacity);
}

void
lw_overlay_handle (cairo_t *cr, const LwViewport *view, LwVec at, double size, guint32 colour)
{
  LwVec pixel = pixel_of (view, at);
  cairo_new_sub_path (cr);
  cairo_arc (cr, pixel.x, pixel.y, size, 0, LW_TURN);
  lw_overlay_colour (cr, colour, 1);
  cairo_fill_preserve (cr);
  cairo_set_line_width (cr, 1.2);
  lw_overlay_colour (cr, 0x10141a, 0.8);
  cairo_stroke (cr);
}

/* The way itself is generated, and a solid line would hide it. */
static void
draw_waypoints (cairo_t *cr, const LwViewport *view, const LwFeature *feature, gboolean selected)
{
  const double dashes[] = { 3, 6 };
  LwBox seen = lw_box_grow (lw_viewport_box (view), LW_GRAB_PIXELS * view->scale);
  trace (cr, view, feature->points, feature->points->len);
  cairo_set_dash (cr, dashes, G_N_ELEMENTS (dashes), 0);
  stroke_edged (cr, feature->kind->colour, selected ? 1.6 : 0.9, selected ? 1 : 0.75);
  cairo_set_dash (cr, NULL, 0, 0);
  for (guint i = 0; i < feature->points->len; i++)
    if (lw_box_holds (seen, lw_points (feature->points)[i]))
      lw_overlay_handle (cr, view, lw_points (feature->points)[i], 3, feature->kind->colour);
}

static void
draw_feature (cairo_t *cr, const LwViewport *view, const LwFeature *feature, gboolean selected)
{
  double radius = lw_feature_radius (feature);

  if (!lw_boxes_touch (
          lw_box_grow (lw_line_box (feature->points), radius + LW_GRAB_PIXELS * view->scale),
          lw_viewport_box (view)))
    return;
  if (radius > 0 && selected)
    {
      trace (cr, view, feature->points, feature->points->len);
      cairo_set_line_width (cr, 2 * radius / view->scale);
      lw_overlay_colour (cr, feature->kind->colour, 0.25);
      cairo_stroke (cr);
    }
  if (lw_is_way (feature))
    draw_waypoints (cr, view, feature, selected);
  else
    lw_overlay_line (cr, view, feature->points, lw_feature_is_outline (feature),
                     feature->kind->colour, selected ? 2.4 : 1.2);
  for (guint i = 0; lw_feature_has_two_ends (feature) && i < feature->points->len; i++)
    lw_overlay_handle (cr, view, lw_points (feature->points)[i], 3.5, feature->kind->colour);
}

gboolean
lw_overlay_shows (LwSession *session, guint layer, const LwFeature *feature)
{
  if (!lw_get_int (&lw_world_layer (lw_session_world (session), layer)->settings, "visible"))
    return FALSE;
  return feature->kind != &lw_kind_stroke || (layer == session->layer && !session->tool->kind);
}

void
lw_overlay_sketch (cairo_t *cr, const LwViewport *view, LwSession *session)
{
  const LwFeature *selection = lw_session_selection (session);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  LW_FOR_EACH (const LwLayer, layer, lw_session_world (session)->layers)
    LW_FOR_EACH (const LwFeature, feature, layer->features)
      if (lw_overlay_shows (session, layer_index, feature))
        draw_feature (cr, view, feature, feature == selection);
}

void
lw_overlay_trails (cairo_t *cr, const LwViewport *view, const GPtrArray *trails, double progress)
{
  static const guint32 colours[LW_AGENT_KINDS] = {
    [LW_AGENT_COASTLINE] = 0xffe14d, [LW_AGENT_MOUNTAIN] = 0xff6a2b, [LW_AGENT_RIVER] = 0x5ff0ff,
    [LW_AGENT_SMOOTHING] = 0xffffff, [LW_AGENT_BEACH] = 0xff8ad8,    [LW_AGENT_STREET] = 0x7a2bd6,
  };
  LwBox seen = lw_viewport_box (view);
  for (int kind = 0; kind < LW_AGENT_KINDS; kind++)
    {
      double share = lw_clamp (progress * LW_AGENT_KINDS - kind, 0, 1);
      LW_FOR_EACH (const LwTrail, trail, trails)
        if ((int) trail->kind == kind && lw_boxes_touch (seen, lw_line_box (trail->line)))
          trace (cr, view, trail->line, (guint) ceil (share * trail->line->len));
      cairo_set_line_width (cr, kind == LW_AGENT_SMOOTHING ? 0.7 : 1.8);
      lw_overlay_colour (cr, colours[kind], kind == LW_AGENT_SMOOTHING ? 0.3 : 0.95);
      cairo_stroke (cr);
    }
}
