/* What each brush does to a tile. */
#include "agents/edits/stroke.h"
#include "agents/noise.h"

#define BUMP_SIZE 0.45     /* of the radius */
#define LARGEST_BUMP 160.0 /* metres */

/* How a stroke meets one sample. */
typedef struct
{
  float distance; /* from its path */
  float weight;   /* 0..1, with its falloff and the pen's pressure */
  float ramp;
} Touch;

static double
pressure_at (const LwStroke *stroke, guint point)
{
  double pressure = lw_feature_height (stroke->feature, point);
  return stroke->ramp || isnan (pressure) ? 1 : lw_clamp (pressure, 0, 1);
}

static void
touch_piece (const LwStroke *stroke, const LwWindow *window, guint from, guint to, Touch *touches)
{
  LwVec a = lw_points (stroke->feature->points)[from], b = lw_points (stroke->feature->points)[to];
  LwSpan span = lw_window_span (window, lw_box_around (a, b, stroke->radius));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_window_position (window, col, row);
      Touch *touch = &touches[lw_window_index (window, col, row)];
      double t = lw_project (at, a, b), distance = lw_distance (at, lw_between (a, b, t));
      double weight = lw_ease (1, stroke->core, distance / stroke->radius)
                      * lw_mix (pressure_at (stroke, from), pressure_at (stroke, to), t);
      touch->weight = (float) lw_max (touch->weight, weight);
      if (stroke->ramp && distance < touch->distance)
        touch->ramp = (float) lw_mix (g_array_index (stroke->ramp, double, from),
                                      g_array_index (stroke->ramp, double, to), t);
      touch->distance = (float) lw_min (touch->distance, distance);
    }
}

static double
bumps (const LwStroke *stroke, LwVec at, double spacing)
{
  double sum = 0, wavelength = lw_min (BUMP_SIZE * stroke->radius, LARGEST_BUMP),
         strength = lw_min (stroke->value, 0.4 * wavelength);
  for (guint octave = 0; octave < 5; octave++)
    {
      sum += strength * lw_resolved (wavelength, spacing)
             * lw_noise (stroke->seed + octave, at, wavelength);
      wavelength *= 0.47;
      strength *= 0.45;
    }
  return sum;
}

static double
wanted_height (const LwStroke *stroke, const Touch *touch, LwVec at, double spacing, double height,
               double natural)
{
  switch (stroke->tool)
    {
    case LW_RAISE:
    case LW_LOWER:
      return height + stroke->value;
    case LW_FLATTEN:
      return stroke->value;
    case LW_RAMP:
      return touch->ramp;
    case LW_SMOOTH:
      return lw_grid_smooth_at (stroke->smoothed, at, NULL);
    case LW_ROUGHEN:
      return height + bumps (stroke, at, spacing);
    case LW_ERASE:
      return natural;
    default:
      return height;
    }
}

static void
tint_sample (const LwStroke *stroke, LwVec at, double weight, LwTint *tint)
{
  /* A painted edge is ragged, as the edges of the covers round it are. */
  if (stroke->tool == LW_PAINT && weight < 1)
    weight =
        lw_clamp (weight
                      + 2.4 * weight * (1 - weight)
                            * lw_fractal (stroke->seed, at, lw_min (0.3 * stroke->radius, 25), 3),
                  0, 1);
  float kept = (float) (1 - weight);
  for (int kind = 0; kind < LW_COVERS && (stroke->tool == LW_PAINT || stroke->tool == LW_ERASE);
       kind++)
    tint->covers[kind] = kept * tint->covers[kind]
                         + (stroke->tool == LW_PAINT && kind == stroke->choice ? 1 - kept : 0);
  if (stroke->tool == LW_PAINT)
    return;
  tint->planted = kept * tint->planted + (stroke->tool == LW_PLANT ? 1 - kept : 0);
  if (stroke->tool == LW_PLANT && weight > 0.3 * tint->planted)
    tint->trees = stroke->choice;
  if (stroke->tool != LW_PLANT)
    tint->felled = kept * tint->felled + (stroke->tool == LW_FELL ? 1 - kept : 0);
}

