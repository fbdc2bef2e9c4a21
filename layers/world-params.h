/* The parameters of the world that exploring its terrain has too. */
#pragma once

#include "layers/kinds/kinds.h"

/* clang-format off */
#define LW_CLIMATE_PARAMS                                                                          \
  { "stream-density", N_ ("Streams"), LW_NUMBER, 0, 1, 0.5, NULL,                                  \
    N_ ("How many undrawn streams the river agents add; 0 for none") },                            \
  { "temperature", N_ ("Temperature"), LW_NUMBER, -20, 40, 14, "°C",                               \
    N_ ("At sea level; snow lies below freezing") },                                               \
  { "cooling", N_ ("Cooling"), LW_NUMBER, 0, 50, 14, "°C/km",                                      \
    N_ ("How fast it gets colder with height; Earth's 6.5 needs Earth's mountains") },             \
  { "rainfall", N_ ("Rainfall"), LW_NUMBER, 0, 1, 0.55, NULL, N_ ("From arid to sodden") },        \
  { "wind", N_ ("Wind"), LW_NUMBER, -360, 360, 15, "°",                                            \
    N_ ("The way it blows, anticlockwise from east; it carries rain and shapes dunes") }

#define LW_LAND_AGENT_PARAMS                                                                       \
  { "smoothing-tokens", N_ ("Smoothing tokens"), LW_INTEGER, 0, 200, 24, NULL,                     \
    N_ ("The steps of each smoothing agent's walk"), LW_PARAM_AGENT },                             \
  { "smoothing-radius", N_ ("Smoothing radius"), LW_NUMBER, 4, 100, 14, "m",                       \
    N_ ("How far round it a smoothing agent averages the ground"), LW_PARAM_AGENT },               \
  { "beach-tokens", N_ ("Beach tokens"), LW_INTEGER, 0, 100, 12, NULL,                             \
    N_ ("The steps of each beach agent's walk along the shore"), LW_PARAM_AGENT },                 \
  { "beach-width", N_ ("Beach width"), LW_NUMBER, 5, 200, 34, "m",                                 \
    N_ ("How far inland the sand goes"), LW_PARAM_AGENT },                                         \
  { "beach-limit", N_ ("Beach limit"), LW_NUMBER, 0, 100, 9, "m",                                  \
    N_ ("Beach agents give up where the shore stands higher than this"), LW_PARAM_AGENT },         \
  { "river-tokens", N_ ("River tokens"), LW_INTEGER, 0, 1000, 100, NULL,                           \
    N_ ("The hundreds of metres that a river agent may climb along one stream"), LW_PARAM_AGENT }
/* clang-format on */
