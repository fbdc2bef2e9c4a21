#include "agents/explore/measures/ground.h"

#include "agents/explore/measures/scales.h"
#include "layers/geometry/field.h"

#define BUILDABLE_GRADE 0.15 /* a town's steepest street, unless it is given another */
#define WALKABLE_GRADE 0.466 /* 25° */
#define BEND_CELLS 8         /* of the finished plan, over which a change of slope is taken */
#define USUAL_BEND 0.3
#define USUAL_RELIEF 300.0 /* metres */
#define MOST_RIVERS 4.0    /* km in a km² */
#define SHORE_STEP_CELLS 8 /* of the finished plan */
#define CHORD_STEPS 12
#define DAMP 0.9          /* the moisture beside a stream */
#define MOST_WINDING 0.45 /* the share of a shore's length that its chords cut off */
#define BEACH_REACH 30.0  /* metres from a beach agent's step */

/* What is lost as the cell doubles, fitted to pairs of rough and finished plans. */
typedef struct
{
  double slope_gain, least_slope; /* the second stands for the small valleys of the lowland */
  double bend_gain, bend_power;
  double river_gain, coast_gain;
  double drying; /* coarse cells spread the damp of streams too far */
} Allowance;

static const Allowance allowances[] = {
  { 1, 0, 1, 1, 1, 1, 0 }, /* the finished plan */
  { 1, 0.02, 1, 0.95, 1.05, 1.03, 0.03 },
  { 1, 0.045, 1.03, 0.9, 1.1, 1.1, 0.1 },
  { 1.06, 0.062, 1.04, 0.84, 1.2, 1.46, 0.29 },
  { 1.2, 0.07, 1.1, 0.8, 1.2, 2.6, 0.73 },
  { 1.28, 0.08, 1.1, 0.76, 1.2, 6, 1.33 },
};

typedef struct
{
  const LwPlan *plan;
  const LwGrid *area;
  const LwGrid *height;
  double full_cell;
  const Allowance *allowance;
} Survey;

static gboolean
is_dry (const LwLand *land, gsize i)
{
  return land->shore->v[i] > 0
         && lw_waters_lake_at (land->waters, lw_grid_position_of (land->shore, i), 0) < 0;
}

/* From the slopes to either side, and not across the sample, which would call a crest level. */
static double
slope_at (const Survey *survey, int col, int row)
{
  const LwGrid *height = survey->height;
  double here = lw_grid_get (height, col, row), squares = 0;
  for (int way = -1; way <= 1; way += 2)
    squares += lw_square (lw_grid_get (height, col + way, row) - here)
               + lw_square (lw_grid_get (height, col, row + way) - here);
  return sqrt (squares / 2 * lw_square (survey->allowance->slope_gain / height->cell)
               + lw_square (survey->allowance->least_slope));
}

static double
bend_at (const Survey *survey, int col, int row)
{
  const LwGrid *height = survey->height;
  int reach = MAX ((int) (BEND_CELLS * survey->full_cell / height->cell), 1);
  double twice = 2 * lw_grid_get (height, col, row);
  return (fabs (lw_grid_get (height, col - reach, row) + lw_grid_get (height, col + reach, row)
                - twice)
          + fabs (lw_grid_get (height, col, row - reach) + lw_grid_get (height, col, row + reach)
                  - twice))
         / (reach * height->cell);
}

/* Returns the area of the land, in m². A sample on the grid's edge stands for half a cell. */
static double
measure_land (const Survey *survey, double *measures)
{
  const LwLand *land = survey->plan->land;
  const LwGrid *height = survey->height;
  double all = 0, dry = 0, bend = 0, buildable = 0, walkable = 0, moisture = 0, frozen = 0;
  double lowest = INFINITY, highest = -INFINITY;
  LwSpan span = { 0, 0, height->cols - 1, height->rows - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      gsize i = lw_grid_index (height, col, row);
      double weight = (col % span.col1 ? 1 : 0.5) * (row % span.row1 ? 1 : 0.5);
      all += survey->area->v[i] > 0 ? weight : 0;
      if (survey->area->v[i] <= 0 || !is_dry (land, i))
        continue;
      double slope = slope_at (survey, col, row);
      dry += weight;
      bend += weight * bend_at (survey, col, row);
      buildable += weight * (slope < BUILDABLE_GRADE);
      walkable += weight * (slope < WALKABLE_GRADE);
      moisture += weight * lw_grid_at (land->moisture, lw_grid_position (height, col, row));
      frozen += weight * (land->temperature < land->cooling * height->v[i]);
      lowest = lw_min (lowest, height->v[i]);
      highest = lw_max (highest, height->v[i]);
    }
  measures[LW_GROUND_LAND] = lw_share (dry, all);
  measures[LW_GROUND_RUGGEDNESS] =
      bend > 0 ? lw_against (survey->allowance->bend_gain
                                 * lw_pow (bend / dry / USUAL_BEND, survey->allowance->bend_power),
                             1)
               : 0;
  measures[LW_GROUND_RELIEF] =
      dry > 0 ? lw_share (highest - lowest, highest - lowest + USUAL_RELIEF) : 0;
  measures[LW_GROUND_BUILDABLE] = lw_share (buildable, dry);
  measures[LW_GROUND_WALKABLE] = lw_share (walkable, dry);
  measures[LW_GROUND_MOISTURE] =
      lw_share (moisture - survey->allowance->drying * (DAMP * dry - moisture), dry);
  measures[LW_GROUND_SNOW] = lw_share (frozen, dry);
  return dry * lw_square (height->cell);
}

