/* A range, and the ground out to its foot. */
#include "agents/land/mountains.h"

#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/worlds.h"

static LwWorld *
stock (char **id)
{
  LwWorld *world = lw_stock_world (5120, LW_BASE_LAND);
  lw_stock_add (world, &lw_kind_mountains, "ridge",
                (const double[]){ 1700, 2300, 2500, 2750, 3400, 2700, NAN });
  *id = g_strdup ("ridge");
  return world;
}

void
lw_fit_range_knobs (const LwWorld *world, const LwFeature *mountains, LwKnob *width, LwKnob *peak)
{
  LwRun run = lw_run_start (world, FALSE, &(LwJob){ 0 }, NULL);
  LwRange range = lw_range_of (&run, mountains);
  double base = lw_run_base_height (&run);
  width->present = range.width;
  width->low = lw_clamp (0.5 * range.width, width->param->min, width->param->max / 2);
  width->high = lw_min (1.5 * range.width, width->param->max);
  peak->present = range.peak;
  peak->low = lw_min (base + 0.25 * range.rise, range.peak);
  peak->high = lw_min (base + 2 * range.rise, peak->param->max);
}

static void
fit (LwSubject *subject)
{
  lw_fit_range_knobs (subject->world, lw_subject_feature (subject),
                      lw_subject_knob (subject, "width"), lw_subject_knob (subject, "peak"));
  lw_rough_fit (subject);
}

static const LwKnob knobs[] = { { "width" },         { "peak" },   { "ruggedness" }, { "age" },
                                { "tokens", 2, 48 }, { "wander" }, { "foothills" },  { 0 } };

static const LwMetric metrics[] = { LW_RELIEF_METRICS, { 0 } };

const LwMaker lw_maker_mountains = {
  .name = "mountains",
  .label = N_ ("Mountains"),
  .help = N_ ("A range, measured out to its foot"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_mountains,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.025,
  .measure = lw_rough_measure,
  .stock = stock,
  .fit = fit,
  .prepare = lw_rough_prepare,
  .free_prepared = lw_rough_free,
};
