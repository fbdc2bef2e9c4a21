#include "agents/noise.h"

static inline double
fade (double t)
{
  return t * t * t * (t * (t * 6 - 15) + 10);
}

static inline double
corner (LwHash seed, int col, int row, double x, double y)
{
  guint32 bits = lw_lattice (seed, col, row);
  return ((int) (bits & 0xffff) - 32768) * x + ((int) (bits >> 16) - 32768) * y;
}

/* Each seed turns its lattice another way, so that none lines up with a grid or with the next. */
static inline LwVec
onto_lattice (LwHash seed, LwVec at, double wavelength)
{
  static const LwVec turns[8] = { { .9563, .2924 }, { .6820, .7314 }, { .3420, .9397 },
                                  { .8572, .5150 }, { .5299, .8480 }, { .9848, .1736 },
                                  { .7880, .6157 }, { .1908, .9816 } };
  LwVec turn = lw_scale (turns[seed & 7], 1 / wavelength);
  return (LwVec){ lw_dot (at, turn) + 0.37, lw_cross (turn, at) + 0.61 };
}

double
lw_noise (LwHash seed, LwVec at, double wavelength)
{
  LwVec p = onto_lattice (seed, at, wavelength);
  int col = lw_floor (p.x), row = lw_floor (p.y);
  double x = p.x - col, y = p.y - row, t = fade (x);
  double south = lw_mix (corner (seed, col, row, x, y), corner (seed, col + 1, row, x - 1, y), t);
  double north = lw_mix (corner (seed, col, row + 1, x, y - 1),
                         corner (seed, col + 1, row + 1, x - 1, y - 1), t);
  return lw_mix (south, north, fade (y)) * (2.0 / 32768);
}

LwVec
lw_warp (LwHash seed, LwVec at, double wavelength, double distance)
{
  LwVec way = { lw_noise (seed, at, wavelength), lw_noise (seed + 101, at, wavelength) };
  return lw_step (at, way, distance);
}

double
lw_fractal (LwHash seed, LwVec at, double wavelength, int octaves)
{
  double sum = 0, strength = 0.85;
  for (int octave = 0; octave < octaves; octave++)
    {
      sum += strength * lw_noise (seed + 17 * (LwHash) octave, at, wavelength);
      wavelength *= 0.47;
      strength *= 0.5;
    }
  return sum;
}

/* A sine of `turns`, near enough, from two parabolas. */
static inline double
wave (double turns)
{
  double t = turns - lw_floor (turns + 0.5);
  return 8 * t * (1 - 2 * fabs (t));
}

/* Each point of a lattice sends out a wave of its own phase and strength, and they are blended. */
double
lw_ridges (LwHash seed, LwVec at, double wavelength, LwVec across, double *rise)
{
  const double waves_per_cell = 1.7;
  LwVec p = onto_lattice (seed, at, waves_per_cell * wavelength);
  LwVec way = lw_sub (onto_lattice (seed, across, 1 / waves_per_cell),
                      onto_lattice (seed, (LwVec){ 0, 0 }, 1));
  int col = lw_floor (p.x), row = lw_floor (p.y);
  LwVec within = { p.x - col, p.y - row },
        blend = { lw_ease (0, 1, within.x), lw_ease (0, 1, within.y) };
  double sum = 0;
  *rise = 0;
  for (int k = 0; k < 4; k++)
    {
      int i = k & 1, j = k >> 1;
      guint32 bits = lw_lattice (seed, col + i, row + j);
      double weight = (i ? blend.x : 1 - blend.x) * (j ? blend.y : 1 - blend.y)
                      * (0.4 + (bits >> 16) * (1.0 / 65536));
      double phase =
          lw_dot (lw_sub (within, (LwVec){ i, j }), way) + (bits & 0xffff) * (1.0 / 65536);
      sum += weight * wave (phase);
      *rise += weight * wave (phase + 0.25);
    }
  return sum;
}
