/* The signs for an arena's bases and resources. Each is centred on `at` and fits in a circle of
 * `radius`, both in the context's units, and is upright whichever way its y runs. They need no
 * font, and clear the current path. Players count from 0, and are shown from 1. */
#pragma once

#include "agents/arenas/arena.h"

#include <cairo.h>

void lw_paint_base (cairo_t *cr, LwVec at, double radius, int player);
/* A badge for the shoulder of a base that was painted with the same place and radius. */
void lw_paint_base_pin (cairo_t *cr, LwVec at, double radius);
/* Minerals are a cut gem, and gas is a drop. */
void lw_paint_resource (cairo_t *cr, LwVec at, double radius, LwResourceType type);

/* As 0xRRGGBB. */
guint32 lw_player_colour (int player);
guint32 lw_resource_colour (LwResourceType type);
void lw_arena_ink (cairo_t *cr, guint32 colour, double alpha);
