/* What is drawn over the map. `cr` is in screen pixels. */
#pragma once

#include "app/editor/map/edit-overlay.h"
#include "app/editor/session.h"

#include <cairo.h>

#define LW_ACCENT 0x3584e4

/* Adds a line to cairo's path. */
void lw_overlay_trace (cairo_t *cr, const LwViewport *view, const LwLine *line, gboolean closed);
/* Colours are 0xRRGGBB. */
void lw_overlay_colour (cairo_t *cr, guint32 colour, double opacity);
/* A line that reads on any ground: a colour on a dark edge. */
void lw_overlay_line (cairo_t *cr, const LwViewport *view, const LwLine *line, gboolean closed,
                      guint32 colour, double width);
void lw_overlay_ring (cairo_t *cr, const LwViewport *view, LwVec centre, double radius,
                      double opacity);
void lw_overlay_handle (cairo_t *cr, const LwViewport *view, LwVec at, double size, guint32 colour);

/* A few words on a dark plate. `align` is the share of its width that lies left of `pixel`. */
void lw_overlay_caption (cairo_t *cr, LwVec pixel, double align, const char *text);

void lw_overlay_feature (cairo_t *cr, const LwViewport *view, const LwFeature *feature,
                         LwLook look);
/* The features of the visible layers. Strokes, clears and rerolls show only while their layer is
 * active or the edits are shown, or they would hide what they shaped. */
void lw_overlay_sketch (cairo_t *cr, const LwViewport *view, LwSession *session);
gboolean lw_overlay_shows (LwSession *session, guint layer, const LwFeature *feature);

/* The agents' trails, kind by kind, as far as `progress` in 0..1. */
void lw_overlay_trails (cairo_t *cr, const LwViewport *view, const GPtrArray *trails,
                        double progress);
