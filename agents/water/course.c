#include "agents/noise.h"
#include "agents/water/steps.h"

#define STATION 40.0 /* metres between the places where the agent chooses its side */
#define LANES 17
#define WIDTHS_PER_MEANDER 13.0
#define FLAT 0.012 /* the slopes between which meanders die out */
#define STEEP 0.06

static double
lane_offset (int lane, double room)
{
  return room * (2.0 * lane / (LANES - 1) - 1);
}

/* Finds, by dynamic programming, the lanes of the corridor that keep lowest without swerving. */
static void
seek_low_ground (const LwCourse *course, LwLine *line, const LwGrid *ground)
{
  const int middle = LANES / 2;
  g_autoptr (LwLine) drawn = lw_line_copy (line);
  g_autofree guint8 *came_from = g_new0 (guint8, (gsize) line->len * LANES);
  double room = 0.3 * course->corridor, cost[LANES];
  for (int lane = 0; lane < LANES; lane++)
    cost[lane] = lane == middle ? 0 : INFINITY;

  for (guint i = 1; i < line->len; i++)
    {
      double before[LANES];
      LwVec left = lw_left (lw_line_direction (drawn, i));
      memcpy (before, cost, sizeof cost);
      for (int lane = 0; lane < LANES; lane++)
        {
          LwVec at = lw_step (lw_points (drawn)[i], left, lane_offset (lane, room));
          cost[lane] = INFINITY;
          for (int from = MAX (lane - 2, 0); from <= MIN (lane + 2, LANES - 1); from++)
            {
              double total = before[from]
                             + 1.5 * lw_square (lane_offset (lane, room) - lane_offset (from, room))
                                   / lw_square (STATION);
              if (total < cost[lane])
                {
                  cost[lane] = total;
                  came_from[i * LANES + lane] = (guint8) from;
                }
            }
          cost[lane] += lw_grid_at (ground, at)
                        + 1.5 * course->meander * lw_noise (course->seed, at, 330)
                        + 0.6 * lw_square (lane_offset (lane, 1));
        }
    }
  int lane = middle;
  for (guint i = line->len - 1; i > 0; i--)
    {
      lw_points (line)[i] = lw_step (lw_points (drawn)[i], lw_left (lw_line_direction (drawn, i)),
                                     lane_offset (lane, room));
      lane = came_from[i * LANES + lane];
    }
  lw_line_smooth (line, 3);
}

static double
flatness (const LwGrid *ground, const LwLine *line, guint i, guint look)
{
  LwVec behind = lw_points (line)[i > look ? i - look : 0],
        ahead = lw_points (line)[MIN (i + look, line->len - 1)];
  LwVec here = lw_points (line)[i],
        left = lw_scale (lw_left (lw_unit (lw_sub (ahead, behind))), look * LW_RIVER_STEP / 2);
  double height = lw_grid_at (ground, here);
  double along = fabs (lw_grid_at (ground, behind) - lw_grid_at (ground, ahead))
                 / lw_max (lw_distance (behind, ahead), 1);
  double walls = (fabs (lw_grid_at (ground, lw_add (here, left)) - height)
                  + fabs (lw_grid_at (ground, lw_sub (here, left)) - height))
                 / (look * LW_RIVER_STEP);
  return lw_ease (STEEP, FLAT, along + 0.25 * walls);
}

/* Swings from side to side. Moving along the axis at twice that rate fattens the bends into loops,
 * as a river's are; the wavelength and the swing both drift, so that no two are alike. */
static void
meander (const LwCourse *course, LwLine *line, const LwGrid *ground)
{
  g_autoptr (LwLine) axis = lw_line_copy (line);
  double wavelength = WIDTHS_PER_MEANDER * course->width + 50,
         phase = lw_random (course->seed, 0) * LW_TURN, flat = 0;
  for (guint i = 0; i < line->len; i++)
    {
      LwVec journey = { i * LW_RIVER_STEP / 2, 0 }, ahead = lw_line_direction (axis, i);
      double local =
          wavelength * lw_exp2 (0.75 * lw_noise (course->seed + 1, journey, 1.1 * wavelength));
      double free = lw_ease (0, 0.6 * wavelength, MIN (i, line->len - 1 - i) * LW_RIVER_STEP / 2);
      flat = lw_mix (flat, flatness (ground, axis, i, 40), 0.04);
      double vigour =
          course->meander * free * lw_mix (0.16, 1, flat)
          * lw_clamp (0.9 + 0.9 * lw_noise (course->seed + 2, journey, 1.4 * wavelength), 0.15,
                      1.3);
      double swing = lw_min (0.34 * local * vigour, 0.24 * course->corridor);
      phase += LW_TURN * LW_RIVER_STEP / 2 / local;
      LwVec at = lw_step (lw_points (axis)[i], lw_left (ahead), swing * lw_sin (phase));
      at =
          lw_step (at, ahead,
                   -lw_min (2.2 * swing * swing / local, 0.085 * local) * lw_sin (2 * phase + 0.5));
      lw_points (line)[i] = lw_step (at, lw_noise_vec (course->seed + 3, at, 0.25 * wavelength),
                                     0.02 * wavelength * free * lw_min (2 * course->meander, 1));
    }
}

LwLine *
lw_course_follow (const LwCourse *course, const LwLine *sketch, const LwGrid *ground)
{
  g_autoptr (LwLine) rounded = lw_line_round (sketch, FALSE, 0.8 * course->corridor);
  g_autoptr (LwLine) stations = lw_line_resample (rounded, STATION);
  seek_low_ground (course, stations, ground);
  g_autoptr (LwLine) curved = lw_line_round (stations, FALSE, STATION);
  g_autoptr (LwLine) axis = lw_line_resample (curved, LW_RIVER_STEP / 2);
  lw_line_smooth (axis, 30);
  meander (course, axis, ground);
  lw_line_untangle (axis);
  /* The last step of a resampled line may be half as long again as the others. */
  return lw_line_resample (axis, LW_RIVER_STEP / 1.5);
}
