/* Cuts the sides of the blocks into lots. The square has first choice, then the main streets, and
 * then the longer sides; so they get the corners, and the others fill in between. */
#include "agents/claims/yielding.h"
#include "agents/plan.h"
#include "agents/towns/blocks.h"

#define CORNER 0.8    /* the cosine of a turn that ends a frontage */
#define NARROWEST 5.0 /* metres */
#define SHALLOWEST 8.0
#define FROM_WATER 2.5
#define TERRACED 0.47 /* the bustle from which houses stand wall to wall */

typedef struct
{
  LwLine *line; /* with the lots on its left */
  double kerb;  /* metres from it to their fronts */
  double length;
  int rank; /* 2 for the square, 1 for a main street, 0 for a lane, and -1 for steps */
} Frontage;

typedef struct
{
  const LwSite *site;
  LwTown *town;
  int landmarks; /* still to be built */
} Yard;

static double
pavement (double width)
{
  return width > 12 ? 4 : 1.3;
}

static void
add_frontage (GArray *frontages, LwLine *line, double kerb, int rank)
{
  g_array_append_vals (frontages, &(Frontage){ line, kerb, lw_line_length (line, FALSE), rank }, 1);
}

static gboolean
is_corner (const LwBlock *block, guint n)
{
  guint count = block->outline->len, before = (n + count - 1) % count;
  const LwVec *p = lw_points (block->outline);
  return g_array_index (block->sides, LwStreet, n).width
             != g_array_index (block->sides, LwStreet, before).width
         || lw_dot (lw_unit (lw_sub (p[n], p[before])), lw_unit (lw_sub (p[(n + 1) % count], p[n])))
                < CORNER;
}

static void
find_frontages (const LwBlock *block, GArray *frontages)
{
  guint count = block->outline->len, start = 0;
  while (start + 1 < count && !is_corner (block, start))
    start++;
  LwLine *line = NULL;
  for (guint k = 0; k < count; k++)
    {
      guint n = (start + k) % count, next = (n + 1) % count;
      const LwStreet *street = &g_array_index (block->sides, LwStreet, n);
      line = line ? line : g_array_append_vals (lw_line_new (), lw_points (block->outline) + n, 1);
      lw_line_add (line, lw_points (block->outline)[next]);
      if (k + 1 == count || is_corner (block, next))
        add_frontage (frontages, g_steal_pointer (&line),
                      street->width / 2 + pavement (street->width),
                      street->class == LW_WAY_STEPS
                          ? -1
                          : street->class != LW_WAY_LANE && street->class != LW_WAY_PATH);
    }
}

static int
best_first (gconstpointer a, gconstpointer b)
{
  const Frontage *first = a, *second = b;
  return first->rank != second->rank
             ? second->rank - first->rank
             : (first->length < second->length) - (first->length > second->length);
}

static LwVec
normal_at (const Frontage *frontage, double along)
{
  return lw_left (lw_unit (
      lw_sub (lw_line_at (frontage->line, along + 6), lw_line_at (frontage->line, along - 6))));
}

static gboolean
is_free (const LwSite *site, LwVec at, double radius)
{
  return lw_grid_at (site->dry, at) > FROM_WATER && lw_grid_at (site->inside, at) > 0
         && lw_site_district (site, at) != LW_PARK
         && !lw_claims_spot (site->claims, LW_USE_GARDEN, at, radius, 0).blocker;
}

static gboolean
is_free_at (const LwSite *site, const Frontage *frontage, double along)
{
  return is_free (
      site,
      lw_step (lw_line_at (frontage->line, along), normal_at (frontage, along), frontage->kerb + 3),
      0.2);
}

/* As far as it is wanted, but only half of the way to a street behind, which needs lots too. */
static double
find_depth (const LwSite *site, LwVec front, LwVec inward, double wanted)
{
  for (int depth = 4; depth < 2 * wanted; depth += 2)
    {
      LwVec at = lw_step (front, inward, depth);
      const LwClaim *met = lw_claims_spot (site->claims, LW_USE_GARDEN, at, 1, 0).blocker;
      if (lw_grid_at (site->dry, at) < FROM_WATER + 1 || lw_grid_at (site->inside, at) < 0)
        return lw_min (depth - 2, wanted);
      if (met)
        return lw_min (!met->outline && depth > 2.8 * SHALLOWEST ? depth / 2.0 : depth + 2, wanted);
    }
  return wanted;
}

static gboolean
is_dry (const LwSite *site, const LwConvex *shape)
{
  for (int k = 0; k < shape->count; k++)
    if (lw_site_wettest (site, shape->p[k], shape->p[(k + 1) % shape->count]) < FROM_WATER - 1
        || lw_grid_at (site->inside, shape->p[k]) < -2)
      return FALSE;
  return TRUE;
}

