/* Smooth noise from a hash of the position. Wavelengths are in metres. */
#pragma once

#include "layers/geometry/hash.h"

/* 32 random bits for a point of a lattice: cheaper than lw_hash_cell(), for the inner loops. */
static inline guint32
lw_lattice (LwHash seed, int col, int row)
{
  guint32 bits =
      (guint32) seed * 0x2c1b3c6dU + (guint32) col * 0x9e3779b1U + (guint32) row * 0x85ebca77U;
  bits = (bits ^ (bits >> 15)) * 0x7feb352dU;
  bits = (bits ^ (bits >> 14)) * 0x846ca68bU;
  return bits ^ (bits >> 16);
}

/* In about -1..1. Neighbouring seeds are unrelated, so `seed + 1` is another noise. */
double lw_noise (LwHash seed, LwVec at, double wavelength);
/* The point, moved by up to about `distance`. Sampling there hides a grid or a regular shape. */
LwVec lw_warp (LwHash seed, LwVec at, double wavelength, double distance);
/* Octaves of falling wavelength, each half as strong as the last. */
double lw_fractal (LwHash seed, LwVec at, double wavelength, int octaves);

/* Broken parallel ridges in -1..1, whose crests run square to `across`, a unit vector. `rise` is
 * set to their slope in that direction, in the same range. */
double lw_ridges (LwHash seed, LwVec at, double wavelength, LwVec across, double *rise);

/* How much of a wavelength to keep when samples lie `spacing` apart: none of what would alias. */
static inline double
lw_resolved (double wavelength, double spacing)
{
  return lw_ease (1.4, 2.8, wavelength / spacing);
}
