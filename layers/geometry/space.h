/* Points and directions in three dimensions, with z up. */
#pragma once

#include "layers/geometry/maths.h"

typedef struct
{
  double x, y, z;
} LwVec3;

static inline LwVec3
lw_step3 (LwVec3 from, LwVec3 direction, double distance)
{
  return (LwVec3){ from.x + direction.x * distance, from.y + direction.y * distance,
                   from.z + direction.z * distance };
}
static inline LwVec3
lw_sub3 (LwVec3 a, LwVec3 b)
{
  return lw_step3 (a, b, -1);
}
static inline LwVec3
lw_scale3 (LwVec3 a, double factor)
{
  return (LwVec3){ a.x * factor, a.y * factor, a.z * factor };
}
static inline double
lw_dot3 (LwVec3 a, LwVec3 b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}
static inline LwVec3
lw_cross3 (LwVec3 a, LwVec3 b)
{
  return (LwVec3){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}
static inline double
lw_length3 (LwVec3 a)
{
  return sqrt (lw_dot3 (a, a));
}

/* `otherwise`, for a vector of next to no length. */
static inline LwVec3
lw_unit3 (LwVec3 a, LwVec3 otherwise)
{
  double length = lw_length3 (a);
  return length > 1e-9 ? lw_scale3 (a, 1 / length) : otherwise;
}
