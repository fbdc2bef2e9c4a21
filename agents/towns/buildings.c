/* Puts a building on a lot. One in a terrace takes the lot's own shape, so that rows follow their
 * street round its bends and corners; a detached one is a rectangle in its garden. */
#include "agents/plan.h"
#include "agents/towns/site.h"

#define PARTY_WALL 0.2 /* metres left free at each side of a terrace's lot */
#define FROM_WATER 4.5
#define STEEPEST_PLOT 0.42
#define SMALLEST 34.0 /* m² */
#define NARROWEST 4.4
#define STOREY 3.0
#define ROOF 2.0
#define APRON 4.0 /* metres round it in which its floor meets the ground, on the level */

static double
between (const LwLot *lot, guint nth, double low, double high)
{
  return lw_mix (low, high, lw_random (lot->hash, 10 + nth));
}

static double
breadth (const LwConvex *shape, LwVec direction)
{
  LwVec extent = lw_convex_extent (shape, direction);
  return extent.y - extent.x;
}

static gboolean
holds (const LwConvex *outer, const LwConvex *inner, double margin)
{
  for (int k = 0; k < inner->count; k++)
    if (lw_convex_inside (outer, inner->p[k]) < margin)
      return FALSE;
  return TRUE;
}

/* The metres between its highest and lowest ground; infinite if it cannot stand there. */
static double
unevenness (const LwSite *site, const LwConvex *shape)
{
  LwVec middle = lw_convex_middle (shape);
  double lowest = INFINITY, highest = -INFINITY, guard = 0;
  for (int k = 0; k < shape->count; k++)
    {
      LwVec at = shape->p[k];
      double wettest = lw_min (lw_site_wettest (site, at, shape->p[(k + 1) % shape->count]),
                               lw_site_wettest (site, at, middle));
      if (wettest < FROM_WATER + (site->dry->cell - 4) / 2 || lw_grid_at (site->inside, at) < 1
          || lw_site_district (site, at) == LW_PARK)
        return INFINITY;
      lowest = lw_min (lowest, lw_grid_at (site->ground->height, at));
      highest = lw_max (highest, lw_grid_at (site->ground->height, at));
      guard = lw_max (guard, lw_grid_at (site->ground->guard, at));
    }
  LwBox box = lw_convex_box (shape);
  /* Guarded ground cannot be levelled, so it has to be level already. */
  double allowed =
      guard > 0.05
          ? 0.45
          : lw_min (STEEPEST_PLOT * lw_length ((LwVec){ box.x1 - box.x0, box.y1 - box.y0 }), 7);
  return highest - lowest <= allowed ? highest - lowest : INFINITY;
}

static LwConvex
terraced_body (const LwLot *lot)
{
  double depth = lot->type == LW_WAREHOUSE
                     ? between (lot, 0, 15, 26)
                     : between (lot, 0, 7.5, 10) + 4 * lot->bustle * between (lot, 1, 0.2, 1);
  double setback = lot->bustle > 0.62 || lot->type == LW_WAREHOUSE ? 0 : between (lot, 2, 0.2, 1.6);
  LwConvex body = lw_convex_inset (&lot->shape, PARTY_WALL);
  body = lw_convex_clip (&body, lw_step (lot->front, lot->inward, setback), lot->inward);
  body = lw_convex_clip (&body, lw_step (lot->front, lot->inward, setback + depth),
                         lw_scale (lot->inward, -1));
  return lw_convex_tidy (&body, 2.5);
}

