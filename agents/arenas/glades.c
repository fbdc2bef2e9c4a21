#include "agents/arenas/glades.h"

#include "agents/arenas/layout.h"
#include "agents/arenas/works.h"
#include "agents/noise.h"

#define BAYS 5          /* round each glade, so that it is no circle */
#define FRINGE 0.8      /* of a resource's clearing, over which the shade of the trees returns */
#define LONGEST_LANE 14 /* cells */

/* Glades are unions of these. */
typedef struct
{
  LwVec at;
  double radius;
  double wear; /* 0..1, at its middle */
} Disc;

struct LwGlades
{
  GArray *discs;
  LwBuckets *index;
  LwHash seed;
  double clearing; /* metres round a resource */
};

static void
add_disc (LwGlades *glades, Disc disc)
{
  lw_buckets_add (glades->index,
                  lw_box_around (disc.at, disc.at, disc.radius + FRINGE * glades->clearing),
                  glades->discs->len);
  g_array_append_val (glades->discs, disc);
}

static void
add_glade (LwGlades *glades, LwVec at, double radius, double wear, LwHash hash)
{
  add_disc (glades, (Disc){ at, radius, wear });
  for (guint n = 0; n < BAYS; n++)
    {
      LwHash own = lw_hash (hash, n);
      LwVec way = lw_heading ((n + 1.3 * lw_random (own, 0)) * LW_TURN / BAYS);
      add_disc (glades, (Disc){ lw_step (at, way, radius * lw_mix (0.55, 1.1, lw_random (own, 1))),
                                radius * lw_mix (0.3, 0.7, lw_random (own, 2)),
                                0.6 * wear * lw_random (own, 3) });
    }
}

static void
add_lane (LwGlades *glades, LwVec from, LwVec to, LwHash hash)
{
  double length = lw_distance (from, to), bow = 0.25 * length * (lw_random (hash, 0) - 0.5);
  int count = lw_ceil (lw_min (length / (0.2 * glades->clearing), 100));
  for (int n = 1; n < count; n++)
    {
      double t = (double) n / count;
      LwVec at = lw_step (lw_between (from, to, t), lw_left (lw_unit (lw_sub (to, from))),
                          4 * t * (1 - t) * bow);
      add_disc (glades,
                (Disc){ at,
                        glades->clearing * (0.55 + 0.25 * lw_noise (hash, (LwVec){ n, 0.4 }, 5)),
                        0.55 });
    }
}

static const LwResource *
nearest_resource (const LwLayout *layout, LwVec to, LwResourceType type, double within)
{
  const LwResource *nearest = NULL;
  for (guint n = 0; n < layout->resources->len; n++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, n);
      if (resource->type != type || lw_distance (resource->at, to) >= within)
        continue;
      nearest = resource;
      within = lw_distance (resource->at, to);
    }
  return nearest;
}

LwGlades *
lw_glades_new (const LwLayout *layout, const LwArenaGround *ground, LwHash seed)
{
  LwGlades *glades = g_new (LwGlades, 1);
  double cell = lw_cell_size (ground);
  *glades =
      (LwGlades){ g_array_new (FALSE, FALSE, sizeof (Disc)), lw_buckets_new (ground->box, 4 * cell),
                  seed + 12, lw_clamp (0.5 * layout->base_radius, 0.3 * cell, 1.3 * cell) };
  for (int player = 0; player < layout->players; player++)
    {
      LwVec at = layout->bases[player].at;
      if (!lw_arena_holds (ground, at))
        continue;
      add_glade (glades, at, 1.1 * layout->base_radius, 1, lw_hash_cell (seed, player, -1));
      for (int type = 0; type < LW_RESOURCE_TYPES; type++)
        {
          const LwResource *home = nearest_resource (layout, at, type, LONGEST_LANE * cell);
          if (home
              && lw_cells_in_view (layout->cells, ground, 0, lw_spot_at (ground, at),
                                   lw_spot_at (ground, home->at)))
            add_lane (glades, at, home->at, lw_hash_cell (seed, player, type));
        }
    }
  for (guint n = 0; n < layout->resources->len; n++)
    if (lw_arena_holds (ground, g_array_index (layout->resources, LwResource, n).at))
      add_glade (glades, g_array_index (layout->resources, LwResource, n).at, glades->clearing, 0.9,
                 lw_hash_cell (seed, -1, (int) n));
  return glades;
}

void
lw_glades_free (LwGlades *glades)
{
  g_array_unref (glades->discs);
  lw_buckets_free (glades->index);
  g_free (glades);
}

void
lw_glades_claim (const LwGlades *glades, LwClaim model, GArray *claims)
{
  for (guint n = 0; n < glades->discs->len; n++)
    {
      model.from = model.to = g_array_index (glades->discs, Disc, n).at;
      model.radius = g_array_index (glades->discs, Disc, n).radius;
      g_array_append_val (claims, model);
    }
}

/* Its edge frays, and grass comes through in patches. */
static double
bareness (const LwGlades *glades, LwVec at, double wear, double spacing)
{
  double grain = 0.45 * glades->clearing;
  double fray = 0.3 * lw_noise (glades->seed, at, 3 * grain)
                + 0.4 * lw_resolved (grain, spacing) * lw_fractal (glades->seed + 1, at, grain, 3);
  return 0.8 * lw_ease (0.2, 0.85, wear + fray) * lw_ease (0, 0.15, wear);
}

void
lw_glades_shape (const LwGlades *glades, LwTile *tile)
{
  const LwWindow *window = &tile->window;
  g_autoptr (GArray) near = lw_buckets_find (glades->index, lw_window_box (window));
  if (near->len == 0)
    return;
  double fringe = FRINGE * glades->clearing;
  g_autofree double *wear = g_new0 (double, lw_window_count (window));
  lw_tile_need_tints (tile);
  for (guint n = 0; n < near->len; n++)
    {
      const Disc *disc = &g_array_index (glades->discs, Disc, g_array_index (near, guint, n));
      LwSpan span =
          lw_window_span (window, lw_box_around (disc->at, disc->at, disc->radius + fringe));
      LW_FOR_SPAN (span, col, row)
        {
          gsize i = lw_window_index (window, col, row);
          double distance = lw_distance (lw_window_position (window, col, row), disc->at);
          wear[i] = lw_max (wear[i], disc->wear * lw_ease (1.1, 0.15, distance / disc->radius));
          tile->tints[i].felled =
              (float) lw_max (tile->tints[i].felled, lw_ease (fringe, 0, distance - disc->radius));
        }
    }
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      if (wear[i] > 0)
        lw_tint_under (tile, i, LW_DIRT,
                       bareness (glades, lw_window_position (window, col, row), wear[i],
                                 lw_window_spacing (window)));
    }
}