/* Sets what the lot is for, and gives its width and depth. */
static LwVec
plan_lot (const Yard *yard, const Frontage *frontage, double along, double room, LwLot *lot)
{
  const LwSite *site = yard->site;
  LwVec at =
      lw_step (lw_line_at (frontage->line, along), normal_at (frontage, along), frontage->kerb + 8);
  LwDistrictType district = lw_site_district (site, at);
  double bustle = lw_min (lw_site_bustle (site, at) + 0.08 * frontage->rank, 1);
  *lot = (LwLot){ .bustle = district == LW_CENTRE ? lw_max (bustle, 0.6) : bustle,
                  .hash = lw_hash_point (
                      lw_rerolled_seed (site->plan->rerolls, LW_REROLL_BUILDINGS, site->seed, at),
                      at) };
  double size = lw_random (lot->hash, 0);
  if (frontage->rank == 2 && yard->landmarks > 0 && room >= 14)
    {
      lot->type = yard->landmarks == 1 ? LW_CHURCH : LW_HALL;
      return (LwVec){ lot->type == LW_HALL ? 30 : 22, lot->type == LW_HALL ? 26 : 44 };
    }
  if (district == LW_INDUSTRY || district == LW_HARBOUR)
    {
      lot->type = district == LW_INDUSTRY ? LW_WORKS : size < 0.65 ? LW_WAREHOUSE : LW_HOUSE;
      lot->terraced = district == LW_HARBOUR && site->girth > 100;
      return district == LW_INDUSTRY ? (LwVec){ lw_mix (28, 62, size), 62 }
                                     : (LwVec){ lw_mix (20, 8, size) + 5 * !lot->terraced, 30 };
    }
  lot->terraced = lot->bustle > TERRACED;
  lot->type = frontage->rank > 0 && lot->bustle > 0.62 ? LW_SHOP : LW_HOUSE;
  if (lot->terraced)
    return (LwVec){ lw_mix (6.5, 13, size * size) + 2.5 * (lot->type == LW_SHOP), 34 };
  return (LwVec){ lw_mix (34, 15, lw_ease (0.05, TERRACED, lot->bustle)) * lw_mix (0.85, 1.3, size),
                  lw_mix (30, 46, lw_random (lot->hash, 1)) };
}

/* Returns how far along the frontage the next lot begins. */
static double
cut_lot (Yard *yard, const Frontage *frontage, double from, double end)
{
  const LwSite *site = yard->site;
  LwLot lot;
  LwVec size = plan_lot (yard, frontage, from, end - from, &lot);
  double to = end - from < 1.6 * size.x ? end : from + size.x;
  LwVec first = normal_at (frontage, from), second = normal_at (frontage, to);
  LwVec a = lw_step (lw_line_at (frontage->line, from), first, frontage->kerb),
        b = lw_step (lw_line_at (frontage->line, to), second, frontage->kerb);
  LwVec along = lw_unit (lw_sub (b, a));
  lot.front = lw_between (a, b, 0.5);
  lot.inward = lw_left (along);
  /* Toward the edge, more and more of them are left as open ground. */
  if (lot.type == LW_HOUSE && lw_random (lot.hash, 2) > 0.1 + 4.2 * lot.bustle)
    return to;
  double depth = find_depth (site, lot.front, lot.inward, size.y);
  for (int tries = 0; tries < 4 && depth >= SHALLOWEST; tries++)
    {
      lot.shape = lw_convex_rectangle (lw_step (lot.front, lot.inward, depth / 2), along,
                                       lw_distance (a, b) + depth / 2, depth);
      lot.shape = lw_convex_clip (&lot.shape, a, lw_scale (lw_left (first), -1));
      lot.shape = lw_convex_clip (&lot.shape, b, lw_left (second));
      lot.shape = lw_yield_to_claims (&lot.shape, LW_USE_GARDEN, site->claims, 1.1);
      depth *= 0.75;
      if (lot.shape.count == 0 || !is_dry (site, &lot.shape))
        continue;
      if (lw_build_on_lot (site, &lot, yard->town))
        {
          gboolean paved = lot.type == LW_WORKS || lot.type == LW_WAREHOUSE || lot.type == LW_HALL
                           || (lot.type == LW_SHOP && lot.bustle > 0.8);
          yard->landmarks -= lot.type == LW_HALL || lot.type == LW_CHURCH;
          lw_site_add_parcel (site, yard->town, paved ? LW_USE_YARD : LW_USE_GARDEN,
                              lw_convex_outline (&lot.shape));
          return to;
        }
      break;
    }
  return from + lw_max (3, (to - from) / 3);
}

static void
cut_frontage (Yard *yard, const Frontage *frontage)
{
  int metres = (int) frontage->length;
  for (int first = 0, last = 0; first < metres; first = last + 1)
    {
      while (first < metres && !is_free_at (yard->site, frontage, first))
        first++;
      for (last = first; last < metres && is_free_at (yard->site, frontage, last + 1);)
        last++;
      /* A little past each end, so that the lots there are cut off flush with what they meet. */
      double along = lw_max (first - 1, 0), end = lw_min (last + 1, frontage->length);
      while (end - along >= NARROWEST)
        along = cut_lot (yard, frontage, along, end);
    }
}

static void
clear_frontage (gpointer data)
{
  g_array_unref (((Frontage *) data)->line);
}

void
lw_cut_lots (const LwSite *site, const GPtrArray *blocks, LwTown *town)
{
  g_autoptr (GArray) frontages = g_array_new (FALSE, FALSE, sizeof (Frontage));
  Yard yard = { site, town, site->girth > 220 ? 2 : site->girth > 70 };
  g_array_set_clear_func (frontages, clear_frontage);
  /* A round square is one frontage, and any other has one for each side. */
  int count = site->square_shape.count, sides = count > 4 ? count : 1;
  for (int k = 0; k < count; k += sides)
    {
      LwLine *line = lw_line_new ();
      for (int i = 0; i <= sides; i++)
        lw_line_add (line, site->square_shape.p[(k + sides - i) % count]);
      add_frontage (frontages, line, 0.1, 2);
    }
  LW_FOR_EACH (const LwBlock, block, blocks)
    find_frontages (block, frontages);
  g_array_sort (frontages, best_first);
  for (guint n = 0; n < frontages->len; n++)
    cut_frontage (&yard, &g_array_index (frontages, Frontage, n));
}