/* An outline of the land also runs along the edge of the plan, where there is no shore. */
static gboolean
is_measured_shore (const Survey *survey, LwVec at)
{
  return lw_box_holds (lw_box_grow (survey->plan->land->box, -survey->height->cell / 2), at)
         && lw_grid_at (survey->area, at) > 0;
}

/* A new index of the beach agents' steps. The sand itself is too narrow for a rough plan's grid. */
static LwBuckets *
index_beaches (const LwLand *land, double reach)
{
  LwBuckets *steps = lw_buckets_new (land->box, 8 * reach);
  LW_FOR_EACH (const LwTrail, trail, land->trails)
    for (guint i = 0; trail->kind == LW_AGENT_BEACH && i < trail->line->len; i++)
      lw_buckets_add (
          steps, lw_box_around (lw_points (trail->line)[i], lw_points (trail->line)[i], reach), 0);
  return steps;
}

static void
measure_shore (const Survey *survey, double *measures)
{
  const LwLand *land = survey->plan->land;
  g_autoptr (GPtrArray) outlines = lw_field_outlines (land->shore);
  LwBuckets *beaches = index_beaches (land, BEACH_REACH);
  double steps = 0, sandy = 0, chords = 0, arcs = 0;
  LW_FOR_EACH (LwLine, outline, outlines)
    {
      lw_line_add (outline, lw_points (outline)[0]);
      g_autoptr (LwLine) even = lw_line_resample (outline, SHORE_STEP_CELLS * survey->full_cell);
      const LwVec *p = lw_points (even);
      guint count = even->len - 1;
      for (guint i = 0; i < count; i++)
        {
          if (!is_measured_shore (survey, p[i]))
            continue;
          g_autoptr (GArray) near = lw_buckets_find (beaches, lw_box_around (p[i], p[i], 0));
          steps++;
          sandy += near->len > 0;
          /* An islet counts as wholly winding, and no more. */
          guint last = i + MIN (CHORD_STEPS, MAX (count / 3, 1));
          if (!is_measured_shore (survey, p[last % count]))
            continue;
          chords += lw_distance (p[i], p[last % count]);
          for (guint k = i; k < last; k++)
            arcs += lw_distance (p[k % count], p[(k + 1) % count]);
        }
    }
  lw_buckets_free (beaches);
  measures[LW_GROUND_COAST] =
      lw_share (survey->allowance->coast_gain * (arcs - chords), MOST_WINDING * arcs);
  measures[LW_GROUND_BEACHES] = lw_share (sandy, steps);
}

static double
river_length (const Survey *survey)
{
  double length = 0;
  LW_FOR_EACH (const LwReach, reach, survey->plan->streams->waters->reaches)
    for (guint i = 1; i < reach->nodes->len; i++)
      if (lw_grid_at (survey->area, lw_nodes (reach)[i].at) > 0)
        length += lw_distance (lw_nodes (reach)[i - 1].at, lw_nodes (reach)[i].at)
                  * (reach->source ? 1 : survey->allowance->river_gain);
  return length;
}

void
lw_measure_ground (const LwPlan *plan, const LwGrid *area, double measures[LW_GROUND_MEASURES])
{
  g_autoptr (LwGrid) height = lw_grid_copy (plan->land->height);
  g_autoptr (LwGrid) guard = lw_grid_like (height);
  LwTile edited = { .window = lw_window_of_grid (height), .height = height->v, .guard = guard->v };
  lw_strokes_apply (plan->strokes, NULL, &edited);
  lw_constraints_shape (plan->constraints, plan->land->seed, &edited);

  Survey survey = { plan, area, height, lw_plan_cell_of (plan->world), allowances };
  for (guint n = 1; n < G_N_ELEMENTS (allowances) && survey.full_cell * (1 << n) <= height->cell;
       n++)
    survey.allowance++;
  double land = measure_land (&survey, measures);
  measure_shore (&survey, measures);
  measures[LW_GROUND_RIVERS] = lw_share (1000 * river_length (&survey), MOST_RIVERS * land);
}
