/* Points and boxes on the map, in metres: x runs east and y north. */
#pragma once

#include "layers/geometry/maths.h"

typedef struct
{
  double x, y;
} LwVec;
typedef struct
{
  double x0, y0, x1, y1;
} LwBox;

#define LW_NO_BOX ((LwBox){ INFINITY, INFINITY, -INFINITY, -INFINITY })

static inline LwVec
lw_add (LwVec a, LwVec b)
{
  return (LwVec){ a.x + b.x, a.y + b.y };
}
static inline LwVec
lw_sub (LwVec a, LwVec b)
{
  return (LwVec){ a.x - b.x, a.y - b.y };
}
static inline LwVec
lw_scale (LwVec a, double factor)
{
  return (LwVec){ a.x * factor, a.y * factor };
}
static inline LwVec
lw_step (LwVec from, LwVec direction, double distance)
{
  return lw_add (from, lw_scale (direction, distance));
}
static inline LwVec
lw_between (LwVec a, LwVec b, double t)
{
  return lw_step (a, lw_sub (b, a), t);
}
static inline LwVec
lw_left (LwVec a)
{
  return (LwVec){ -a.y, a.x };
}
static inline double
lw_dot (LwVec a, LwVec b)
{
  return a.x * b.x + a.y * b.y;
}
static inline double
lw_cross (LwVec a, LwVec b)
{
  return a.x * b.y - a.y * b.x;
}
static inline double
lw_length (LwVec a)
{
  return sqrt (lw_dot (a, a));
}
static inline double
lw_distance (LwVec a, LwVec b)
{
  return lw_length (lw_sub (a, b));
}

/* East, for a vector of no length. */
static inline LwVec
lw_unit (LwVec a)
{
  double length = lw_length (a);
  return length > 0 ? lw_scale (a, 1 / length) : (LwVec){ 1, 0 };
}

static inline LwVec
lw_heading (double radians)
{
  return (LwVec){ lw_cos (radians), lw_sin (radians) };
}
static inline LwVec
lw_turn (LwVec a, double radians)
{
  LwVec by = lw_heading (radians);
  return lw_step (lw_scale (a, by.x), lw_left (a), by.y);
}

/* How far from a to b, in 0..1, the point of that segment nearest to `point` lies. */
static inline double
lw_project (LwVec point, LwVec a, LwVec b)
{
  LwVec along = lw_sub (b, a);
  double squared = lw_dot (along, along);
  return squared > 0 ? lw_clamp (lw_dot (lw_sub (point, a), along) / squared, 0, 1) : 0;
}

static inline double
lw_segment_distance (LwVec point, LwVec a, LwVec b)
{
  return lw_distance (point, lw_between (a, b, lw_project (point, a, b)));
}

/* Whether a-b meets c-d. If so, `t` is how far along a-b. */
static inline gboolean
lw_segments_cross (LwVec a, LwVec b, LwVec c, LwVec d, double *t)
{
  LwVec first = lw_sub (b, a), second = lw_sub (d, c), offset = lw_sub (c, a);
  double area = lw_cross (first, second);
  if (area == 0)
    return FALSE;
  double u = lw_cross (offset, first) / area;
  *t = lw_cross (offset, second) / area;
  return *t >= 0 && *t <= 1 && u >= 0 && u <= 1;
}

static inline LwBox
lw_box_include (LwBox box, LwVec point)
{
  return (LwBox){ lw_min (box.x0, point.x), lw_min (box.y0, point.y), lw_max (box.x1, point.x),
                  lw_max (box.y1, point.y) };
}
static inline LwBox
lw_box_grow (LwBox box, double margin)
{
  return (LwBox){ box.x0 - margin, box.y0 - margin, box.x1 + margin, box.y1 + margin };
}
static inline LwBox
lw_box_around (LwVec a, LwVec b, double margin)
{
  return lw_box_grow (lw_box_include ((LwBox){ a.x, a.y, a.x, a.y }, b), margin);
}
static inline LwBox
lw_box_clip (LwBox a, LwBox b)
{
  return (LwBox){ lw_max (a.x0, b.x0), lw_max (a.y0, b.y0), lw_min (a.x1, b.x1),
                  lw_min (a.y1, b.y1) };
}
static inline LwBox
lw_box_join (LwBox a, LwBox b)
{
  return (LwBox){ lw_min (a.x0, b.x0), lw_min (a.y0, b.y0), lw_max (a.x1, b.x1),
                  lw_max (a.y1, b.y1) };
}
static inline gboolean
lw_box_is_empty (LwBox box)
{
  return box.x0 > box.x1 || box.y0 > box.y1;
}
static inline gboolean
lw_boxes_touch (LwBox a, LwBox b)
{
  return !lw_box_is_empty (lw_box_clip (a, b));
}
static inline gboolean
lw_box_holds (LwBox box, LwVec point)
{
  return point.x >= box.x0 && point.x <= box.x1 && point.y >= box.y0 && point.y <= box.y1;
}
static inline LwVec
lw_box_centre (LwBox box)
{
  return (LwVec){ (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2 };
}
static inline LwVec
lw_box_nearest (LwBox box, LwVec point)
{
  return (LwVec){ lw_clamp (point.x, box.x0, box.x1), lw_clamp (point.y, box.y0, box.y1) };
}
