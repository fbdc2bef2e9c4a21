/* Single trees from above. Each pixel is worked out from its place in the world alone, so tiles
 * meet without a seam. */
#include "formats/map/trees.h"

#define SHADOW_DARKNESS 0.5
#define SHADOW_ON_LEAVES 0.55 /* of that: a neighbour's crown is nearly as high, and gets less */
#define SMALLEST_RADIUS 0.9   /* pixels; a smaller crown is drawn this size, and fainter */
#define LOWEST_SHADOW 0.38    /* of a tree's height: where its crown begins to cast one */
#define MOST_SLICES 6
#define RELIEF 0.52

/* Metres for each metre of height, as for buildings. */
static const LwVec shadow_fall = { 0.26, -0.21 };

/* What has been painted over one pixel. The colour is multiplied by the cover. */
typedef struct
{
  LwColour colour;
  double cover, shadow;
} Film;

/* One tree's symbol, placed. */
typedef struct
{
  const LwCrown *crown;
  LwVec at, axis; /* the symbol's own east, divided by its radius */
  double radius, strength;
  int level;
} Stamp;

static LwTexel
texel_at (const Stamp *stamp, int level, LwVec at)
{
  LwVec offset = lw_sub (at, stamp->at),
        own = { lw_dot (stamp->axis, offset), lw_cross (stamp->axis, offset) };
  return lw_dot (own, own) < 1.3 ? lw_crown_at (stamp->crown, level, own) : (LwTexel){ 0 };
}

/* The crown is cut into level slices, and each is moved away from the sun by its height. */
static void
cast_shadow (Film *film, const LwWindow *window, const Stamp *stamp, double height)
{
  LwVec fall = lw_scale (shadow_fall, height);
  int slices = (int) lw_clamp (lw_length (fall) / lw_window_spacing (window) / 2, 1, MOST_SLICES);
  int level = MIN (MAX (stamp->level, 2), LW_CROWN_LEVELS - 1);
  for (int slice = 0; slice < slices; slice++)
    {
      double up = lw_mix (LOWEST_SHADOW, 1, (slice + 0.5) / (slices + 0.5));
      Stamp moved = *stamp;
      moved.at = lw_step (stamp->at, fall, up);
      LwSpan span =
          lw_window_span (window, lw_box_around (moved.at, moved.at, 1.15 * stamp->radius));
      LW_FOR_SPAN (span, col, row)
        {
          Film *here = &film[lw_window_index (window, col, row)];
          LwTexel texel = texel_at (&moved, level, lw_window_position (window, col, row));
          if (texel.cover <= 0)
            continue;
          double solid = slices > 1 ? lw_ease (up - 0.22, up, texel.top / texel.cover) : 1;
          here->shadow =
              lw_max (here->shadow, stamp->strength * solid * lw_min (1.25 * texel.cover, 1)
                                        * lw_mix (1, SHADOW_ON_LEAVES, here->cover));
        }
    }
}

static void
stamp_crown (Film *film, const LwWindow *window, const Stamp *stamp, LwColour leaves)
{
  LwVec sun = lw_scale (lw_unit (shadow_fall), -stamp->radius);
  sun = (LwVec){ lw_dot (stamp->axis, sun), lw_cross (stamp->axis, sun) };
  LwSpan span = lw_window_span (window, lw_box_around (stamp->at, stamp->at, 1.15 * stamp->radius));
  LW_FOR_SPAN (span, col, row)
    {
      LwTexel texel = texel_at (stamp, stamp->level, lw_window_position (window, col, row));
      if (texel.cover <= 0)
        continue;
      double facing = RELIEF * (sun.x * texel.east + sun.y * texel.north) / texel.cover,
             open = texel.open / texel.cover;
      LwColour own = lw_blend (leaves, lw_rgb (LW_BARK_COLOUR), texel.bark / texel.cover);
      /* Sunlight is yellow, and the light in the shade is blue. */
      LwColour lit = { own.r * open * (1 + 1.05 * facing), own.g * open * (1 + facing),
                       own.b * open * (1 + 0.7 * facing) };
      double cover = stamp->strength * lw_min (1.2 * texel.cover, 1);
      Film *here = &film[lw_window_index (window, col, row)];
      *here = (Film){ lw_blend (here->colour, lit, cover), lw_mix (here->cover, 1, cover),
                      here->shadow * (1 - cover) };
    }
}

