/* A coast, and the band of land and sea along it. */
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/worlds.h"

static LwWorld *
stock (char **id)
{
  *id = g_strdup ("island");
  return lw_stock_island ();
}

static const LwKnob knobs[] = { { "roughness" }, { "tokens", 0, 512 }, { "pull" }, { 0 } };

static const LwMetric metrics[] = { LW_COAST_METRIC, LW_STRAYING_METRIC, LW_LAND_METRIC, { 0 } };

const LwMaker lw_maker_coast = {
  .name = "coast",
  .label = N_ ("Coast"),
  .help = N_ ("A shore, measured in a band along its outline"),
  .serves = LW_SERVES_FEATURE,
  .kind = &lw_kind_coast,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.02,
  .measure = lw_rough_measure,
  .stock = stock,
  .fit = lw_rough_fit,
  .prepare = lw_rough_prepare,
  .free_prepared = lw_rough_free,
};
