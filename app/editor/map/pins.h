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

/* The same for up to LW_MOST_PINS pins that point at any pixels. */
typedef struct
{
  int index;
  LwVec point;
  LwProblemLevel level;
} LwPinSpot;

void lw_pins_draw_at (cairo_t *cr, const LwPinSpot *spots, int count, int marked);
int lw_pins_find_at (const LwPinSpot *spots, int count, LwVec pixel);
