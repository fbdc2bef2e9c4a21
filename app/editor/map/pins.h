/* A numbered pin for each problem. Pins are known by their problem's index in the plan. */
#pragma once

#include "agents/plan.h"
#include "app/editor/map/viewport.h"

#include <cairo.h>

#define LW_MOST_PINS 200

/* `marked` is the one to stand out, or -1. */
void lw_pins_draw (cairo_t *cr, const LwViewport *view, const LwPlan *plan, int marked);
/* The one whose head is at a pixel, or -1. */
int lw_pins_find (const LwViewport *view, const LwPlan *plan, LwVec pixel);
