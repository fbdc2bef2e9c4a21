/* An SVG being written. Cairo's own has no layers, and turns text into outlines. Its units are
 * those of cairo's device: pixels, with y down. A failed write stays on the stream. */
#pragma once

#include "formats/map/labels/labels.h"

#include <stdio.h>

typedef struct LwSvg LwSvg;

LwSvg *lw_svg_begin (FILE *stream, int width, int height, const char *title);
/* And frees it. */
void lw_svg_end (LwSvg *svg);

/* Ends the layer before. One that stays empty is left out. The texts must outlast it. */
void lw_svg_layer (LwSvg *svg, const char *id, const char *label);

/* These take the path and the pen from `cr`, and leave it as it is. The path has no curves. */
void lw_svg_fill (LwSvg *svg, cairo_t *cr);
void lw_svg_stroke (LwSvg *svg, cairo_t *cr);
void lw_svg_clip (LwSvg *svg, cairo_t *cr);
void lw_svg_unclip (LwSvg *svg);

void lw_svg_picture (LwSvg *svg, cairo_surface_t *picture, int top);
/* As text that can be edited. `cr` is in the label's units. */
void lw_svg_label (LwSvg *svg, const LwLabel *label, cairo_t *cr);
