/* Ways to bring a quantity into 0..1. */
#pragma once

#include "layers/geometry/maths.h"

/* 0 where there is no whole. */
static inline double
lw_share (double part, double whole)
{
  return whole > 0 ? lw_clamp (part / whole, 0, 1) : 0;
}

/* For a quantity with no top: 0.2 at half the usual, 0.5 at the usual, and 0.8 at twice it. */
static inline double
lw_against (double value, double usual)
{
  return lw_share (value * value, value * value + usual * usual);
}
