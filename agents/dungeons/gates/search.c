#include "agents/dungeons/gates/search.h"

#include "agents/dungeons/gates/building.h"
#include "agents/dungeons/gates/coevolution.h"
#include "agents/dungeons/gates/design.h"
#include "agents/dungeons/gates/heirloom.h"
#include "agents/dungeons/stages.h"
#include "layers/geometry/maths.h"

#define COLONIES 8
#define HEATS 4           /* each has half the colonies of the one before */
#define GENERATIONS 6     /* of a colony in the first heat, for each stage; later heats have more */
#define DIGGING_SHARE 0.1 /* of the progress */
#define SMALL_PLAN (32 * 32)   /* tiles; up to here each colony has a plan of its own */
#define LARGE_PLAN (128 * 128) /* and past here there are only two */

typedef struct
{
  LwJudge *judge;
  LwColony *colony;
  int plan;
} Runner;

typedef struct
{
  const LwGateOptions *options;
  const LwJob *job;
  const LwProgress *progress;
  LwHash seed;
  LwWish wish;
  GPtrArray *charts;
  int plans[COLONIES];
  double done, span; /* the progress so far, and how much of it this attempt stands for */
  LwGateResult *result;
} Search;

void
lw_gate_result_free (LwGateResult *result)
{
  g_clear_pointer (&result->plan, lw_dungeon_unref);
  g_clear_pointer (&result->record, lw_record_free);
  g_free (result);
}

static void
chart_plans (Search *search, const LwFeature *feature, LwHash seed)
{
  int tiles = lw_get_int (&feature->settings, "columns") * lw_get_int (&feature->settings, "rows");
  int count = search->options->keeps_plan ? 1
              : tiles <= SMALL_PLAN       ? COLONIES
              : tiles <= LARGE_PLAN       ? COLONIES / 2
                                          : 2;
  for (int i = 0; i < count && !lw_job_cancelled (search->job); i++)
    {
      int plan =
          i ? 1 + (int) (lw_hash (search->seed, i) % LW_HIGHEST_PLAN) : search->options->plan;
      LwHash plan_seed = lw_plan_seed (seed, plan);
      search->plans[i] = plan;
      g_ptr_array_add (search->charts, lw_chart_new (lw_dungeon_dig (feature, plan_seed), plan_seed,
                                                     search->wish.gates));
      search->done = DIGGING_SHARE * (i + 1) / count;
      lw_progress_report (search->progress, search->done, 0);
    }
}

static int
enter_runners (const Search *search, Runner *runners)
{
  const LwRecord *record = search->options->heirloom;
  int count = 0;
  for (int i = 0; i < COLONIES; i++)
    {
      guint nth = i % search->charts->len;
      const LwChart *chart = search->charts->pdata[nth];
      if ((int) chart->chambers->len <= search->wish.gates)
        continue;
      gboolean inherits = record && record->gates == search->wish.gates && i % 2 == 0;
      LwDesign heirloom = inherits ? lw_heirloom_adapt (record, chart) : (LwDesign){ 0 };
      LwJudge *judge = lw_judge_new (chart, &search->wish);
      LwHash seed = lw_hash_cell (search->seed, search->wish.gates, i);
      runners[count++] = (Runner){ judge, lw_colony_new (judge, inherits ? &heirloom : NULL, seed),
                                   search->plans[nth] };
    }
  return count;
}

static void
rank_runners (Runner *runners, int count)
{
  for (int i = 1; i < count; i++)
    for (int j = i;
         j > 0 && lw_colony_score (runners[j].colony) > lw_colony_score (runners[j - 1].colony);
         j--)
      {
        Runner runner = runners[j];
        runners[j] = runners[j - 1];
        runners[j - 1] = runner;
      }
}

static void
run_heats (Search *search, Runner *runners, int count)
{
  static const int lengths[HEATS] = { 2, 3, 4, 5 }; /* in halves of the first */
  for (int heat = 0; heat < HEATS; heat++)
    {
      int running = MIN (count, COLONIES >> heat);
      int generations = GENERATIONS * (search->wish.gates + 1) * lengths[heat] / 2;
      for (int generation = 0; generation < generations && !lw_job_cancelled (search->job);
           generation++)
        {
          for (int i = 0; i < running; i++)
            if (search->options->strategy == LW_GATES_AT_RANDOM)
              lw_colony_guess (runners[i].colony);
            else
              lw_colony_evolve (runners[i].colony);
          rank_runners (runners, running);
          search->done += search->span / HEATS / generations;
          lw_progress_report (search->progress, search->done,
                              lw_clamp (lw_colony_score (runners[0].colony), 0, 1));
        }
    }
}

static void
build_best (Search *search, const Runner *runners, int count)
{
  LwGateResult *result = search->result;
  for (int i = 0; i < count && !result->plan && !lw_job_cancelled (search->job); i++)
    {
      LwOutline *outline = runners[i].judge->outline;
      g_autoptr (LwRecord) record = lw_record_new (runners[i].plan);
      lw_outline_read (outline, lw_colony_best (runners[i].colony), &search->wish);
      result->plan = outline->flaws ? NULL : lw_outline_build (outline, record);
      if (!result->plan)
        continue;
      result->record = g_steal_pointer (&record);
      result->score = lw_clamp (lw_colony_score (runners[i].colony), 0, 1);
    }
}

/* Looks for a design with just the wish's number of gates. */
static void
attempt (Search *search)
{
  Runner runners[COLONIES];
  int count = enter_runners (search, runners);
  if (count == 0)
    return;
  search->span = (1 - search->done) * (1 - DIGGING_SHARE);
  run_heats (search, runners, count);
  build_best (search, runners, count);
  for (int i = 0; i < count; i++)
    {
      search->result->evaluations += runners[i].judge->evaluations;
      lw_colony_free (runners[i].colony);
      lw_judge_free (runners[i].judge);
    }
}

/* The last two stages become one. */
static void
drop_gate (LwWish *wish)
{
  if (wish->gates > 0)
    wish->shares[wish->gates - 1] += wish->shares[wish->gates];
  wish->gates--;
}

LwGateResult *
lw_gates_search (const LwFeature *feature, LwHash seed, const LwGateOptions *options,
                 const LwJob *job, const LwProgress *progress)
{
  const LwSettings *settings = &feature->settings;
  g_autoptr (GPtrArray) charts = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_chart_free);
  g_autoptr (LwGateResult) result = g_new0 (LwGateResult, 1);
  Search search = { .options = options,
                    .job = job,
                    .progress = progress,
                    .seed = lw_hash_number (lw_hash_text (seed, "gates"),
                                            lw_get (settings, "gate-seed")),
                    .wish = { .gates = lw_get_int (settings, "gates"),
                              .power_ups = lw_get_int (settings, "power-ups") },
                    .charts = charts,
                    .result = result };
  lw_dungeon_wanted_stages (feature, search.wish.shares);
  chart_plans (&search, feature, seed);
  for (; search.wish.gates >= 0 && !result->plan && !lw_job_cancelled (job);
       drop_gate (&search.wish))
    attempt (&search);
  if (lw_job_cancelled (job))
    return NULL;
  if (!result->plan)
    {
      result->plan = lw_dungeon_ref (((LwChart *) charts->pdata[0])->plan);
      result->record = lw_record_new (search.plans[0]);
    }
  lw_progress_report (progress, 1, result->score);
  return g_steal_pointer (&result);
}
