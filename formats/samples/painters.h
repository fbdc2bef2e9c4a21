/* Pictures of samples. Each maker's painter is a file in this folder and a row in painters.c. */
#pragma once

#include "agents/explore/subject.h"

#include <cairo.h>

/* Makes the recipe's sample again, and returns a new image of it, `size` pixels along its longer
 * side. The subject is prepared. It may be called on any thread, and is too slow for the main one.
 * NULL if the job is cancelled, or the recipe makes nothing. */
typedef cairo_surface_t *LwSamplePainter (const LwSubject *subject, const LwRecipe *recipe,
                                          int size, const LwJob *job);

/* Calls the maker's own. Also NULL if it has none. */
LwSamplePainter lw_paint_sample;

LwSamplePainter lw_paint_cave_sample, lw_paint_land_sample, lw_paint_sited_sample,
    lw_paint_tree_sample, lw_paint_dungeon_sample, lw_paint_arena_sample;
