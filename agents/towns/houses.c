/* Walks both sides of each street, and builds wherever a house fits: close-set in the bustle of the
 * centre, and apart in their gardens toward the edge. */
#include "agents/towns/site.h"

#define FROM_WATER 3.0 /* metres */
#define FROM_STREET 0.8
#define FROM_NEIGHBOUR 0.6
#define STEEPEST_PLOT 0.33
#define STOREY 3.0

typedef struct
{
  const LwSite *site;
  LwTown *town;
  GArray *taken;
  LwBuckets *index;
  gboolean has_hall;
} Yard;

static LwBox
box_of (const LwPlot *plot, double margin)
{
  LwVec corners[4];
  lw_plot_corners (plot, corners);
  return lw_box_join (lw_box_around (corners[0], corners[2], margin),
                      lw_box_around (corners[1], corners[3], margin));
}

static void
take (Yard *yard, LwPlot plot)
{
  lw_buckets_add (yard->index, box_of (&plot, 0), yard->taken->len);
  g_array_append_val (yard->taken, plot);
}

static double
half_extent (const LwPlot *plot, LwVec axis)
{
  return (plot->length * fabs (lw_dot (plot->along, axis))
          + plot->depth * fabs (lw_cross (plot->along, axis)))
         / 2;
}

/* Two rectangles are apart if the side of one of them divides them. */
static gboolean
plots_touch (const LwPlot *a, const LwPlot *b)
{
  const LwVec axes[4] = { a->along, lw_left (a->along), b->along, lw_left (b->along) };
  for (int k = 0; k < 4; k++)
    if (fabs (lw_dot (lw_sub (b->centre, a->centre), axes[k]))
        > half_extent (a, axes[k]) + half_extent (b, axes[k]) + FROM_NEIGHBOUR)
      return FALSE;
  return TRUE;
}

static gboolean
fits (const Yard *yard, const LwPlot *plot)
{
  const LwSite *site = yard->site;
  double lowest = INFINITY, highest = -INFINITY;
  for (int i = -2; i <= 2; i++)
    for (int j = -2; j <= 2; j++)
      {
        LwVec at = lw_step (lw_step (plot->centre, plot->along, i * plot->length / 4),
                            lw_left (plot->along), j * plot->depth / 4);
        if (lw_grid_at (site->dry, at) < FROM_WATER + site->dry->cell / 3
            || lw_grid_at (site->inside, at) < 1)
          return FALSE;
        lowest = lw_min (lowest, lw_grid_at (site->height, at));
        highest = lw_max (highest, lw_grid_at (site->height, at));
      }
  if (highest - lowest > STEEPEST_PLOT * lw_length ((LwVec){ plot->length, plot->depth }))
    return FALSE;
  g_autoptr (GArray) near = lw_buckets_find (yard->index, box_of (plot, FROM_NEIGHBOUR));
  for (guint n = 0; n < near->len; n++)
    if (plots_touch (plot, &g_array_index (yard->taken, LwPlot, g_array_index (near, guint, n))))
      return FALSE;
  return TRUE;
}

static void
add_wing (const Yard *yard, LwBuilding *building)
{
  const LwPlot *body = &building->body;
  LwPlot wing = { .along = body->along,
                  .length = body->length * lw_mix (0.42, 0.55, lw_random (building->hash, 10)),
                  .depth = lw_mix (3.5, 9, lw_random (building->hash, 11)) };
  double end = lw_random (building->hash, 12) < 0.5 ? -1 : 1;
  wing.centre =
      lw_step (lw_step (body->centre, body->along, end * (body->length - wing.length) / 2),
               lw_left (body->along), (body->depth + wing.depth) / 2);
  if (fits (yard, &wing))
    building->wing = wing;
}

/* Returns how far to go on along the street. */
static double
try_house (Yard *yard, const LwStreet *street, double along, int side)
{
  const LwSite *site = yard->site;
  LwVec here = lw_line_at (street->line, along);
  double bustle = lw_site_bustle (site, here);
  LwBuilding building = { .hash = lw_hash (lw_hash_point (site->seed, here), side > 0) };
  LwHash hash = building.hash;
  LwPlot *body = &building.body;
  if (lw_random (hash, 0) > 0.12 + 2.1 * bustle)
    return 16;

  gboolean hall =
      !yard->has_hall && street->main && lw_distance (here, site->centre) < 90 && site->girth > 70;
  building.type = street->main && bustle > 0.55 ? LW_SHOP : LW_HOUSE;
  body->length = lw_mix (7, 14.5, lw_square (lw_random (hash, 1))) + 2 * (building.type == LW_SHOP);
  body->depth = lw_mix (6.5, 9.5, lw_random (hash, 2)) + 3.5 * bustle * lw_random (hash, 3);
  if (hall)
    {
      building.type = LW_HALL;
      body->length = 26;
      body->depth = 13;
    }

  LwVec end = lw_line_at (street->line, along + body->length);
  double loose = lw_ease (0.6, 0.15, bustle),
         setback = FROM_STREET + FROM_NEIGHBOUR + 0.5 + loose * lw_mix (1, 7, lw_random (hash, 4));
  if (lw_distance (here, end) < 0.7 * body->length)
    return 3;
  body->along = lw_turn (lw_scale (lw_unit (lw_sub (end, here)), side),
                         (lw_random (hash, 5) - 0.5) * 0.25 * loose * (site->style == LW_ORGANIC));
  body->centre = lw_step (lw_between (here, end, 0.5), lw_left (body->along),
                          street->width / 2 + setback + body->depth / 2);
  if (!fits (yard, body))
    return 2;

  if (lw_random (hash, 6) < 0.25 + 0.35 * bustle)
    add_wing (yard, &building);
  building.floor = lw_grid_at (site->height, body->centre);
  building.height =
      STOREY * (hall ? 5 : 1 + (int) (lw_random (hash, 7) * 1.5 + 2.2 * bustle * bustle)) + 2;
  take (yard, *body);
  if (building.wing.length > 0)
    take (yard, building.wing);
  yard->has_hall |= hall;
  g_array_append_val (yard->town->buildings, building);
  return body->length + 0.8 + loose * lw_mix (2, 16, lw_random (hash, 8));
}

void
lw_build_houses (const LwSite *site, LwTown *town)
{
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (LwPlot));
  g_autoptr (LwBuckets) index = lw_buckets_new (town->reach, 32);
  Yard yard = { site, town, taken, index, FALSE };
  LW_FOR_EACH (const LwStreet, street, town->streets)
    {
      const LwVec *p = lw_points (street->line);
      for (guint i = 0; i + 1 < street->line->len; i++)
        {
          gboolean is_end = i == 0 || i + 2 == street->line->len;
          take (&yard,
                (LwPlot){ lw_between (p[i], p[i + 1], 0.5), lw_unit (lw_sub (p[i + 1], p[i])),
                          lw_distance (p[i], p[i + 1]) + (is_end ? street->width : 2),
                          street->width + 2 * FROM_STREET });
        }
    }
  LW_FOR_EACH (const LwStreet, street, town->streets)
    {
      double length = lw_line_length (street->line, FALSE);
      for (int side = -1; side <= 1; side += 2)
        {
          double along = 0;
          while (along < length)
            along += try_house (&yard, street, along, side);
        }
    }
}
