#include "app/editor/map/edit-overlay.h"

#include "agents/edits/objects.h"
#include "agents/play/entrances.h"
#include "app/editor/map/overlay.h"

#define MARKER_COLOUR 0x9141ac
#define HOVER_COLOUR 0x62c0ff /* white would not show on a street */
#define MARKER_RADIUS 7.5
#define LOCK_BAND_PIXELS 7.0
#define SMALLEST_BADGED 44.0 /* pixels across a lock */
#define SMALLEST_OUTLINE 5.0 /* pixels across a building; a smaller one is a dot */

static guint32
edge_colour (LwLook look)
{
  return look == LW_LOOK_SELECTED ? LW_ACCENT : 0xffffff;
}

static void
draw_marker (cairo_t *cr, LwVec point, const char *name, LwLook look)
{
  LwVec head = { point.x, point.y - LW_MARKER_PIXELS };
  double spread = acos (MARKER_RADIUS / LW_MARKER_PIXELS);
  cairo_new_path (cr);
  cairo_arc (cr, head.x, head.y, MARKER_RADIUS, G_PI_2 + spread, G_PI_2 - spread);
  cairo_line_to (cr, point.x, point.y);
  cairo_close_path (cr);
  lw_overlay_colour (cr, look == LW_LOOK_SELECTED ? LW_ACCENT : MARKER_COLOUR, 1);
  cairo_fill_preserve (cr);
  lw_overlay_colour (cr, 0xffffff, 1);
  cairo_set_line_width (cr, look == LW_LOOK_PLAIN ? 1.2 : 2.2);
  cairo_stroke (cr);
  cairo_arc (cr, head.x, head.y, MARKER_RADIUS / 2.8, 0, LW_TURN);
  cairo_fill (cr);
  if (*name)
    lw_overlay_caption (cr, (LwVec){ head.x + MARKER_RADIUS + 3, head.y }, 0, name);
}

void
lw_overlay_object (cairo_t *cr, const LwViewport *view, const LwFeature *object, LwLook look)
{
  const double longest_name = 240; /* pixels */
  LwVec at = lw_points (object->points)[0];
  g_autoptr (LwLine) outline = lw_object_outline (object);
  LwBox box = outline ? lw_line_box (outline) : lw_box_around (at, at, longest_name * view->scale);
  if (!lw_boxes_touch (box, lw_viewport_box (view)))
    return;
  if (lw_get_int (&object->settings, "kind") == LW_OBJECT_MARKER)
    draw_marker (cr, lw_viewport_to_screen (view, at), lw_get_text (&object->settings, "name"),
                 look);
  else if (outline && box.x1 - box.x0 > SMALLEST_OUTLINE * view->scale)
    lw_overlay_line (cr, view, outline, TRUE, edge_colour (look), look ? 2.4 : 1.2);
  else
    lw_overlay_handle (cr, view, at, look ? 4.5 : 2.4, edge_colour (look));
}

/* A ring, which leaves the map's own sign to be seen. */
void
lw_overlay_entrance (cairo_t *cr, const LwViewport *view, const LwFeature *dungeon, LwLook look)
{
  const double smallest = 10; /* pixels */
  LwVec at = lw_points (dungeon->points)[0], pixel = lw_viewport_to_screen (view, at);
  double radius = lw_max (smallest, LW_FORECOURT / view->scale);
  if (!lw_boxes_touch (lw_box_around (at, at, radius * view->scale), lw_viewport_box (view)))
    return;
  cairo_new_path (cr);
  cairo_arc (cr, pixel.x, pixel.y, radius, 0, LW_TURN);
  lw_overlay_colour (cr, 0xffffff, look == LW_LOOK_PLAIN ? 0.5 : 1);
  cairo_set_line_width (cr, look == LW_LOOK_PLAIN ? 3 : 4.5);
  cairo_stroke_preserve (cr);
  lw_overlay_colour (cr, look == LW_LOOK_SELECTED ? LW_ACCENT : dungeon->kind->colour, 1);
  cairo_set_line_width (cr, look == LW_LOOK_PLAIN ? 1.5 : 2.5);
  cairo_stroke (cr);
}

static void
draw_padlock (cairo_t *cr, const LwViewport *view, LwVec at, guint32 colour)
{
  LwVec pixel = lw_viewport_to_screen (view, at);
  if (!lw_box_holds (lw_viewport_box (view), at))
    return;
  lw_overlay_handle (cr, view, at, 10, colour);
  lw_overlay_colour (cr, 0x10141a, 0.9);
  cairo_rectangle (cr, pixel.x - 4.5, pixel.y - 1.5, 9, 7);
  cairo_fill (cr);
  cairo_arc (cr, pixel.x, pixel.y - 3, 2.6, G_PI - 0.6, 0.6);
  cairo_set_line_width (cr, 1.6);
  cairo_stroke (cr);
}

/* A pale band inside its edge and a padlock, leaving what it holds as plain to see as the rest. */
static void
draw_lock (cairo_t *cr, const LwViewport *view, const LwFeature *lock, LwLook look)
{
  const LwVec *p = lw_points (lock->points);
  LwBox box = lw_line_box (lock->points);
  guint top = 0;
  cairo_save (cr);
  lw_overlay_trace (cr, view, lock->points, TRUE);
  cairo_clip_preserve (cr);
  cairo_set_line_width (cr, 2 * LOCK_BAND_PIXELS);
  lw_overlay_colour (cr, lock->kind->colour, look ? 0.75 : 0.5);
  cairo_stroke (cr);
  cairo_restore (cr);
  lw_overlay_line (cr, view, lock->points, TRUE, edge_colour (look), look ? 2.4 : 1.2);
  for (guint i = 1; i < lock->points->len; i++)
    top = p[i].y - p[i].x > p[top].y - p[top].x ? i : top;
  if (box.x1 - box.x0 > SMALLEST_BADGED * view->scale)
    draw_padlock (cr, view, p[top], lock->kind->colour);
}

void
lw_overlay_region (cairo_t *cr, const LwViewport *view, const LwFeature *region, LwLook look)
{
  const double dashes[] = { 5, 5 };
  if (region->kind->is_baked)
    {
      draw_lock (cr, view, region, look);
      return;
    }
  /* A reroll is not shaded, since what it holds is there to be judged. */
  if (region->kind == &lw_kind_clear)
    {
      lw_overlay_trace (cr, view, region->points, TRUE);
      lw_overlay_colour (cr, region->kind->colour, 0.2);
      cairo_fill (cr);
    }
  cairo_set_dash (cr, dashes, G_N_ELEMENTS (dashes), 0);
  lw_overlay_line (cr, view, region->points, TRUE, region->kind->colour, look ? 2.4 : 1.2);
  cairo_set_dash (cr, NULL, 0, 0);
}

void
lw_overlay_pick (cairo_t *cr, const LwViewport *view, const LwPick *pick, LwLook look)
{
  const double margin = 4; /* pixels */
  gboolean vast = pick->kind == LW_PICK_DISTRICT, selected = look == LW_LOOK_SELECTED;
  lw_overlay_trace (cr, view, pick->shape, pick->width == 0);
  lw_overlay_colour (cr, selected ? LW_ACCENT : HOVER_COLOUR, vast ? 0.16 * selected : 0.5);
  if (pick->width == 0)
    cairo_fill (cr);
  else
    {
      cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
      cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
      cairo_set_line_width (cr, pick->width / view->scale + margin);
      cairo_stroke (cr);
    }
  lw_overlay_line (cr, view, pick->shape, pick->width == 0, edge_colour (look),
                   selected ? 2.4 : 1.2);
}
