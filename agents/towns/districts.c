/* Districts: first as rough regions, which the street agents heed, and then block by block. */
#include "agents/noise.h"
#include "agents/plan.h"
#include "agents/towns/blocks.h"
#include "layers/geometry/field.h"

#define TOWN_GIRTH 150.0 /* metres, below which a place is all housing */
#define CITY_GIRTH 260.0 /* from which it has industry */
#define QUAYSIDE 75.0
#define NAVIGABLE 9.0 /* metres from a river's bank to its middle */
#define BEHIND_STREET 42.0
#define LARGEST_BLOCK 6e4 /* m², above which a block is open country */
#define PARK_SHARE 0.045
#define SMALLEST_DISTRICT 400.0

static double
harbour_radius (const LwSite *site)
{
  return 60 + 0.4 * site->girth;
}

static double
works_radius (const LwSite *site)
{
  return 0.42 * site->girth;
}

/* The shore nearest to the centre; or failing a shore, the lowest reach of a broad river. */
static LwVec
place_harbour (const LwSite *site)
{
  LwVec best = { NAN, NAN };
  double least = INFINITY;
  LW_FOR_CELLS (site->dry, i)
    {
      LwVec at = lw_grid_position_of (site->dry, i);
      gboolean still = site->ground->still->v[i] > 0;
      if (site->dry->v[i] > -NAVIGABLE || site->inside->v[i] < (still ? -45 : 70)
          || (!still && site->girth < CITY_GIRTH))
        continue;
      double cost = still ? lw_distance (at, site->centre)
                          : 1e5 + 1e3 * site->ground->level->v[i] + site->inside->v[i];
      best = cost < least ? at : best;
      least = lw_min (least, cost);
    }
  return best;
}

/* On level ground toward the edge, downwind, and by a road if there is one. */
static LwVec
place_works (const LwSite *site)
{
  LwVec best = { NAN, NAN };
  double most = -INFINITY;
  for (gsize i = 0; i < lw_grid_count (site->open) && site->girth >= CITY_GIRTH; i += 13)
    {
      LwVec at = lw_grid_position_of (site->open, i), out = lw_sub (at, site->centre);
      if (fabs (site->open->v[i] - 0.55 * works_radius (site)) > 20 || site->dry->v[i] < 40
          || lw_length (out) < 0.8 * site->girth
          || lw_distance (at, site->harbour) < harbour_radius (site) + 0.5 * works_radius (site))
        continue;
      double score =
          0.5 * lw_dot (lw_unit (out), site->plan->land->wind)
          - 12 * lw_length (lw_grid_slope (site->plan->land->height, at))
          + (lw_claims_nearest (site->claims, LW_USE_STREET, LW_MEET_JUNCTION, at, 70) != NULL);
      best = score > most ? at : best;
      most = lw_max (most, score);
    }
  return best;
}

/* A kind of district that the designer drew is not made a second time. */
void
lw_place_districts (LwSite *site)
{
  gboolean drawn[LW_DISTRICT_TYPES] = { FALSE };
  LW_FOR_EACH (const LwFeature, district, site->drawn)
    drawn[lw_get_int (&district->settings, "type")] |=
        lw_get_int (&district->settings, "leads")
        && lw_grid_at (site->inside, lw_feature_middle (district)) > 0;
  site->harbour = drawn[LW_HARBOUR] ? (LwVec){ NAN, NAN } : place_harbour (site);
  site->works = drawn[LW_INDUSTRY] ? (LwVec){ NAN, NAN } : place_works (site);
}

static int
drawn_zone (const LwSite *site, LwVec at)
{
  for (guint n = site->drawn->len; n > 0; n--)
    {
      const LwFeature *district = site->drawn->pdata[n - 1];
      if (lw_line_holds (district->points, at)
          && (site->zones || lw_get_int (&district->settings, "leads")))
        return LW_DISTRICT_TYPES + (int) n - 1;
    }
  return -1;
}

static LwDistrictType
rough_district (const LwSite *site, LwVec at)
{
  if (lw_distance (at, site->harbour) < harbour_radius (site)
      && lw_grid_at (site->dry, at) < (site->girth < TOWN_GIRTH ? 30 : QUAYSIDE))
    return LW_HARBOUR;
  if (lw_distance (at, site->works) < works_radius (site))
    return LW_INDUSTRY;
  double core = site->girth < TOWN_GIRTH
                    ? 0
                    : site->square + site->girth * lw_mix (0.16, 0.42, site->density);
  return lw_distance (at, site->centre) < core ? LW_CENTRE : LW_HOUSING;
}

