#include "agents/explore/measures/town.h"

#include "agents/explore/measures/scales.h"

#define MOST_BUILT 0.3    /* of the ground */
#define MOST_STREETS 30.0 /* km in a km² */
#define MOST_GREEN 0.7
#define MOST_DEAD_ENDS (2.0 / 3) /* of the ends and junctions together */
#define LOWEST_HOUSES 4.0        /* metres */
#define HIGHEST_HOUSES 14.0
#define STEEPEST_STREETS 0.12

/* Without the house that stands in it. */
static double
open_area (const LwTown *town, const LwLine *lot)
{
  g_autoptr (GArray) near = lw_buckets_find (town->index, lw_line_box (lot));
  double area = fabs (lw_line_area (lot));
  for (guint n = 0; n < near->len; n++)
    {
      const LwLine *roof =
          g_array_index (town->buildings, LwBuilding, g_array_index (near, guint, n)).outline;
      if (lw_line_holds (lot, lw_box_centre (lw_line_box (roof))))
        area -= fabs (lw_line_area (roof));
    }
  return lw_max (area, 0);
}

static void
measure_lots (const LwTown *town, double area, double *measures)
{
  double roofs = 0, volume = 0, green = 0;
  for (guint n = 0; n < town->buildings->len; n++)
    {
      const LwBuilding *building = &g_array_index (town->buildings, LwBuilding, n);
      double roof = fabs (lw_line_area (building->outline));
      roofs += roof;
      volume += roof * building->height;
    }
  for (guint n = 0; n < town->parcels->len; n++)
    {
      const LwParcel *parcel = &g_array_index (town->parcels, LwParcel, n);
      if (parcel->use == LW_USE_PARK || parcel->use == LW_USE_GARDEN)
        green += open_area (town, parcel->outline);
    }
  measures[LW_TOWN_BUILT] = lw_share (roofs, MOST_BUILT * area);
  measures[LW_TOWN_HEIGHT] =
      lw_share (volume - LOWEST_HOUSES * roofs, (HIGHEST_HOUSES - LOWEST_HOUSES) * roofs);
  measures[LW_TOWN_GREEN] = lw_share (green, MOST_GREEN * area);
}

static void
measure_streets (const LwTown *town, double area, double *measures)
{
  double length = 0, climb = 0;
  LwVec order = { 0, 0 };
  LW_FOR_EACH (const LwWay, street, town->streets)
    for (guint i = 1; i < street->line->len; i++)
      {
        LwVec piece = lw_sub (lw_points (street->line)[i], lw_points (street->line)[i - 1]);
        length += lw_length (piece);
        climb += fabs (lw_way_heights (street)[i] - lw_way_heights (street)[i - 1]);
        /* Four times the angle is the same for all four directions of a grid. */
        order = lw_step (order, lw_heading (4 * lw_atan2 (piece.y, piece.x)), lw_length (piece));
      }
  measures[LW_TOWN_STREETS] = lw_share (1000 * length, MOST_STREETS * area);
  measures[LW_TOWN_REGULARITY] = lw_share (lw_length (order), length);
  measures[LW_TOWN_STEEPNESS] = lw_share (climb, STEEPEST_STREETS * length);
}

typedef struct
{
  LwVec at;
  int arms;
} Corner;

static int
by_place (gconstpointer first, gconstpointer second)
{
  LwVec a = ((const Corner *) first)->at, b = ((const Corner *) second)->at;
  return a.x != b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

static gboolean
is_on_road (const LwClaims *claims, LwVec at)
{
  g_autoptr (GPtrArray) near = lw_claims_near (claims, lw_box_around (at, at, 0));
  LW_FOR_EACH (const LwClaim, claim, near)
    if (claim->use == LW_USE_ROAD && lw_claim_distance (claim, at) <= 0)
      return TRUE;
  return FALSE;
}

/* Streets that meet share a point exactly. */
static void
measure_junctions (const LwTown *town, const LwClaims *claims, double *measures)
{
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (Corner));
  LW_FOR_EACH (const LwWay, street, town->streets)
    for (guint i = 0; i < street->line->len; i++)
      {
        Corner corner = { lw_points (street->line)[i], (i > 0) + (i + 1 < street->line->len) };
        g_array_append_val (corners, corner);
      }
  g_array_sort (corners, by_place);
  double ends = 0, junctions = 0, crossroads = 0;
  for (guint n = 0; n < corners->len;)
    {
      Corner corner = g_array_index (corners, Corner, n++);
      gboolean ending = corner.arms == 1;
      for (; n < corners->len && by_place (&corner, &g_array_index (corners, Corner, n)) == 0; n++)
        corner.arms += g_array_index (corners, Corner, n).arms;
      corner.arms += ending && is_on_road (claims, corner.at) ? 2 : 0;
      ends += corner.arms == 1;
      junctions += corner.arms >= 3;
      crossroads += corner.arms >= 4;
    }
  measures[LW_TOWN_CROSSROADS] = lw_share (crossroads, junctions);
  measures[LW_TOWN_DEAD_ENDS] = lw_share (ends, MOST_DEAD_ENDS * (ends + junctions));
}

void
lw_measure_town (const LwTown *town, double area, const LwClaims *claims,
                 double measures[LW_TOWN_MEASURES])
{
  measure_lots (town, area, measures);
  measure_streets (town, area, measures);
  measure_junctions (town, claims, measures);
}
