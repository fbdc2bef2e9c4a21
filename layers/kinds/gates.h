/* The parameters of a dungeon's search for gates, and of its stored result. */
#pragma once

#include "layers/kinds/dungeon.h"

/* clang-format off */
#define LW_GATES_PARAMS                                                                            \
  { "gates", N_ ("Gates"), LW_INTEGER, 0, LW_MOST_GATES, 0, NULL,                                  \
    N_ ("How many keys or power-ups must be found, in order, on the way to the goal") },           \
  { "stages", N_ ("Stage sizes"), LW_TEXT,                                                         \
    .help = N_ ("Shares of the floor from first to last, such as 1 2 2 1; equal unless given") },  \
  { "power-ups", N_ ("Power-ups"), LW_SWITCH, .fallback = 1,                                       \
    .help = N_ ("Let gates be deep water, a cracked wall or a chasm, and not only doors") },       \
  { "gate-seed", N_ ("Gate seed"), LW_INTEGER, 0, LW_HIGHEST_SEED, 0, NULL,                        \
    N_ ("Another number searches for the gates again"), LW_PARAM_AGENT }

#define LW_DESIGN_PARAMS                                                                           \
  { "for", N_ ("For"), LW_TEXT, .help = N_ ("A sum of the settings that it was found for") },      \
  { "genes", N_ ("Genes"), LW_TEXT, .help = N_ ("The map, the layout and the keys") }
/* clang-format on */
