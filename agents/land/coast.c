/* Each first agent owns a square of the world. It works on the shore there, then splits, and its
 * children share its square and its tokens. So each generation works at half the scale of the
 * last, and moving one point of the sketch changes only the shore beside it. */
#include "agents/land/coast.h"

#include "agents/noise.h"
#include "layers/geometry/field.h"

#define FIRST_SQUARE 1024.0 /* metres */
#define FULL_GIRTH 2300.0   /* a larger island is no rougher */
#define ISLET_GIRTH 140.0   /* a smaller one is no smoother, or it would be a bare polygon */
#define USUAL_WORLD 14000.0
#define TOKENS_TO_SPLIT 32
#define OWN_TOKENS 10
#define DIRECTIONS 8

typedef struct
{
  LwGrid *field;
  LwHash seed;
  double roughness, pull, girth;
  GPtrArray *trails;
} Coast;

double
lw_outline_girth (const LwLine *outline)
{
  /* The two halves of a figure of eight cancel, so its area is counted instead. */
  const int across = 24;
  LwBox box = lw_line_box (outline);
  LwSpan lattice = { 0, 0, across - 1, across - 1 };
  double held = 0;
  LW_FOR_SPAN (lattice, col, row)
    held += lw_line_holds (outline, (LwVec){ lw_mix (box.x0, box.x1, (col + 0.5) / across),
                                             lw_mix (box.y0, box.y1, (row + 0.5) / across) });
  double area = lw_max (fabs (lw_line_area (outline)),
                        0.8 * held / (across * across) * (box.x1 - box.x0) * (box.y1 - box.y0));
  return 2 * area / lw_max (lw_line_length (outline, TRUE), 1);
}

/* Adds a disc of land (side 1) or of sea (side -1). */
static void
fill_in (LwGrid *field, LwVec centre, double radius, int side)
{
  LwSpan span = lw_grid_span (field, lw_box_around (centre, centre, 2.5 * radius));
  LW_FOR_SPAN (span, col, row)
    {
      float *value = &field->v[lw_grid_index (field, col, row)];
      double distance = lw_distance (lw_grid_position (field, col, row), centre);
      double filled = side * lw_soft_max (side * (double) *value, radius - distance, 0.5 * radius);
      *value = (float) lw_mix (*value, filled, lw_ease (2.5 * radius, 1.5 * radius, distance));
    }
}

static LwVec
best_neighbour (LwAgent *agent, double step, LwVec attractor, LwVec repulsor, double pull)
{
  LwVec best = agent->position;
  double best_score = -INFINITY;
  for (int k = 0; k < DIRECTIONS; k++)
    {
      LwVec point =
          lw_step (agent->position, lw_turn (agent->heading, k * LW_TURN / DIRECTIONS), step);
      double score = pull * (lw_distance (point, repulsor) - lw_distance (point, attractor)) / step
                     + (1 - pull) * lw_agent_random (agent, 0, 6);
      if (score > best_score)
        {
          best_score = score;
          best = point;
        }
    }
  return best;
}

/* Walks out from the border, leaving a narrowing headland or inlet. */
static void
push_shore (const Coast *coast, LwAgent *agent, LwVec inland, double size)
{
  int side = lw_agent_chance (agent, 0.5) ? 1 : -1;
  LwVec out = lw_turn (lw_scale (inland, -side), lw_agent_random (agent, -0.8, 0.8));
  double radius = size * lw_agent_random (agent, 0.16, 0.34),
         step = size * lw_agent_random (agent, 0.035, 0.075);
  agent->position = lw_step (agent->position, inland, side * 0.9 * radius);
  LwVec attractor = lw_step (agent->position, out, size);
  LwVec repulsor =
      lw_step (agent->position, lw_turn (out, lw_agent_random (agent, -1, 1)), -size / 2);
  while (lw_agent_spend_token (agent))
    {
      fill_in (coast->field, agent->position, radius, side);
      agent->position = best_neighbour (agent, step, attractor, repulsor, coast->pull);
      radius *= 0.84;
    }
}

/* Some stretches of a coast are ragged, and others sweep. */
static double
raggedness (const Coast *coast, LwVec at)
{
  return 2 * coast->roughness
         * lw_clamp (0.95 + 0.8 * lw_noise (coast->seed + 1, at, 1700), 0.5, 1.3);
}

