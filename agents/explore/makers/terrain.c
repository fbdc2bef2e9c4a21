/* The land of a whole world. Beside the world's own parameters, it has some that stand for all its
 * ranges and all its coasts, since those are what make a world rugged. Each has the value of the
 * highest range or the largest coast, and the others keep their differences from that one. */
#include "agents/explore/makers/makers.h"
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/worlds.h"
#include "agents/land/mountains.h"
#include "layers/number.h"
#include "layers/world-params.h"

static const LwParam params[] = {
  { "peak", N_ ("Highest peak"), LW_NUMBER, 1, 9000, 460, "m",
    N_ ("Of the highest range; the others rise and fall with it") },
  { "range-width", N_ ("Width of ranges"), LW_NUMBER, 50, 40000, 2700, "m",
    N_ ("Of the highest range; the others widen and narrow with it") },
  { "ruggedness", N_ ("Ruggedness of ranges"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("From broad, even slopes to crags and close-set gullies") },
  { "age", N_ ("Age of ranges"), LW_NUMBER, 0, 1, 0.4, NULL,
    N_ ("Young ranges have sharp crests; old ones are rounded, with filled valleys") },
  { "foothills", N_ ("Foothills"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("How often a range sends a spur off to the side") },
  { "roughness", N_ ("Roughness of coasts"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("How far bays and headlands stray from the line") },
  { "coast-scale", N_ ("Scale of coasts"), LW_NUMBER, 0.5, 1.5, 1, NULL,
    N_ ("Shrinks or enlarges each coast’s outline about its middle") },
  LW_CLIMATE_PARAMS,
  LW_LAND_AGENT_PARAMS,
  LW_SEED_PARAM,
  { 0 },
};

static const LwKnob knobs[] = {
  { "peak" },
  { "range-width" },
  { "ruggedness" },
  { "age" },
  { "foothills" },
  { "roughness" },
  { "coast-scale", 0.7, 1.3, .on_request = TRUE },
  { "stream-density" },
  { "temperature", -5, 30, .on_request = TRUE },
  { "rainfall", .on_request = TRUE },
  { "smoothing-tokens", 0, 100 },
  { "smoothing-radius", 4, 60 },
  { "beach-tokens", 0, 30 },
  { "beach-limit", 0, 30 },
  { "river-tokens", 0, 100, .on_request = TRUE },
  { 0 },
};

static const char *const range_shares[] = { "ruggedness", "age", "foothills", NULL };
static const char *const range_knobs[] = { "peak", "range-width", "ruggedness",
                                           "age",  "foothills",   NULL };
static const char *const coast_knobs[] = { "roughness", "coast-scale", NULL };

static LwRange
range_of (const LwWorld *world, const LwFeature *mountains)
{
  LwRun run = lw_run_start (world, FALSE, &(LwJob){ 0 }, NULL);
  return lw_range_of (&run, mountains);
}

/* The highest range, or the largest coast; NULL if there is none. */
static const LwFeature *
chief_of (const LwWorld *world, const LwKind *kind)
{
  g_autoptr (GPtrArray) all = lw_world_collect (world, kind);
  const LwFeature *chief = NULL;
  double most = -INFINITY;
  LW_FOR_EACH (const LwFeature, feature, all)
    {
      double size = kind == &lw_kind_coast ? fabs (lw_line_area (feature->points))
                                           : range_of (world, feature).peak;
      chief = size > most ? feature : chief;
      most = lw_max (most, size);
    }
  return chief;
}

static void
drop_knobs (LwSubject *subject, const char *const *names)
{
  guint kept = 0;
  for (guint i = 0; i < subject->knob_count; i++)
    if (!g_strv_contains (names, subject->knobs[i].name))
      subject->knobs[kept++] = subject->knobs[i];
  subject->knob_count = kept;
}

static void
fit (LwSubject *subject)
{
  LwSettings *settings = &subject->recipe.settings;
  const LwFeature *range = chief_of (subject->world, &lw_kind_mountains),
                  *coast = chief_of (subject->world, &lw_kind_coast);
  lw_set (settings, "coast-scale", LW_AUTOMATIC);
  if (coast)
    lw_set (settings, "roughness", lw_get (&coast->settings, "roughness"));
  else
    drop_knobs (subject, coast_knobs);
  if (range)
    {
      LwKnob *width = lw_subject_knob (subject, "range-width"),
             *peak = lw_subject_knob (subject, "peak");
      lw_fit_range_knobs (subject->world, range, width, peak);
      lw_set (settings, "range-width", width->present);
      lw_set (settings, "peak", peak->present);
      for (const char *const *name = range_shares; *name; name++)
        lw_set (settings, *name, lw_get (&range->settings, *name));
    }
  else
    drop_knobs (subject, range_knobs);
  lw_rough_fit (subject);
}

/* Works from the feature as the subject has it, so that one sample can be adopted over another. */
typedef struct
{
  const LwRecipe *recipe;
  const LwFeature *feature, *chief;
  LwWorld *world;
} Adoption;

/* `value` may be automatic. */
static void
give (const Adoption *adoption, const char *name, double value)
{
  const char *id = adoption->feature->id;
  const LwFeature *now = lw_world_find (adoption->world, id, NULL);
  if (!now || now->kind != adoption->feature->kind)
    return;
  double old = lw_get (&now->settings, name);
  if (old != value && !(isnan (old) && isnan (value)))
    lw_set (&lw_world_edit_feature (adoption->world, id)->settings, name, value);
}

static void
shift_share (const Adoption *adoption, const char *name)
{
  double own = lw_get (&adoption->feature->settings, name),
         shift =
             lw_get (&adoption->recipe->settings, name) - lw_get (&adoption->chief->settings, name);
  give (adoption, name, shift == 0 ? own : lw_number_round (own + shift, 1e4));
}

static void
adopt_range (const LwSubject *subject, const Adoption *adoption)
{
  const LwSettings *own = &adoption->feature->settings, *wanted = &adoption->recipe->settings;
  LwRange range = range_of (subject->world, adoption->feature),
          chief = range_of (subject->world, adoption->chief);
  double raised = lw_get (wanted, "peak") - chief.peak,
         widened = lw_get (wanted, "range-width") / chief.width;
  give (adoption, "peak",
        raised == 0 ? lw_get (own, "peak")
                    : lw_number_round (range.peak + raised * range.rise / chief.rise, 10));
  /* An automatic width would follow the peak. */
  give (adoption, "width",
        raised == 0 && widened == 1 ? lw_get (own, "width")
                                    : lw_number_round (range.width * widened, 10));
  for (const char *const *name = range_shares; *name; name++)
    shift_share (adoption, *name);
}

/* A point on the world's edge, or beyond it, stays: the coast goes on past it. */
static void
scale_coast (const Adoption *adoption, double scale)
{
  const LwFeature *now = lw_world_find (adoption->world, adoption->feature->id, NULL);
  const LwLine *outline = adoption->feature->points;
  if (scale == 1 || !now || now->points->len != outline->len)
    return;
  LwLine *scaled = lw_world_edit_feature (adoption->world, now->id)->points;
  LwVec middle = lw_box_centre (lw_line_box (outline));
  for (guint i = 0; i < outline->len; i++)
    if (lw_box_holds (lw_box_grow (lw_world_box (adoption->world), -1e-3), lw_points (outline)[i]))
      {
        LwVec at = lw_between (middle, lw_points (outline)[i], scale);
        lw_points (scaled)[i] = (LwVec){ lw_number_round (at.x, 1), lw_number_round (at.y, 1) };
      }
}

static void
adopt (const LwSubject *subject, const LwRecipe *recipe, LwWorld *world)
{
  g_autoptr (GPtrArray) ranges = lw_world_collect (subject->world, &lw_kind_mountains);
  g_autoptr (GPtrArray) coasts = lw_world_collect (subject->world, &lw_kind_coast);
  const LwFeature *highest = chief_of (subject->world, &lw_kind_mountains),
                  *largest = chief_of (subject->world, &lw_kind_coast);
  LW_FOR_EACH (const LwFeature, range, ranges)
    adopt_range (subject, &(Adoption){ recipe, range, highest, world });
  LW_FOR_EACH (const LwFeature, coast, coasts)
    {
      Adoption adoption = { recipe, coast, largest, world };
      shift_share (&adoption, "roughness");
      scale_coast (&adoption, lw_get (&recipe->settings, "coast-scale"));
    }
}

static LwWorld *
stock (char **id)
{
  *id = NULL;
  return lw_stock_island ();
}

static const LwMetric metrics[] = { LW_RELIEF_METRICS, LW_LAND_METRIC,
                                    LW_COAST_METRIC,   LW_BEACH_METRIC,
                                    LW_RIVER_METRIC,   LW_MOISTURE_METRIC,
                                    LW_SNOW_METRIC,    { 0 } };

const LwMaker lw_maker_terrain = {
  .name = "terrain",
  .label = N_ ("Terrain"),
  .help = N_ ("The land of the whole world, with all its ranges and coasts"),
  .serves = LW_SERVES_WORLD,
  .params = params,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 0.02,
  .measure = lw_rough_measure,
  .stock = stock,
  .fit = fit,
  .prepare = lw_rough_prepare,
  .free_prepared = lw_rough_free,
  .adopt = adopt,
};
