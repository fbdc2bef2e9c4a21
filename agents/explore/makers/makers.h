/* The makers in this folder. lw_makers lists them. */
#pragma once

#include "agents/explore/subject.h"

extern const LwMaker lw_maker_cave, lw_maker_terrain, lw_maker_mountains, lw_maker_coast,
    lw_maker_ecotope, lw_maker_river, lw_maker_road, lw_maker_town, lw_maker_forest, lw_maker_tree,
    lw_maker_dungeon, lw_maker_arena;

/* Sets the values worth trying for a range's width and peak, and those that it has at present. */
void lw_fit_range_knobs (const LwWorld *world, const LwFeature *mountains, LwKnob *width,
                         LwKnob *peak);
