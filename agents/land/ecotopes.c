/* Ecotopes: where each type holds, and the ground that it stands on. Their small relief comes
 * later, from the lowland's valleys and from detail. */
#include "agents/land/coast.h"
#include "agents/land/scarps.h"
#include "agents/land/stages.h"
#include "agents/noise.h"
#include "agents/offers.h"
#include "layers/geometry/field.h"

#define DRUMLIN_HEIGHT 15.0
#define FRAYING 0.27       /* of its wavelength, by which an outline strays */
#define WIDEST_BLEND 360.0 /* metres, each side of the outline */

typedef struct
{
  double height;    /* unless the designer gives one */
  double levelling; /* how much of the floor's own relief is taken out */
  double crags;
  LwPatchFunc carve; /* makes a relief of its own, in 0..1 */
} Type;

static const Type types[LW_ECOTOPE_TYPES] = {
  [LW_HILLS] = { .height = 8 },
  [LW_PLATEAU] = { .height = 90, .levelling = 0.5, .crags = 0.8, .carve = lw_make_plateau },
  [LW_WETLAND] = { .levelling = 0.9 },
  [LW_TUNDRA] = { .levelling = 0.6 },
  [LW_BADLANDS] = { .height = 48, .crags = 0.35, .carve = lw_make_badlands },
};

static double
girth_of (const LwFeature *ecotope)
{
  return lw_feature_is_outline (ecotope) ? lw_outline_girth (ecotope->points)
                                         : lw_feature_radius (ecotope);
}
static double
blend_of (const LwFeature *ecotope)
{
  return lw_clamp (0.45 * girth_of (ecotope), 16, WIDEST_BLEND);
}

typedef struct
{
  LwHash seed;
  double wavelength;
} Edge;

static double
fray (LwVec at, double inside, gconstpointer data)
{
  const Edge *edge = data;
  return inside + FRAYING * edge->wavelength * lw_fractal (edge->seed, at, edge->wavelength, 4);
}

static LwGrid *
make_shape (const LwRun *run, const LwFeature *ecotope, GPtrArray *trails)
{
  Edge edge = { lw_feature_seed (ecotope, run->seed),
                lw_clamp (0.9 * girth_of (ecotope), 30, 1100) };
  double margin =
             1.5 * FRAYING * edge.wavelength + lw_max (2 * blend_of (ecotope), LW_WIDEST_SCARP),
         radius = lw_feature_radius (ecotope);
  LwBox box = lw_box_clip (lw_box_grow (lw_line_box (ecotope->points), margin + radius),
                           lw_box_grow (run->box, margin));
  LwGrid *field = lw_grid_new (
      lw_box_is_empty (box) ? (LwBox){ -margin, -margin, -margin, -margin } : box, 2 * run->cell);
  if (radius > 0)
    lw_field_from_path (field, ecotope->points, radius, margin);
  else
    {
      g_autoptr (LwLine) outline = lw_line_round (ecotope->points, TRUE, 0.7 * edge.wavelength);
      lw_field_from_outline (field, outline, run->box, margin);
    }
  lw_grid_map (field, &run->job, fray, &edge);
  return field;
}

const LwPatch *
lw_ecotope_shape (const LwRun *run, const LwFeature *ecotope)
{
  return lw_run_patch (run, "ecotope", ecotope, make_shape);
}

double
lw_ecotope_height (const LwFeature *ecotope)
{
  double height = lw_get (&ecotope->settings, "height");
  return isnan (height) ? types[lw_get_int (&ecotope->settings, "type")].height : height;
}

/* Lays its weight over those of the ecotopes below it. */
static void
claim (LwLandwork *work, int type, const LwGrid *shape, double blend)
{
  LwGrid **weights = work->land->ecotopes;
  if (!weights[type])
    weights[type] = lw_grid_like (work->highland);
  LwSpan span = lw_grid_span (weights[type], lw_grid_box (shape));
  LW_FOR_SPAN (span, col, row)
    {
      gsize i = lw_grid_index (weights[type], col, row);
      double weight = lw_ease (-blend, blend,
                               lw_grid_at (shape, lw_grid_position (weights[type], col, row))
                                   + (types[type].carve ? blend : 0));
      for (int other = 0; other < LW_ECOTOPE_TYPES; other++)
        if (weights[other])
          weights[other]->v[i] = (float) lw_mix (weights[other]->v[i], other == type, weight);
      work->land->crags->v[i] = (float) lw_mix (work->land->crags->v[i], types[type].crags, weight);
    }
}

