/* An ecotope, with the scarps round it. */
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/worlds.h"
#include "agents/land/scarps.h"

#define HIGHEST 160.0 /* metres worth trying, unless it is about as high already */

static LwWorld *
stock (char **id)
{
  *id = g_strdup ("hills");
  return lw_stock_country ();
}

static void
fit (LwSubject *subject)
{
  LwKnob *height = lw_subject_knob (subject, "height");
  height->present = lw_ecotope_height (lw_subject_feature (subject));
  height->low = lw_clamp (2 * height->present, height->param->min, 0);
  height->high = lw_clamp (2 * height->present, HIGHEST, height->param->max);
  lw_rough_fit (subject);
}

static const LwKnob knobs[] = { { "type" }, { "height" }, { 0 } };

static const LwMetric metrics[] = { LW_RELIEF_METRICS, LW_MOISTURE_METRIC, { 0 } };

const LwMaker lw_maker_ecotope = {
  .name = "ecotope",
  .label = N_ ("Ecotope"),
  .help = N_ ("An area of one kind of country, measured with the slopes round it"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_ecotope,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.015,
  .measure = lw_rough_measure,
  .stock = stock,
  .fit = fit,
  .prepare = lw_rough_prepare,
  .free_prepared = lw_rough_free,
};