/* Its length along the street, and its depth. */
static LwVec
detached_size (const LwLot *lot)
{
  double width = breadth (&lot->shape, lw_left (lot->inward)),
         depth = breadth (&lot->shape, lot->inward);
  LwVec house = { between (lot, 0, 9, 14), between (lot, 1, 7, 9.5) };
  switch (lot->type)
    {
    case LW_WORKS:
      return (LwVec){ width * between (lot, 0, 0.55, 0.85), depth * between (lot, 1, 0.35, 0.7) };
    case LW_WAREHOUSE:
      return (LwVec){ between (lot, 0, 7, 10), between (lot, 1, 11, 18) };
    case LW_HALL:
      return (LwVec){ 26, 14 };
    case LW_CHURCH:
      return (LwVec){ 12, 25 };
    default:
      return between (lot, 3, 0, 1) < 0.25 ? (LwVec){ house.y, house.x } : house;
    }
}

static LwConvex
detached_body (const LwLot *lot, gboolean askew)
{
  LwVec size = detached_size (lot), along = lw_scale (lw_left (lot->inward), -1);
  double setback =
      lot->type == LW_HOUSE
          ? between (lot, 2, 2, 4) + 5 * lw_ease (0.35, 0.05, lot->bustle) * between (lot, 4, 0, 1)
          : 2;
  double spare = lw_max (breadth (&lot->shape, along) - size.x - 5, 0);
  for (int n = 0; n < 12; n++)
    {
      int rank = n / 3;
      double scale = 1 - 0.11 * rank,
             aside = n == 0 ? spare * between (lot, 5, -0.3, 0.3) : 2.5 * (n % 3 - 1);
      LwVec centre =
          lw_step (lw_step (lot->front, lot->inward, (rank ? 1.6 : setback) + scale * size.y / 2),
                   along, aside);
      LwConvex body = lw_convex_rectangle (
          centre, lw_turn (along, askew && n == 0 ? between (lot, 6, -0.1, 0.1) : 0),
          scale * size.x, scale * size.y);
      if (holds (&lot->shape, &body, 1))
        return body;
    }
  return (LwConvex){ 0 };
}

/* The side that faces away from the street most squarely. */
static int
back_of (const LwConvex *body, LwVec inward)
{
  for (int k = 0; k < body->count; k++)
    if (lw_dot (lw_left (lw_unit (lw_sub (body->p[(k + 1) % body->count], body->p[k]))), inward)
        < -0.97)
      return k;
  return -1;
}

/* A church's is its tower. */
static void
add_wing (const LwSite *site, const LwLot *lot, LwBuilding *building)
{
  const LwConvex *body = &building->body;
  int back = back_of (body, lot->inward);
  gboolean is_tower = lot->type == LW_CHURCH;
  if (back >= 0 && (is_tower || between (lot, 7, 0, 1) < 0.3 + 0.4 * lot->bustle))
    {
      LwVec a = body->p[back], b = body->p[(back + 1) % body->count],
            along = lw_unit (lw_sub (a, b));
      double length = lw_distance (a, b),
             width = length * (is_tower ? 0.6 : between (lot, 8, 0.42, 0.58));
      double depth = is_tower ? width
                              : between (lot, 9, 3.5, 7)
                                    * (lot->terraced           ? 1 + lot->bustle
                                       : lot->type == LW_WORKS ? 2
                                                               : 0.9);
      double aside =
          is_tower ? 0 : ((length - width) / 2 - 0.4) * (between (lot, 10, 0, 1) < 0.5 ? 1 : -1);
      LwConvex wing = lw_convex_rectangle (
          lw_step (lw_step (lw_between (a, b, 0.5), along, aside), lw_left (along), depth / 2),
          along, width, depth);
      if (width > 3 && holds (&lot->shape, &wing, lot->terraced ? PARTY_WALL : 1)
          && isfinite (unevenness (site, &wing)))
        building->wing = wing;
    }
}

/* The wing's first side lies on a side of the body. */
void
lw_building_draw_outline (LwBuilding *building)
{
  const LwConvex *body = &building->body, *wing = &building->wing;
  building->outline = lw_line_new ();
  for (int k = 0; k < body->count; k++)
    {
      gboolean joins = wing->count > 0
                       && lw_segment_distance (lw_between (wing->p[0], wing->p[1], 0.5), body->p[k],
                                               body->p[(k + 1) % body->count])
                              < 0.05;
      lw_line_add (building->outline, body->p[k]);
      for (int i = 1; i <= wing->count && joins; i++)
        lw_line_add (building->outline, wing->p[i % wing->count]);
    }
}

