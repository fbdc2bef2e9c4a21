/* Arithmetic that gives the same bits on every machine.
 *
 * The C library's sin, exp and pow differ in their last bit between systems, and erosion turns one
 * bit into another valley. Generators use these instead; they are built from +, -, *, / and sqrt.
 */
#pragma once

#include <glib.h>
#include <math.h>
#include <string.h>

#define LW_TURN (2 * G_PI)
#define LW_DEGREE (G_PI / 180)

static inline double
lw_min (double a, double b)
{
  return a < b ? a : b;
}
static inline double
lw_max (double a, double b)
{
  return a > b ? a : b;
}
static inline double
lw_clamp (double value, double low, double high)
{
  return lw_min (lw_max (value, low), high);
}
static inline double
lw_mix (double from, double to, double t)
{
  return from + (to - from) * t;
}
static inline double
lw_square (double value)
{
  return value * value;
}

static inline int
lw_floor (double value)
{
  int whole = (int) value;
  return whole - (value < whole);
}
static inline int
lw_ceil (double value)
{
  return -lw_floor (-value);
}

/* 0 at `from`, 1 at `to`, and level at both. `from` may be the greater. */
static inline double
lw_ease (double from, double to, double value)
{
  double t = lw_clamp ((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

/* The lesser of two values, rounded off where they are within `blend` of each other. */
static inline double
lw_soft_min (double a, double b, double blend)
{
  double overlap = lw_max (blend - fabs (a - b), 0);
  return lw_min (a, b) - overlap * overlap / (4 * blend);
}

static inline double
lw_soft_max (double a, double b, double blend)
{
  return -lw_soft_min (-a, -b, blend);
}

/* Good to 1e-7. */
static inline double
lw_sin (double radians)
{
  double turns = radians / LW_TURN;
  turns -= floor (turns + 0.5);
  double x = LW_TURN * (fabs (turns) > 0.25 ? copysign (0.5, turns) - turns : turns);
  double s = x * x;
  return x
         * (1
            + s
                  * (-1 / 6.
                     + s
                           * (1 / 120.
                              + s * (-1 / 5040. + s * (1 / 362880. + s * (-1 / 39916800.))))));
}

static inline double
lw_cos (double radians)
{
  return lw_sin (radians + G_PI / 2);
}

/* Good to 1e-6 radians. */
static inline double
lw_atan2 (double y, double x)
{
  double length = sqrt (x * x + y * y);
  if (length == 0)
    return 0;
  /* Two halvings bring the angle to where a short series is enough. */
  double t = y / (length + fabs (x));
  t /= 1 + sqrt (1 + t * t);
  double s = t * t;
  double angle =
      4 * t
      * (1
         + s * (-1 / 3. + s * (1 / 5. + s * (-1 / 7. + s * (1 / 9. + s * (-1 / 11. + s / 14.8))))));
  return x >= 0 ? angle : copysign (G_PI, y) - angle;
}

/* For positive values. Good to 1e-4. */
static inline double
lw_log2 (double value)
{
  union
  {
    double number;
    guint64 bits;
  } parts = { value };
  int exponent = (int) (parts.bits >> 52) - 1023;
  parts.bits = (parts.bits & 0x000fffffffffffffULL) | 0x3ff0000000000000ULL;
  double t = (parts.number - 1) / (parts.number + 1);
  double s = t * t;
  return exponent + 2 / G_LN2 * t * (1 + s * (1 / 3. + s * (1 / 5. + s / 6.4)));
}

/* Good to one part in 1e4. */
static inline double
lw_exp2 (double value)
{
  value = lw_clamp (value, -1000, 1000);
  int whole = lw_floor (value + 0.5);
  double x = (value - whole) * G_LN2;
  union
  {
    guint64 bits;
    double number;
  } scale = { (guint64) (whole + 1023) << 52 };
  return scale.number * (1 + x * (1 + x * (1 / 2. + x * (1 / 6. + x / 24.))));
}

static inline double
lw_pow (double base, double exponent)
{
  return base > 0 ? lw_exp2 (lw_log2 (base) * exponent) : 0;
}