static LwDistrictType
type_of (const LwSite *site, int zone)
{
  return zone < LW_DISTRICT_TYPES
             ? zone
             : lw_get_int (
                 &((const LwFeature *) site->drawn->pdata[zone - LW_DISTRICT_TYPES])->settings,
                 "type");
}

LwDistrictType
lw_site_district (const LwSite *site, LwVec at)
{
  int zone =
      site->zones ? (int) site->zones->v[lw_grid_nearest (site->zones, at)] : drawn_zone (site, at);
  return zone >= 0 ? type_of (site, zone) : rough_district (site, at);
}

static void
zone_block (LwSite *site, const LwBlock *block, LwTown *town)
{
  LwBox box = lw_line_box (block->outline);
  LwVec middle = lw_box_centre (box);
  LwDistrictType type = rough_district (site, middle);
  /* A block that a stream runs through is the likeliest to be left green. */
  double chance = PARK_SHARE * (lw_grid_at (site->dry, middle) < 15 ? 5 : 1);
  if (type == LW_HOUSING && site->girth >= TOWN_GIRTH && block->area > 3000 && block->area < 25000
      && lw_site_bustle (site, middle) > 0.25 && drawn_zone (site, middle) < 0
      && lw_grid_at (site->dry, middle) > -3
      && lw_random (lw_hash_point (site->seed, middle), 0) < chance)
    {
      type = LW_PARK;
      lw_site_add_parcel (site, town, LW_USE_PARK, lw_line_copy (block->outline));
    }
  LwSpan span = lw_grid_span (site->zones, box);
  LW_FOR_SPAN (span, col, row)
    if (lw_line_holds (block->outline, lw_grid_position (site->zones, col, row)))
      site->zones->v[lw_grid_index (site->zones, col, row)] = (float) type;
}

static void
zone_along_streets (LwSite *site, const LwBlock *block)
{
  for (guint n = 0; n < block->outline->len; n += 2)
    {
      LwVec point = lw_points (block->outline)[n];
      LwSpan span = lw_grid_span (site->zones, lw_box_around (point, point, BEHIND_STREET));
      LW_FOR_SPAN (span, col, row)
        {
          LwVec at = lw_grid_position (site->zones, col, row);
          float *zone = &site->zones->v[lw_grid_index (site->zones, col, row)];
          if (*zone < 0 && lw_distance (at, point) < BEHIND_STREET)
            *zone = (float) rough_district (site, at);
        }
    }
}

static void
outline_zone (const LwSite *site, int zone, LwTown *town)
{
  g_autoptr (LwGrid) field = lw_grid_like (site->zones);
  LW_FOR_CELLS (field, i)
    field->v[i] = site->zones->v[i] == (float) zone ? 1 : -1;
  g_autoptr (GPtrArray) rough = lw_field_outlines (field);
  g_autoptr (GPtrArray) outlines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  LW_FOR_EACH (LwLine, outline, rough)
    if (fabs (lw_line_area (outline)) >= (zone < LW_DISTRICT_TYPES ? SMALLEST_DISTRICT : 0))
      g_ptr_array_add (outlines, lw_line_simplify (outline, 0.3 * field->cell));
  if (outlines->len == 0)
    return;
  const LwFeature *drawn =
      zone < LW_DISTRICT_TYPES ? NULL : site->drawn->pdata[zone - LW_DISTRICT_TYPES];
  LwDistrict district = { g_strdup (drawn ? drawn->id : town->source), type_of (site, zone),
                          g_steal_pointer (&outlines) };
  g_ptr_array_add (town->districts, g_memdup2 (&district, sizeof district));
  if (drawn && district.type == LW_PARK)
    lw_site_add_parcel (site, town, LW_USE_PARK, lw_line_copy (drawn->points));
}

void
lw_zone_town (LwSite *site, const GPtrArray *blocks, LwTown *town)
{
  site->zones = lw_grid_like (site->inside);
  lw_grid_set_all (site->zones, -1);
  LW_FOR_EACH (const LwBlock, block, blocks)
    if (block->area > 1 && block->area < LARGEST_BLOCK)
      zone_block (site, block, town);
  LW_FOR_EACH (const LwBlock, block, blocks)
    if (block->area <= 1 || block->area >= LARGEST_BLOCK)
      zone_along_streets (site, block);
  LW_FOR_CELLS (site->zones, i)
    {
      int drawn = drawn_zone (site, lw_grid_position_of (site->zones, i));
      if (site->inside->v[i] <= 0 || site->dry->v[i] < -3)
        site->zones->v[i] = -1;
      else if (drawn >= 0)
        site->zones->v[i] = (float) drawn;
    }
  for (int zone = 0; zone < LW_DISTRICT_TYPES + (int) site->drawn->len; zone++)
    outline_zone (site, zone, town);
}
