#include "agents/edits/rerolls.h"

#include "agents/noise.h"
#include "agents/offers.h"
#include "layers/geometry/field.h"

#define FEATHER 0.3 /* of the metres from its edge to its middle */
#define WIDEST_FEATHER 350.0
#define CELLS_ALONG 160

const char *const lw_reroll_layers[LW_REROLL_LAYERS] = { "landscape", "vegetation", "roads",
                                                         "streets", "buildings" };

static void
free_reroll (gpointer data)
{
  lw_grid_free (((LwReroll *) data)->inside);
  g_free (data);
}

GPtrArray *
lw_rerolls_new (const LwRun *run)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_reroll);
  GPtrArray *rerolls = g_ptr_array_new_with_free_func (free_reroll);
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      /* Not from its id, so that a seed means the same in a preview as in the document. */
      LwReroll reroll = { feature,
                          lw_hash_number (lw_hash_text (run->seed, "reroll"),
                                          lw_get (&feature->settings, "seed")),
                          0, lw_box_clip (lw_line_box (feature->points), run->box) };
      if (lw_box_is_empty (reroll.box))
        continue;
      for (int layer = 0; layer < LW_REROLL_LAYERS; layer++)
        reroll.layers |= (guint) lw_get_int (&feature->settings, lw_reroll_layers[layer]) << layer;
      double cell = lw_max (
          lw_max (reroll.box.x1 - reroll.box.x0, reroll.box.y1 - reroll.box.y0) / CELLS_ALONG, 1);
      reroll.inside = lw_grid_new (lw_box_grow (reroll.box, 2 * cell), cell);
      lw_field_from_outline (reroll.inside, feature->points, run->box, WIDEST_FEATHER / FEATHER);
      reroll.feather = lw_max (FEATHER * lw_grid_highest (reroll.inside), 1);
      g_ptr_array_add (rerolls, g_memdup2 (&reroll, sizeof reroll));
    }
  return rerolls;
}

void
lw_rerolls_mark (const LwRun *run, const GPtrArray *rerolls, LwMarks *marks, GPtrArray *problems)
{
  g_autoptr (GPtrArray) features = lw_world_collect (run->world, &lw_kind_reroll);
  LW_FOR_EACH (const LwReroll, reroll, rerolls)
    lw_marks_chain (marks, reroll->box, lw_feature_hash (reroll->feature));
  LW_FOR_EACH (const LwFeature, feature, features)
    if (!lw_boxes_touch (lw_line_box (feature->points), run->box))
      {
        lw_problems_add (problems, LW_CONFLICT, feature->id, NULL, lw_feature_middle (feature),
                         _ ("This region lies outside the world."));
        lw_offer_move_in (problems, feature, run->box);
        lw_offer_deletion (problems, feature->id);
      }
}

double
lw_reroll_weight (const LwReroll *reroll, LwVec at)
{
  return lw_box_holds (lw_grid_box (reroll->inside), at)
             ? lw_ease (0, reroll->feather, lw_grid_at (reroll->inside, at))
             : 0;
}

LwHash
lw_rerolled_seed (const GPtrArray *rerolls, LwRerollLayer layer, LwHash seed, LwVec at)
{
  LW_FOR_EACH (const LwReroll, reroll, rerolls)
    if ((reroll->layers >> layer & 1) && lw_box_holds (reroll->box, at)
        && lw_grid_at (reroll->inside, at) > 0)
      seed = lw_hash (seed, reroll->seed);
  return seed;
}

double
lw_rerolled_fractal (const GPtrArray *rerolls, LwRerollLayer layer, LwHash seed, LwVec at,
                     double wavelength, int octaves)
{
  double noise =
      octaves > 1 ? lw_fractal (seed, at, wavelength, octaves) : lw_noise (seed, at, wavelength);
  LW_FOR_EACH (const LwReroll, reroll, rerolls)
    {
      double weight = reroll->layers >> layer & 1 ? lw_reroll_weight (reroll, at) : 0;
      if (weight > 0)
        noise = lw_mix (noise, lw_fractal (lw_hash (seed, reroll->seed), at, wavelength, octaves),
                        weight);
    }
  return noise;
}
