#include "agents/noise.h"
#include "agents/water/steps.h"

#define STATION 40.0 /* metres between the places where the agent chooses its side */
#define STEP 5.5
#define LANES 17
#define WIDTHS_PER_MEANDER 17.0 /* measured along the water */
#define TIGHTEST_BEND 1.9       /* as a radius, in widths */
#define WIDEST_SWING 1.7        /* radians; a wider loop would cut itself off */
#define FLAT 0.012              /* the slopes between which meanders die out */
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
flatness (const LwGrid *ground, const LwLine *line, guint i)
{
  const guint look = 4;
  LwVec behind = lw_points (line)[i > look ? i - look : 0],
        ahead = lw_points (line)[MIN (i + look, line->len - 1)];
  LwVec here = lw_points (line)[i],
        left = lw_scale (lw_left (lw_unit (lw_sub (ahead, behind))), look * STATION);
  double height = lw_grid_at (ground, here);
  double along = fabs (lw_grid_at (ground, behind) - lw_grid_at (ground, ahead))
                 / lw_max (lw_distance (behind, ahead), 1);
  double walls = (fabs (lw_grid_at (ground, lw_add (here, left)) - height)
                  + fabs (lw_grid_at (ground, lw_sub (here, left)) - height))
                 / (2 * look * STATION);
  return lw_ease (STEEP, FLAT, along + 0.25 * walls);
}

/* A sine-generated curve: its heading, not its offset, swings from side to side, which gives the
 * round loops that rivers have. Each bend has its own length and swing, and leans upstream. Its x
 * runs along the sketch and its y to the left. It knows nothing of the ground, so that a change to
 * the ground in one place does not shift every bend below it. */
static LwLine *
wind (const LwCourse *course, double length, double usual)
{
  double phase = lw_random (course->seed, 0) * LW_TURN;
  LwLine *curve = lw_line_new ();
  LwVec place = { 0, 0 };
  while (place.x < length)
    {
      LwVec journey = { curve->len * STEP, 0 };
      double wavelength =
          usual * lw_exp2 (0.85 * lw_noise (course->seed + 1, journey, 0.8 * usual));
      double vigour =
          course->meander
          * lw_clamp (0.95 + 1.1 * lw_noise (course->seed + 2, journey, 1.1 * usual), 0.15, 1.4);
      double swing = lw_min (lw_min (2.3 * vigour, WIDEST_SWING),
                             lw_min (2.6 * course->corridor / wavelength,
                                     wavelength / (LW_TURN * TIGHTEST_BEND * course->width)));
      lw_line_add (curve, place);
      place = lw_step (place,
                       lw_heading (swing * lw_cos (phase)
                                   + swing * swing * swing * lw_sin (3 * phase) / 28
                                   - 2.2 * place.y / usual),
                       STEP);
      place.x += 0.04 * STEP; /* so that it always arrives */
      phase += LW_TURN * STEP / wavelength;
    }
  lw_line_add (curve, (LwVec){ length, 0 });
  return curve;
}

/* A B-spline through the stations, at a place counted in stations. */
static LwVec
axis_at (const LwLine *stations, double place)
{
  const LwVec *p = lw_points (stations);
  int last = (int) stations->len - 1, i = CLAMP (lw_floor (place + 0.5), 0, last);
  double t = lw_clamp (place, 0, last) - i + 0.5;
  LwVec before = i > 0 ? p[i - 1] : lw_between (p[1], p[0], 2),
        after = i < last ? p[i + 1] : lw_between (p[i - 1], p[i], 2);
  return lw_between (lw_between (before, p[i], 0.5 + t / 2), lw_between (p[i], after, t / 2), t);
}

/* Lays the curve along the stations, straightened where the ground is not flat. */
static LwLine *
meander (const LwCourse *course, const LwLine *stations, const LwGrid *ground)
{
  double usual = WIDTHS_PER_MEANDER * course->width + 70, length = (stations->len - 1) * STATION;
  g_autoptr (LwLine) curve = wind (course, length, usual);
  g_autoptr (LwLine) flats = lw_line_new ();
  for (guint i = 0; i < stations->len; i++)
    lw_line_add (flats, (LwVec){ flatness (ground, stations, i), 0 });
  lw_line_smooth (flats, 12);

  LwLine *line = lw_line_new ();
  const LwVec *p = lw_points (curve);
  for (guint n = 0; n < curve->len; n++)
    {
      guint look = MIN ((guint) (usual / 4 / STEP), MIN (n, curve->len - 1 - n));
      LwVec straight = {
        (p[n - look].x + p[n - look / 2].x + p[n].x + p[n + look / 2].x + p[n + look].x) / 5, 0
      };
      double free = lw_ease (0, 0.35 * usual, lw_min (straight.x, length - straight.x));
      LwVec place = lw_between (straight, p[n],
                                free * lw_mix (0.3, 1, axis_at (flats, straight.x / STATION).x));
      double station = place.x / STATION;
      LwVec at = lw_step (axis_at (stations, station),
                          lw_left (lw_unit (lw_sub (axis_at (stations, station + 2),
                                                    axis_at (stations, station - 2)))),
                          place.y);
      lw_line_add (line, lw_warp (course->seed + 3, at, 0.2 * usual,
                                  0.014 * usual * free * lw_min (2 * course->meander, 1)));
    }
  lw_points (line)[line->len - 1] = lw_line_last (stations);
  return line;
}

/* Adds points only where there are too few. Resampling would move all those downstream. */
static LwLine *
fill_gaps (const LwLine *line)
{
  LwLine *dense = g_array_append_vals (lw_line_new (), line->data, 1);
  for (guint i = 1; i < line->len; i++)
    {
      LwVec from = lw_points (line)[i - 1], to = lw_points (line)[i];
      int pieces = lw_ceil (lw_distance (from, to) / LW_RIVER_STEP);
      for (int n = pieces - 1; n >= 0; n--)
        lw_line_add (dense, lw_between (to, from, (double) n / pieces));
    }
  return dense;
}

/* Squeezes what strays toward the corridor's edge, so that nothing passes it. */
static void
keep_in_corridor (LwLine *line, const LwLine *sketch, double corridor)
{
  double free = 0.33 * corridor, margin = 0.16 * corridor + 1e-9;
  for (guint i = 0; i < line->len; i++)
    {
      LwNearest nearest = lw_line_nearest (sketch, FALSE, lw_points (line)[i]);
      double over = nearest.distance - free;
      if (over > 0)
        lw_points (line)[i] =
            lw_between (nearest.at, lw_points (line)[i],
                        (free + over / sqrt (1 + lw_square (over / margin))) / nearest.distance);
    }
}

LwLine *
lw_course_follow (const LwCourse *course, const LwLine *sketch, const LwGrid *ground)
{
  g_autoptr (LwLine) rounded = lw_line_round (sketch, FALSE, 0.8 * course->corridor);
  g_autoptr (LwLine) stations = lw_line_resample (rounded, STATION);
  if (stations->len < 2)
    return g_steal_pointer (&stations);
  seek_low_ground (course, stations, ground);
  g_autoptr (LwLine) line = meander (course, stations, ground);
  keep_in_corridor (line, sketch, course->corridor);
  lw_line_smooth (line, 2);
  lw_line_untangle (line);
  return fill_gaps (line);
}
