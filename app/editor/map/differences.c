#include "app/editor/map/differences.h"

#include "app/editor/map/overlay.h"
#include "app/editor/tools/tools.h"

#define LINE_PIXELS 3.2
#define SMALLEST_DASHED_PIXELS 16 /* of anything smaller, dashes would leave too little */

/* The same as the signs in the list, in style.css. */
static const guint32 colours[] = {
  [LW_ADDED] = 0x2bf0a0, [LW_REMOVED] = 0xff3860, [LW_CHANGED] = 0xffb000
};

static void
draw (cairo_t *cr, const LwViewport *view, const LwFeature *feature, guint32 colour, gboolean gone)
{
  const double dashes[] = { 6, 8 };
  if (!feature)
    return;
  LwBox box = lw_line_box (feature->points);
  if (!lw_boxes_touch (lw_box_grow (box, SMALLEST_DASHED_PIXELS * view->scale),
                       lw_viewport_box (view)))
    return;
  gboolean dashed =
      gone && lw_max (box.x1 - box.x0, box.y1 - box.y0) > SMALLEST_DASHED_PIXELS * view->scale;
  cairo_set_dash (cr, dashes, dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  g_autoptr (LwLine) line = lw_shown_line (feature);
  lw_overlay_line (cr, view, line, lw_is_shown_closed (feature), colour, LINE_PIXELS);
  cairo_set_dash (cr, NULL, 0, 0);
}

void
lw_differences_draw (cairo_t *cr, const LwViewport *view, const LwComparison *comparison)
{
  LW_FOR_EACH (const LwDifference, difference, comparison->differences)
    {
      draw (cr, view, difference->feature_then, colours[difference->change], TRUE);
      draw (cr, view, difference->feature_now, colours[difference->change], FALSE);
    }
}