static void
paint_tree (Film *film, const LwWindow *window, const LwTree *tree)
{
  const LwCrown *crown = lw_model_crown (tree->plant->model, tree->variant);
  double spacing = lw_window_spacing (window),
         real = crown->radius * tree->scale * tree->plant->height;
  double radius = lw_max (real, SMALLEST_RADIUS * spacing);
  Stamp stamp = { crown,
                  tree->at,
                  lw_scale (lw_heading (tree->angle * LW_DEGREE), 1 / radius),
                  radius,
                  lw_square (real / radius),
                  lw_crown_level (radius / spacing) };
  LwHash hash =
      lw_hash_cell (0, lw_floor (tree->at.x / LW_TREE_CELL), lw_floor (tree->at.y / LW_TREE_CELL));
  LwColour leaves = lw_dim (lw_rgb (tree->plant->colour), lw_mix (0.88, 1.1, lw_random (hash, 0)));
  leaves.r *= lw_mix (0.93, 1.08, lw_random (hash, 1));
  cast_shadow (film, window, &stamp, lw_tree_height (tree));
  stamp_crown (film, window, &stamp, leaves);
}

static int
lowest_first (gconstpointer first, gconstpointer second)
{
  const LwTree *a = first, *b = second;
  double rise = lw_tree_height (a) - lw_tree_height (b);
  return rise != 0 ? (rise > 0) - (rise < 0) : (a->hash > b->hash) - (a->hash < b->hash);
}

/* The colour is already multiplied by the alpha. */
static guint32
see_through (LwColour colour, double alpha)
{
  colour =
      (LwColour){ lw_min (colour.r, alpha), lw_min (colour.g, alpha), lw_min (colour.b, alpha) };
  return (lw_pack (colour) & 0xffffff) | (guint32) (alpha * 255 + 0.5) << 24;
}

void
lw_paint_crowns (guint32 *pixels, const LwWindow *window, const float *light, GArray *trees)
{
  g_autofree Film *film = g_new0 (Film, lw_window_count (window));
  g_array_sort (trees, lowest_first);
  for (guint n = 0; n < trees->len; n++)
    paint_tree (film, window, &g_array_index (trees, LwTree, n));
  double shown = lw_crowns_shown (lw_window_spacing (window));
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    {
      const Film *here = &film[lw_window_index (window, col, row)];
      if (here->cover == 0 && here->shadow == 0)
        continue;
      gsize i = lw_window_index (window, col, window->rows - 1 - row);
      LwColour under = lw_rgb (pixels[i]),
               leaves = lw_in_sun (here->colour, light ? light[i] : 1, 1);
      double open = 1 - here->cover, dark = SHADOW_DARKNESS * here->shadow;
      LwColour over = { (leaves.r + open * under.r) * (1 - 1.1 * dark),
                        (leaves.g + open * under.g) * (1 - dark),
                        (leaves.b + open * under.b) * (1 - 0.75 * dark) };
      pixels[i] = pixels[i] ? lw_pack (lw_blend (under, over, shown))
                            : see_through (lw_dim (over, shown), shown * (1 - open * (1 - dark)));
    }
}

double
lw_trees_paint_reach (const LwPlan *plan)
{
  /* A stamp's corner, the longest shadow, and a shrub drawn larger than it is. */
  return plan->woods->largest * (1.25 + lw_length (shadow_fall))
         + 2 * SMALLEST_RADIUS * LW_CROWNS_BEGIN;
}

void
lw_paint_trees (guint32 *pixels, const LwWindow *window, const float *light, const LwPlan *plan)
{
  if (lw_crowns_shown (lw_window_spacing (window)) == 0)
    return;
  g_autoptr (GArray) trees =
      lw_trees_within (plan, lw_box_grow (lw_window_box (window), lw_trees_paint_reach (plan)));
  if (trees->len > 0)
    lw_paint_crowns (pixels, window, light, trees);
}