static int
count_storeys (const LwLot *lot)
{
  static const int usual[LW_BUILDING_TYPES] = {
    [LW_HALL] = 5, [LW_CHURCH] = 6, [LW_WORKS] = 2, [LW_WAREHOUSE] = 2
  };
  return usual[lot->type] ? usual[lot->type] + (int) between (lot, 11, 0, 1.8)
                          : 1 + (int) (between (lot, 11, 0, 1.6) + 2.8 * lot->bustle * lot->bustle);
}

/* Under a line of sight it is built lower, or not at all. */
static gboolean
duck (const LwSite *site, LwBuilding *building)
{
  g_autoptr (GPtrArray) near = lw_claims_near (site->claims, lw_line_box (building->outline));
  LW_FOR_EACH (const LwClaim, claim, near)
    {
      if (lw_meeting (LW_USE_BUILDING, claim->use) != LW_MEET_DUCK)
        continue;
      gboolean under =
          lw_line_nearest (building->outline, TRUE, claim->from).distance < claim->radius
          || lw_line_holds (building->outline, claim->from);
      for (guint i = 0; i < building->outline->len; i++)
        {
          double t = 0;
          LwVec a = lw_points (building->outline)[i],
                b = lw_points (building->outline)[(i + 1) % building->outline->len];
          under |= lw_claim_distance (claim, a) < 0
                   || lw_segments_cross (a, b, claim->from, claim->to, &t);
        }
      while (under && building->height > ROOF
             && building->floor + building->height > lw_min (claim->heights[0], claim->heights[1]))
        building->height -= STOREY;
    }
  return building->height > ROOF;
}

gboolean
lw_build_on_lot (const LwSite *site, const LwLot *lot, LwTown *town)
{
  LwBuilding building = { .body = lot->terraced ? terraced_body (lot)
                                                : detached_body (lot, site->style == LW_ORGANIC
                                                                          && lot->bustle < 0.25),
                          .facing = lw_scale (lot->inward, -1),
                          .type = lot->type,
                          .detached = !lot->terraced,
                          .height = STOREY * count_storeys (lot) + ROOF,
                          .hash = lot->hash };
  const LwConvex *body = &building.body;
  double area = lw_convex_area (body);
  if (area < SMALLEST || body->count < 4
      || area / lw_max (breadth (body, lot->inward), breadth (body, lw_left (lot->inward)))
             < NARROWEST
      || lw_convex_extent (body, lot->inward).x - lw_dot (lot->front, lot->inward) > 10)
    return FALSE;
  double uneven = unevenness (site, body);
  if (isinf (uneven))
    return FALSE;
  building.floor = lw_grid_at (site->ground->height, lw_convex_middle (body));
  add_wing (site, lot, &building);
  lw_building_draw_outline (&building);
  if (!duck (site, &building))
    {
      g_array_unref (building.outline);
      return FALSE;
    }
  town->size++;
  /* Its place is still kept free, so that no tree comes up where a house was deleted. */
  if (lw_claims_bar (site->plan->edits, LW_USE_BUILDING, building.outline))
    {
      g_ptr_array_add (town->vacated, building.outline);
      lw_site_claim (site, town, (LwClaim){ .use = LW_USE_BUILDING, .outline = building.outline });
      return TRUE;
    }
  lw_town_add_building (town, building);
  lw_site_claim (site, town,
                 (LwClaim){ .use = LW_USE_BUILDING,
                            .outline = building.outline,
                            .heights = { building.floor },
                            .earthwork = LW_EARTH_LEVEL,
                            .reach = APRON + 1.5 * uneven });
  return TRUE;
}