static void
run_generation (const Coast *coast, double square, int tokens)
{
  g_autoptr (LwGrid) before = lw_grid_copy (coast->field);
  LwHash seed = lw_hash_number (coast->seed, square);
  LwBox box = lw_grid_box (before);
  LwSpan squares = { lw_floor (box.x0 / square), lw_floor (box.y0 / square),
                     lw_floor (box.x1 / square), lw_floor (box.y1 / square) };
  LW_FOR_SPAN (squares, col, row)
    {
      LwVec born = lw_agent_birthplace (seed, col, row, square);
      double inland_by = lw_grid_at (before, born);
      if (fabs (inland_by) > 0.5 * square || !lw_box_holds (box, born))
        continue;
      LwVec inland = lw_unit (lw_grid_slope (before, born)),
            border = lw_step (born, inland, -inland_by);
      double size = square * lw_ease (0.5, 0.4, fabs (inland_by) / square)
                    * lw_min (0.33 * coast->girth / square, 1)
                    * lw_ease (1.3, 0.7, square / coast->girth)
                    * lw_min (raggedness (coast, border), 1.4);
      if (size < 2 * before->cell)
        continue;
      LwAgent agent = lw_agent_start (LW_AGENT_COASTLINE, lw_hash_cell (seed, col, row), border,
                                      MIN (tokens, OWN_TOKENS), coast->trails);
      push_shore (coast, &agent, inland, size);
    }
}

/* Discs alone would leave a shore of arcs. */
static double
fray (LwVec at, double distance, gconstpointer data)
{
  const Coast *coast = data;
  if (fabs (distance) > coast->girth / 5)
    return distance;
  double wavelength = 0.45 * coast->girth, shift = 0;
  for (int octave = 0; wavelength > 2.5 * coast->field->cell; octave++)
    {
      shift += lw_min (0.27 * wavelength, 0.036 * coast->girth)
               * lw_noise (coast->seed + 2 + (LwHash) octave, at, wavelength);
      wavelength /= 2;
    }
  return distance
         + shift * raggedness (coast, at)
               * lw_ease (coast->girth / 5, coast->girth / 10, fabs (distance));
}

/* A corner on the world's edge is not a cape, and stays. */
static LwLine *
round_corners (const LwLine *outline, LwBox world, double radius)
{
  g_autoptr (LwLine) marked = lw_line_new ();
  for (guint i = 0; i < outline->len; i++)
    {
      LwVec point = lw_points (outline)[i];
      if (i > 0 && lw_distance (point, lw_points (outline)[i - 1]) == 0)
        continue;
      lw_line_add (marked, point);
      if (!lw_box_holds (lw_box_grow (world, -1e-3), point))
        lw_line_add (marked, point);
    }
  return lw_line_round (marked, TRUE, radius);
}

LwGrid *
lw_make_coast (const LwRun *run, const LwFeature *feature, GPtrArray *trails)
{
  const LwSettings *settings = &feature->settings;
  double scale = 1; /* a larger world is seen from farther off, and needs larger bays */
  while (scale * USUAL_WORLD < lw_max (run->box.x1, run->box.y1))
    scale *= 2;
  Coast coast = { .seed = lw_feature_seed (feature, run->seed),
                  .roughness = lw_get (settings, "roughness"),
                  .pull = lw_get (settings, "pull"),
                  .girth = lw_clamp (lw_outline_girth (feature->points), ISLET_GIRTH,
                                     scale * FULL_GIRTH),
                  .trails = trails };
  double cell = 2 * run->full_cell, margin = 0.3 * coast.girth + 6 * run->cell;
  if (coast.girth < 40 * cell)
    cell /= 2;
  if (run->rough)
    cell = lw_max (cell, run->cell / 2);
  LwBox box = lw_box_clip (lw_box_grow (lw_line_box (feature->points), margin),
                           lw_box_grow (run->box, margin));
  coast.field =
      lw_grid_new (lw_box_is_empty (box) ? (LwBox){ -cell, -cell, -cell, -cell } : box, cell);

  g_autoptr (LwLine) outline = round_corners (feature->points, run->box,
                                              0.2 * coast.girth * lw_min (4 * coast.roughness, 1));
  /* Far enough that any agent can tell whether the shore is in its square. */
  lw_field_from_outline (coast.field, outline, run->box, scale * FIRST_SQUARE);
  double square = scale * FIRST_SQUARE;
  for (int tokens = lw_get_int (settings, "tokens");
       tokens > 0 && square >= 2 * cell && !lw_job_cancelled (&run->job);
       tokens = tokens >= TOKENS_TO_SPLIT ? tokens / 2 : 0)
    {
      run_generation (&coast, square, tokens);
      lw_field_remeasure (coast.field, scale * FIRST_SQUARE);
      square /= 2;
    }
  lw_grid_map (coast.field, &run->job, fray, &coast);
  return coast.field;
}
