#include "agents/towns/pattern.h"

#include "agents/noise.h"

#define FARTHEST_ASTRAY 34.0 /* metres */
#define WIDEST_SECTOR 150.0

/* Metres between the streets of a family. */
static double
spacing (const LwSite *site, int family)
{
  return (family == 0 && site->style == LW_GRID ? 104 : 68) * lw_mix (1.3, 0.9, site->density);
}

/* Blocks differ a little in size, and the whole plan bends a little with distance. */
static double
coordinate (const LwSite *site, int family, LwVec at)
{
  LwVec offset = lw_sub (at, site->centre);
  double radius = lw_length (offset),
         bend = lw_noise (site->seed + 10 + (guint) family, at, 520) * lw_ease (40, 400, radius);
  if (site->style == LW_RADIAL && family == 1)
    return (lw_atan2 (lw_cross (site->axis, offset), lw_dot (site->axis, offset))
            + 14 * bend / (radius + 1))
           * LW_SPOKES / LW_TURN;
  double metres =
      site->style == LW_RADIAL
          ? radius - site->square + 14 * bend
          : (family == 0 ? lw_dot (site->axis, offset) : lw_cross (site->axis, offset)) + 9 * bend;
  double even = metres / spacing (site, family),
         phase = LW_TURN * lw_random (site->seed, 20 + (guint) family);
  return even + 0.11 * (lw_sin (1.9 * even + phase) - lw_sin (phase));
}

/* Spokes are numbered round a circle. */
static double
difference (const LwSite *site, int family, double a, double b)
{
  return site->style == LW_RADIAL && family == 1 ? a - b - LW_SPOKES * round ((a - b) / LW_SPOKES)
                                                 : a - b;
}

static LwVec
gradient (const LwSite *site, int family, LwVec at)
{
  double here = coordinate (site, family, at);
  return (LwVec){
    difference (site, family, coordinate (site, family, (LwVec){ at.x + 1, at.y }), here),
    difference (site, family, coordinate (site, family, (LwVec){ at.x, at.y + 1 }), here)
  };
}

LwVec
lw_pattern_direction (const LwSite *site, LwCourse course, LwVec at)
{
  return lw_left (lw_unit (gradient (site, course.family, at)));
}

gboolean
lw_pattern_follow (const LwSite *site, LwCourse course, LwVec at, LwVec heading, double step,
                   LwVec *to)
{
  LwVec along =
      lw_distance (at, site->centre) < 2 ? heading : lw_pattern_direction (site, course, at);
  *to = lw_step (at, along, lw_dot (along, heading) < 0 ? -step : step);
  LwVec across = gradient (site, course.family, *to);
  double astray =
      difference (site, course.family, course.number, coordinate (site, course.family, *to))
      / (lw_length (across) + 1e-9);
  *to = lw_step (*to, lw_unit (across), lw_clamp (astray, -step / 3, step / 3));
  return fabs (astray) < FARTHEST_ASTRAY;
}

gboolean
lw_pattern_has (const LwSite *site, LwCourse course, LwVec at)
{
  double radius = lw_distance (at, site->centre);
  if (site->style == LW_RADIAL && course.family == 1)
    {
      int stride = LW_SPOKES / LW_MAIN_SPOKES;
      double ring = site->square + floor (coordinate (site, 0, at)) * spacing (site, 0);
      while (stride > 1 && stride * LW_TURN * ring / LW_SPOKES > WIDEST_SECTOR)
        stride /= 2;
      return course.number % stride == 0;
    }
  if (radius < site->square + 20 || (site->style == LW_RADIAL && course.number < 1))
    return course.number == 0 && site->style == LW_GRID;
  if (course.number % 2 == 0)
    return TRUE;
  /* Works need larger blocks, and toward the edge some of the lesser streets were never built. */
  LwHash piece = lw_hash_cell (
      site->seed + 12 + (guint) course.family, course.number,
      lw_floor (coordinate (site, !course.family, at) / (site->style == LW_RADIAL ? 16 : 1)));
  return lw_site_district (site, at) != LW_INDUSTRY
         && lw_random (piece, 0) > 0.42 * lw_ease (0.55, 0.1, lw_site_bustle (site, at)) + 0.04;
}

gboolean
lw_pattern_is_main (const LwSite *site, LwCourse course)
{
  if (site->style == LW_RADIAL)
    return course.family == 1 ? course.number % (LW_SPOKES / LW_MAIN_SPOKES) == 0
                              : course.number % 4 == 2 && site->girth > 250;
  return course.number % 4 == 0;
}

gboolean
lw_pattern_cross (const LwSite *site, int family, LwVec from, LwVec to, LwCourse *course, LwVec *at)
{
  double first = coordinate (site, family, from),
         change = difference (site, family, coordinate (site, family, to), first);
  int way = change > 0 ? 1 : -1;
  for (int number = change > 0 ? lw_floor (first) + 1 : lw_ceil (first) - 1;
       fabs (number - first) <= fabs (change); number += way)
    {
      *course = (LwCourse){ family, number };
      *at = lw_between (from, to, (number - first) / change);
      /* A spoke that begins at a ring counts from either side of it. */
      if (site->style == LW_GRID || family == 0
          || lw_pattern_has (site, *course,
                             lw_step (*at, lw_unit (lw_sub (*at, site->centre)), 15)))
        return TRUE;
    }
  return FALSE;
}