/* Draws the floor toward the level of its lower parts. */
static void
level_floor (LwGrid *height, const LwGrid *shape, double blend, double levelling)
{
  LwSpan span = lw_grid_span (height, lw_grid_box (shape));
  double lowest = INFINITY, sum = 0, count = 0;
  LW_FOR_SPAN (span, col, row)
    if (lw_grid_at (shape, lw_grid_position (height, col, row)) > 0)
      {
        lowest = lw_min (lowest, lw_grid_get (height, col, row));
        sum += lw_grid_get (height, col, row);
        count++;
      }
  if (count == 0)
    return;
  double level = lw_mix (lowest, sum / count, 0.4);
  LW_FOR_SPAN (span, col, row)
    {
      float *value = &height->v[lw_grid_index (height, col, row)];
      if (*value > level)
        *value = (float) lw_mix (
            *value, level,
            levelling
                * lw_ease (-1.5 * blend, blend,
                           lw_grid_at (shape, lw_grid_position (height, col, row))));
    }
}

/* `lift` gathers all the ecotopes of one type, so that two strokes of a brush do not stack. */
static void
lift_ground (LwLandwork *work, const LwFeature *ecotope, const LwGrid *shape, LwGrid *lift)
{
  const Type *type = &types[lw_get_int (&ecotope->settings, "type")];
  double height = lw_ecotope_height (ecotope), blend = blend_of (ecotope);
  const LwPatch *carved =
      type->carve && height > 0 ? lw_run_patch (work->run, "scarps", ecotope, type->carve) : NULL;
  LwSpan span = lw_grid_span (lift, lw_grid_box (shape));
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = lw_grid_position (lift, col, row);
      double share = carved ? lw_grid_at (carved->grid, at)
                            : lw_ease (-1.4 * blend, 1.6 * blend, lw_grid_at (shape, at));
      double rise =
          share * height * lw_ease (-20, carved ? 60 : 400, lw_grid_at (work->old_shore, at));
      float *value = &lift->v[lw_grid_index (lift, col, row)];
      if (fabs (rise) > fabsf (*value))
        *value = (float) rise;
    }
}

/* Ice left tundra with drumlins, all drawn out along the way that it went. */
static double
add_drumlins (LwVec at, double height, gconstpointer data)
{
  const LwLandwork *work = data;
  double weight = lw_land_ecotope (work->land, LW_TUNDRA, at);
  if (weight == 0)
    return height;
  LwHash seed = work->run->seed + 27;
  LwVec ice = lw_heading (lw_random (seed, 0) * LW_TURN),
        drawn_out = { lw_dot (at, ice) / 2.4, lw_cross (at, ice) };
  double swell = lw_noise (seed + 1, drawn_out, 105) + 0.15 * lw_noise (seed + 2, at, 70);
  return height
         + weight * DRUMLIN_HEIGHT * lw_ease (0, 1.1, swell)
               * lw_ease (0, 200, lw_grid_at (work->old_shore, at));
}

void
lw_lay_ecotopes (LwLandwork *work)
{
  LwGrid *height = work->land->height;
  g_autoptr (GPtrArray) ecotopes = lw_world_collect (work->run->world, &lw_kind_ecotope);
  LwGrid *lifts[LW_ECOTOPE_TYPES] = { NULL };
  LW_FOR_EACH (const LwFeature, ecotope, ecotopes)
    {
      const LwPatch *shape = lw_ecotope_shape (work->run, ecotope);
      int type = lw_get_int (&ecotope->settings, "type");
      if (!shape)
        break;
      claim (work, type, shape->grid, blend_of (ecotope));
      if (types[type].levelling > 0)
        level_floor (height, shape->grid, blend_of (ecotope), types[type].levelling);
      if (lw_ecotope_height (ecotope) != 0)
        {
          lifts[type] = lifts[type] ? lifts[type] : lw_grid_like (height);
          lift_ground (work, ecotope, shape->grid, lifts[type]);
        }
      if (!lw_boxes_touch (lw_box_grow (lw_line_box (ecotope->points), lw_feature_radius (ecotope)),
                           work->run->box))
        {
          lw_problems_add (work->land->problems, LW_CONFLICT, ecotope->id, NULL,
                           lw_feature_middle (ecotope),
                           _ ("This ecotope lies outside the world. Move it in."));
          lw_offer_move_in (work->land->problems, ecotope, work->run->box);
          lw_offer_deletion (work->land->problems, ecotope->id);
        }
    }
  for (int type = 0; type < LW_ECOTOPE_TYPES; type++)
    {
      g_autoptr (LwGrid) lift = lifts[type];
      if (lift)
        LW_FOR_CELLS (height, i)
          height->v[i] = MAX (height->v[i] + lift->v[i], 0.5F);
      if (type == LW_PLATEAU)
        work->mesas = g_steal_pointer (&lift);
    }
  if (work->land->ecotopes[LW_TUNDRA])
    lw_grid_map (height, &work->run->job, add_drumlins, work);
}
