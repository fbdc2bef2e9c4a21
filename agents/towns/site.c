#include "agents/towns/site.h"

#include "agents/noise.h"
#include "agents/plan.h"
#include "layers/geometry/field.h"

#define FINEST_CELL 4.0
#define MOST_CELLS 5e5
#define FAR_FROM_WATER 200.0
#define SMALLEST_SQUARE 8.0
#define SQUARE_FALL 2.2 /* metres from its middle to its edge */
#define ON_A_ROAD 0.9   /* what a centre gains by it, against 1 for lying deep in the outline */

static void
measure_water (LwSite *site)
{
  const LwSurvey *ground = site->ground;
  site->dry = lw_grid_copy (ground->bank);
  lw_field_remeasure (site->dry, FAR_FROM_WATER);
  /* The survey's own distance also sees streams that pass between the samples. */
  LW_FOR_CELLS (site->dry, i)
    if (ground->bank->v[i] < LW_BANK_REACH)
      site->dry->v[i] = MIN (site->dry->v[i], ground->bank->v[i]);
}

static void
take_away (LwGrid *field, const LwLine *outline, LwBox world)
{
  if (!lw_boxes_touch (lw_line_box (outline), lw_grid_box (field)))
    return;
  g_autoptr (LwGrid) other = lw_grid_like (field);
  lw_field_from_outline (other, outline, world, 5000);
  LW_FOR_CELLS (other, i)
    field->v[i] = MIN (field->v[i], -other->v[i]);
}

static void
measure_outline (LwSite *site, const LwRun *run, const GPtrArray *cities, guint index)
{
  g_autoptr (GPtrArray) districts = lw_world_collect (run->world, &lw_kind_district);
  site->inside = lw_grid_like (site->dry);
  lw_field_from_outline (site->inside, ((const LwFeature *) cities->pdata[index])->points, run->box,
                         5000);
  for (guint n = index + 1; n < cities->len; n++)
    take_away (site->inside, ((const LwFeature *) cities->pdata[n])->points, run->box);
  LW_FOR_CELLS (site->inside, i)
    {
      LwVec at = lw_grid_position_of (site->inside, i);
      double from_edge =
          lw_min (lw_min (at.x, run->box.x1 - at.x), lw_min (at.y, run->box.y1 - at.y));
      site->inside->v[i] = (float) lw_min (site->inside->v[i], from_edge);
    }
  site->girth = lw_grid_highest (site->inside);
  site->open = lw_grid_copy (site->inside);
  LW_FOR_EACH (LwFeature, district, districts)
    {
      if (!lw_boxes_touch (lw_line_box (district->points), lw_grid_box (site->inside)))
        continue;
      g_ptr_array_add (site->drawn, district);
      if (lw_get_int (&district->settings, "type") == LW_PARK
          && lw_get_int (&district->settings, "leads"))
        take_away (site->open, district->points, run->box);
    }
}

typedef struct
{
  LwSite *site;

  LwVec middle;
  double best;
  LwVec axis; /* of the road that the best lies on; zero if the outline is to decide */
} Contest;

/* Deep inside the outline, on gentle ground, and near water but not at its edge. */
static gboolean
try_centre (Contest *contest, LwVec at, double merit)
{
  LwSite *site = contest->site;
  double dry = lw_grid_at (site->dry, at), open = lw_grid_at (site->open, at);
  if (open < 4 || dry < 10)
    return FALSE;
  double steepness = lw_length (lw_grid_slope (site->broad, at)) / site->max_grade;
  double score =
      merit
      + (lw_grid_at (site->inside, at) - 0.3 * lw_distance (at, contest->middle)) / site->girth
      - 0.6 * lw_min (steepness * steepness, steepness)
      + 0.8 * lw_ease (10, 30 + 0.15 * lw_min (site->girth, 400), lw_min (dry, 2 * open));
  LW_FOR_EACH (const LwFeature, district, site->drawn)
    if (lw_get_int (&district->settings, "type") == LW_CENTRE
        && lw_get_int (&district->settings, "leads") && lw_line_holds (district->points, at))
      score += 3 - lw_distance (at, lw_feature_middle (district)) / 100;
  if (steepness >= 4.5 || score <= contest->best)
    return FALSE;
  contest->best = score;
  contest->axis = (LwVec){ 0, 0 };
  site->centre = at;
  return TRUE;
}

/* A town grows where the roads are, and best where they meet. */
static gboolean
choose_centre (LwSite *site, LwVec middle)
{
  Contest contest = { site, middle, -INFINITY };
  LwSpan span = { 0, 0, (site->inside->cols - 1) / 2, (site->inside->rows - 1) / 2 };
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (site->inside, 2 * col, 2 * row);
      if (lw_grid_at (site->open, at) >= 4
          && !lw_claims_nearest (site->claims, LW_USE_STREET, LW_MEET_JUNCTION, at, 25))
        try_centre (&contest, at, 0);
    }
  LW_FOR_EACH (const LwRoad, road, site->plan->roads)
    for (guint i = 0; i < road->way->line->len && road->way->class != LW_WAY_PATH && !road->follows;
         i++)
      {
        const LwWay *way = road->way;
        const LwStation *station = &lw_stations (way)[i];
        LwVec at = lw_points (way->line)[i];
        gboolean is_end = i == 0 || i + 1 == way->line->len, meets = station->joined && is_end;
        if (station->carriage == LW_ON_GROUND && lw_box_holds (lw_grid_box (site->inside), at)
            && try_centre (&contest, at,
                           ON_A_ROAD * (way->class == LW_WAY_HIGHWAY ? 0.3 : 1) + 0.15 * meets
                               + 0.15 * is_end)
            && (site->style != LW_GRID || MIN (i, way->line->len - i) * LW_WAY_STEP > site->girth))
          contest.axis = lw_unit (lw_sub (lw_points (way->line)[MIN (i + 50, way->line->len - 1)],
                                          lw_points (way->line)[MAX (i, 50) - 50]));
      }
  if (lw_length (contest.axis) > 0)
    site->axis = contest.axis;
  return contest.best > -INFINITY;
}

