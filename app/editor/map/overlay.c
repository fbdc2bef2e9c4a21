#include "app/editor/map/overlay.h"

#include "app/editor/tools/tools.h"

#include <pango/pangocairo.h>

#define MOST_STROKE_LINES 150 /* the latest in view; the wash shows them all */
#define FARTHEST_PIXEL 4e6    /* cairo's coordinates wrap at about twice this */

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

void
lw_overlay_trace (cairo_t *cr, const LwViewport *view, const LwLine *line, gboolean closed)
{
  trace (cr, view, line, line->len);
  if (closed)
    cairo_close_path (cr);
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
  lw_overlay_trace (cr, view, line, closed);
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

void
lw_overlay_caption (cairo_t *cr, LwVec pixel, double align, const char *text)
{
  const int widest = 200;
  g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);
  g_autoptr (PangoFontDescription) font =
      pango_font_description_from_string ("Cantarell, Sans Bold 11px");
  int width = 0, height = 0;
  pango_layout_set_font_description (layout, font);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_width (layout, widest * PANGO_SCALE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, &height);
  double end = height / 2.0 + 1, left = round (pixel.x - align * (width + 2 * end) + end);
  cairo_new_path (cr);
  cairo_arc (cr, left - 2, pixel.y, end, G_PI_2, -G_PI_2);
  cairo_arc (cr, left + width + 2 - end / 2, pixel.y, end, -G_PI_2, G_PI_2);
  lw_overlay_colour (cr, 0x10141a, 0.62);
  cairo_fill (cr);
  cairo_move_to (cr, round (left - end / 4), round (pixel.y - height / 2.0));
  lw_overlay_colour (cr, 0xffffff, 1);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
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

static gboolean
is_in_view (const LwViewport *view, const LwFeature *feature)
{
  return lw_boxes_touch (lw_box_grow (lw_line_box (feature->points),
                                      lw_feature_radius (feature) + LW_GRAB_PIXELS * view->scale),
                         lw_viewport_box (view));
}

static gboolean
is_region (const LwFeature *feature)
{
  return feature->kind == &lw_kind_clear || feature->kind == &lw_kind_reroll
         || feature->kind->is_baked;
}

static void
draw_line (cairo_t *cr, const LwViewport *view, const LwFeature *feature, LwLook look)
{
  g_autoptr (LwLine) line = lw_shown_line (feature);
  double radius = lw_feature_radius (feature);
  gboolean selected = look != LW_LOOK_PLAIN;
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
    lw_overlay_line (cr, view, line, lw_is_shown_closed (feature), feature->kind->colour,
                     selected ? 2.4 : 1.2);
  for (guint i = 0; lw_feature_has_two_ends (feature) && !lw_is_shown_closed (feature)
                    && i < feature->points->len;
       i++)
    lw_overlay_handle (cr, view, lw_points (feature->points)[i], 3.5, feature->kind->colour);
}

void
lw_overlay_feature (cairo_t *cr, const LwViewport *view, const LwFeature *feature, LwLook look)
{
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  if (feature->kind == &lw_kind_object)
    lw_overlay_object (cr, view, feature, look);
  else if (feature->kind == &lw_kind_dungeon)
    lw_overlay_entrance (cr, view, feature, look);
  else if (is_in_view (view, feature))
    (is_region (feature) ? lw_overlay_region : draw_line) (cr, view, feature, look);
}

gboolean
lw_overlay_shows (LwSession *session, guint layer, const LwFeature *feature)
{
  const LwKind *kind = feature->kind;
  if (!lw_get_int (&lw_world_layer (lw_session_world (session), layer)->settings, "visible"))
    return FALSE;
  if (kind->is_baked || (kind != &lw_kind_stroke && !is_region (feature)))
    return TRUE;
  if (session->tool->kind)
    return is_region (feature) && (session->shows_edits || session->tool->kind == kind);
  return session->shows_edits || layer == session->layer;
}

void
lw_overlay_sketch (cairo_t *cr, const LwViewport *view, LwSession *session)
{
  const LwFeature *selection = lw_session_selection (session);
  g_autoptr (GPtrArray) strokes = g_ptr_array_new ();
  gboolean selection_shows = FALSE;
  LW_FOR_EACH (const LwLayer, layer, lw_session_world (session)->layers)
    LW_FOR_EACH (LwFeature, feature, layer->features)
      {
        if (!lw_overlay_shows (session, layer_index, feature))
          continue;
        if (feature == selection)
          selection_shows = TRUE;
        else if (feature->kind != &lw_kind_stroke)
          lw_overlay_feature (cr, view, feature, LW_LOOK_PLAIN);
        else if (!session->shows_edits && is_in_view (view, feature))
          g_ptr_array_add (strokes, feature);
      }
  for (guint n = strokes->len - MIN (strokes->len, MOST_STROKE_LINES); n < strokes->len; n++)
    lw_overlay_feature (cr, view, strokes->pdata[n], LW_LOOK_PLAIN);
  if (selection_shows)
    lw_overlay_feature (cr, view, selection, LW_LOOK_SELECTED);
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
