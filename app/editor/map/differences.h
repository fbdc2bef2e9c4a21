/* Draws the features that differ from a snapshot. What was is dashed, and what is is solid. */
#pragma once

#include "app/editor/map/viewport.h"
#include "formats/world/differences.h"

#include <cairo.h>

void lw_differences_draw (cairo_t *cr, const LwViewport *view, const LwComparison *comparison);