gboolean
lw_site_survey (LwSite *site, const LwRun *run, const LwPlan *plan, const GPtrArray *cities,
                guint index, LwBox box)
{
  const LwFeature *city = cities->pdata[index];
  const LwSettings *settings = &city->settings;
  *site = (LwSite){ .plan = plan,
                    .seed = lw_feature_seed (city, run->seed),
                    .style = lw_get_int (settings, "style"),
                    .density = lw_get (settings, "density"),
                    .max_grade = lw_get (settings, "max-grade"),
                    .drawn = g_ptr_array_new () };
  if (lw_box_is_empty (box))
    return FALSE;
  site->ground =
      lw_survey_new (plan, &run->job, box, FINEST_CELL * run->cell / run->full_cell, MOST_CELLS);
  site->claims = lw_claims_part (plan->claims, box);
  site->broad = lw_grid_blur (site->ground->height, 14);
  measure_water (site);
  measure_outline (site, run, cities, index);
  const LwVec *p = lw_points (city->points);
  for (guint i = 0; i < city->points->len; i++)
    {
      LwVec side = lw_sub (p[(i + 1) % city->points->len], p[i]);
      if (lw_length (side) > lw_length (site->axis))
        site->axis = side;
    }
  site->axis = lw_unit (site->axis);
  if (!choose_centre (site, lw_feature_middle (city)))
    return FALSE;
  site->square = lw_min (lw_clamp (9 + 0.06 * site->girth, 12, 38),
                         0.6
                             * lw_min (lw_grid_at (site->dry, site->centre),
                                       2 * lw_grid_at (site->open, site->centre)));
  /* It is not levelled, so it is only as large as the level ground there. */
  for (int k = 0; k < 8; k++)
    while (site->square > SMALLEST_SQUARE
           && fabs (lw_grid_at (site->ground->height,
                                lw_step (site->centre, lw_heading (k * LW_TURN / 8), site->square))
                    - lw_grid_at (site->ground->height, site->centre))
                  > SQUARE_FALL)
      site->square -= 1;
  lw_place_districts (site);
  return TRUE;
}

void
lw_site_clear (LwSite *site)
{
  g_clear_pointer (&site->ground, lw_survey_free);
  g_clear_pointer (&site->claims, lw_claims_free);
  lw_grid_free (site->broad);
  lw_grid_free (site->dry);
  lw_grid_free (site->inside);
  lw_grid_free (site->open);
  lw_grid_free (site->zones);
  g_ptr_array_unref (site->drawn);
}

double
lw_site_bustle (const LwSite *site, LwVec at)
{
  double to_edge = lw_max (lw_grid_at (site->inside, at), 0),
         core = to_edge / (to_edge + lw_distance (at, site->centre) + 1);
  double size = lw_mix (0.55, 1, lw_ease (60, 300, site->girth));
  return lw_clamp (size * (0.25 + 1.25 * site->density)
                       * (0.14 + 1.05 * core + 0.14 * lw_noise (site->seed + 1, at, 170)),
                   0, 1);
}

double
lw_site_hilliness (const LwSite *site, LwVec at)
{
  return lw_ease (0.7, 1.7, lw_length (lw_grid_slope (site->broad, at)) / site->max_grade);
}

double
lw_site_wettest (const LwSite *site, LwVec from, LwVec to)
{
  double least = INFINITY;
  int pieces = MAX (lw_ceil (lw_distance (from, to) / 2), 1);
  for (int n = 1; n <= pieces; n++)
    least = lw_min (least, lw_grid_at (site->dry, lw_between (from, to, (double) n / pieces)));
  return least;
}

void
lw_site_claim (const LwSite *site, LwTown *town, LwClaim claim)
{
  claim.source = town->source;
  lw_claims_add (site->claims, claim);
  g_array_append_val (town->claims, claim);
}

void
lw_site_add_parcel (const LwSite *site, LwTown *town, LwUse use, LwLine *outline)
{
  LwClaim claim = { .use = use, .outline = outline };
  if (lw_claims_bar (site->plan->edits, LW_USE_GARDEN, outline))
    {
      lw_claims_add (site->claims, claim);
      g_ptr_array_add (town->vacated, outline);
      return;
    }
  lw_town_add_parcel (
      town, (LwParcel){ use, outline, .hash = lw_hash_point (site->seed, lw_points (outline)[0]) });
  lw_site_claim (site, town, claim);
}