static void
apply_stroke (const LwStroke *stroke, LwTile *tile, const float *natural, Touch *touches)
{
  const LwWindow *window = &tile->window;
  LwSpan reach = lw_window_span (window, stroke->reach);
  guint count = stroke->feature->points->len;
  gboolean tints =
      stroke->tool >= LW_PAINT && (tile->tints || (tile->bank && stroke->tool != LW_ERASE));
  if (tints)
    lw_tile_need_tints (tile);
  LW_FOR_SPAN (reach, col, row)
    touches[lw_window_index (window, col, row)] = (Touch){ INFINITY };
  for (guint n = count > 1; n < count; n++)
    touch_piece (stroke, window, n - (n > 0), n, touches);
  LW_FOR_SPAN (reach, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      LwVec at = lw_window_position (window, col, row);
      double weight = stroke->strength * touches[i].weight;
      if (weight == 0)
        continue;
      double wanted = wanted_height (stroke, &touches[i], at, lw_window_spacing (window),
                                     tile->height[i], natural[i]);
      tile->height[i] = (float) (weight == 1 ? wanted : lw_mix (tile->height[i], wanted, weight));
      if (lw_stroke_guards (stroke))
        tile->guard[i] = (float) lw_max (tile->guard[i], lw_ease (lw_stroke_guarded (stroke),
                                                                  stroke->core * stroke->radius,
                                                                  touches[i].distance));
      if (stroke->tool == LW_ERASE)
        tile->guard[i] *= (float) (1 - weight);
      if (tints)
        tint_sample (stroke, at, weight, &tile->tints[i]);
    }
}

/* Ground that a stroke raised out of the water is dry, and ground dug below sea level floods. */
static void
move_shores (LwTile *tile, const float *natural)
{
  for (gsize i = 0; i < lw_window_count (&tile->window); i++)
    {
      if (tile->height[i] == natural[i])
        continue;
      float level = isnan (tile->water[i]) ? 0 : tile->water[i],
            bank = 4 * (tile->height[i] - level);
      if (bank >= 0 && tile->bank[i] >= 0)
        continue;
      tile->water[i] = level;
      tile->bank[i] = bank < 0 && tile->bank[i] < 0
                          ? tile->bank[i]
                          : CLAMP (bank, (float) -LW_BANK_REACH, (float) LW_BANK_REACH);
    }
}

void
lw_strokes_apply (const LwStrokes *strokes, GHashTable *except, LwTile *tile)
{
  g_autoptr (GArray) near = lw_buckets_find (strokes->index, lw_window_box (&tile->window));
  if (near->len == 0)
    return;
  g_autofree Touch *touches = g_new0 (Touch, lw_window_count (&tile->window));
  g_autofree float *natural =
      g_memdup2 (tile->height, lw_window_count (&tile->window) * sizeof (float));
  for (guint n = 0; n < near->len; n++)
    {
      const LwStroke *stroke = lw_strokes_nth (strokes, g_array_index (near, guint, n));
      if (!except || !g_hash_table_contains (except, stroke->feature->id))
        apply_stroke (stroke, tile, natural, touches);
    }
  if (tile->bank)
    move_shores (tile, natural);
}

double
lw_strokes_height_at (const LwStrokes *strokes, LwVec at, double height)
{
  float ground = (float) height, guard = 0;
  lw_strokes_apply (
      strokes, NULL,
      &(LwTile){ .window = { at, { 1, 1 }, 0, 0, 1, 1 }, .height = &ground, .guard = &guard });
  return ground;
}

LwTint
lw_strokes_tint_at (const LwStrokes *strokes, GHashTable *except, LwVec at)
{
  float ground = 0, guard = 0;
  LwTint tint = { 0 };
  lw_strokes_apply (strokes, except,
                    &(LwTile){ .window = { at, { 1, 1 }, 0, 0, 1, 1 },
                               .height = &ground,
                               .guard = &guard,
                               .tints = &tint });
  return tint;
}
