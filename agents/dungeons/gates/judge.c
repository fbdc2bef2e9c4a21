#include "agents/dungeons/gates/judge.h"

#include "agents/dungeons/squares.h"
#include "layers/geometry/maths.h"

/* Each measure is in 0..1, and these are their weights. */
#define MAP_WEIGHT 0.03
#define LAYOUT_WEIGHT 0.06
#define KEYS_WEIGHT 0.03
#define SIZES_WEIGHT 0.40
#define HIDING_WEIGHT 0.20
#define DEPTH_WEIGHT 0.11
#define WORK_WEIGHT 0.15
#define SUITING_WEIGHT 0.02

#define STRAYING_PENALTY 0.3 /* at most */
#define ROOMY_CLEARANCE 4    /* half tiles: a room of three by three */

LwJudge *
lw_judge_new (const LwChart *chart, const LwWish *wish)
{
  guint count = chart->chambers->len;
  LwJudge *judge = g_new (LwJudge, 1);
  *judge = (LwJudge){ .outline = lw_outline_new (chart),
                      .wish = wish,
                      .from_entry = g_new (int, count),
                      .from_exit = g_new (int, count),
                      .queue = g_new (int, count),
                      .is_queued = g_new0 (guint8, count) };
  return judge;
}

void
lw_judge_free (LwJudge *judge)
{
  lw_outline_free (judge->outline);
  g_free (judge->from_entry);
  g_free (judge->from_exit);
  g_free (judge->queue);
  g_free (judge->is_queued);
  g_free (judge);
}

/* From 0 towards 1, and half way there at `half`. */
static double
saturate (double value, double half)
{
  return value > 0 ? value / (value + half) : 0;
}

/* How well a chamber suits a start, a goal or a key. A side area is worse than any corridor. */
static double
roominess (const LwChart *chart, int chamber)
{
  if (chart->flags[lw_board_cell (chart->board, lw_chart_chamber (chart, chamber)->middle)]
      & LW_CHART_ASIDE)
    return -2;
  return lw_min (lw_chart_chamber (chart, chamber)->clearance - 2, ROOMY_CLEARANCE - 2)
         / (ROOMY_CLEARANCE - 2);
}

static double
apartness (const LwChart *chart, LwSquare a, LwSquare b, int things)
{
  return lw_min (lw_squares_apart (a, b) / sqrt (2.0 * chart->floor / things), 1);
}

/* A map is best as its method dug it, and with plenty of narrow places for gates. */
static double
judge_map (const LwChart *chart, const int *genes, int gates)
{
  int length = lw_genes_length (LW_SPECIES_MAP, gates), changes = 0;
  for (int i = 0; i < length; i++)
    changes += genes[i] >= 0;
  return saturate (chart->gateable->len, gates + 1) * (1 - (double) changes / length);
}

/* A layout is best with a start in a room, far from the goal, and with its gates well apart. */
static double
judge_layout (const LwChart *chart, const int *genes, int gates)
{
  const int *links = genes + LW_FIRST_GATE_GENE;
  LwSquare start = lw_chart_chamber (chart, genes[LW_START_GENE])->middle;
  double sum = 0;
  for (int i = 0; i < gates; i++)
    {
      if (links[i] < 0)
        continue;
      LwSquare at = lw_chart_link (chart, links[i])->at;
      double least = apartness (chart, at, start, gates + 1);
      for (int j = 0; j < i; j++)
        if (links[j] >= 0)
          least =
              lw_min (least, apartness (chart, at, lw_chart_link (chart, links[j])->at, gates + 1));
      sum += least;
    }
  return (sum / MAX (gates, 1) + roominess (chart, genes[LW_START_GENE])
          + apartness (chart, start, lw_chart_chamber (chart, genes[LW_GOAL_GENE])->middle, 1))
         / 3;
}

/* Keys are best far from each other, and of different kinds. */
static double
judge_keys (const LwChart *chart, const int *genes, int gates)
{
  guint kinds = 0;
  double spread = 1;
  for (int i = 0; i < gates; i++)
    {
      kinds |= 1U << genes[2 * i + 1];
      if (i > 0)
        spread += apartness (chart, lw_chart_chamber (chart, genes[2 * i])->middle,
                             lw_chart_chamber (chart, genes[2 * i - 2])->middle, gates);
    }
  return gates == 0
             ? 1
             : (spread / gates + 2.0 * __builtin_popcount (kinds) / MIN (gates, LW_BARRIERS)) / 3;
}

static double
judge_sizes (const LwOutline *outline, const LwWish *wish)
{
  double sum = 0;
  for (int stage = 0; stage <= wish->gates; stage++)
    {
      double wanted = wish->shares[stage] * outline->chart->floor;
      /* Half of what was asked for is as bad as twice. */
      sum += lw_square (outline->areas[stage] - wanted) / (wanted * MAX (outline->areas[stage], 1));
    }
  return 1 - saturate (sqrt (sum / (wish->gates + 1)), 0.4);
}

/* The less that is filled and dug, the more the level is like its method's. */
static double
judge_work (const LwOutline *outline)
{
  const LwChart *chart = outline->chart;
  double work = 0;
  for (int i = 0; i < (int) chart->links->len; i++)
    {
      const LwChartLink *link = lw_chart_link (chart, i);
      if (outline->states[i] == LW_LINK_GATED)
        work += link->gate_work;
      else if ((outline->states[i] == LW_LINK_OPEN) == link->is_tunnel)
        work += link->work;
    }
  return 1 - saturate (work, (outline->gates + 1) * sqrt (chart->floor) / 6);
}

/* Measures walks within one stage, from a chamber that is itself `steps` away. */
static void
spread (LwJudge *judge, int from, int steps, int *distances)
{
  const LwOutline *outline = judge->outline;
  const LwChart *chart = outline->chart;
  int count = (int) chart->chambers->len, next = 0, waiting = 1;
  distances[from] = steps;
  judge->queue[0] = from;
  for (; waiting > 0; waiting--)
    {
      int number = judge->queue[next];
      const LwChamber *chamber = lw_chart_chamber (chart, number);
      for (int i = chamber->first_way; i < chamber->first_way + chamber->ways; i++)
        {
          if (outline->states[chart->ways[i]] != LW_LINK_OPEN)
            continue;
          const LwChartLink *link = lw_chart_link (chart, chart->ways[i]);
          int other = link->ends[link->ends[0] == number];
          int distance = distances[number] + link->reaches[0] + link->reaches[1];
          if (distance >= distances[other] || outline->stages[other] != outline->stages[number])
            continue;
          distances[other] = distance;
          if (judge->is_queued[other])
            continue;
          judge->is_queued[other] = TRUE;
          int last = next + waiting++;
          judge->queue[last < count ? last : last - count] = other;
        }
      judge->is_queued[number] = FALSE;
      next = next + 1 < count ? next + 1 : 0;
    }
}

static void
spread_from_gate (LwJudge *judge, int gate, int chamber, int *distances)
{
  const LwChartLink *link = lw_chart_link (judge->outline->chart, judge->outline->links[gate]);
  spread (judge, chamber, link->reaches[link->ends[1] == chamber], distances);
}

static void
measure_entries (LwJudge *judge)
{
  const LwOutline *outline = judge->outline;
  for (guint i = 0; i < outline->chart->chambers->len; i++)
    judge->from_entry[i] = judge->from_exit[i] = LW_FAR;
  spread (judge, outline->start, 0, judge->from_entry);
  for (int gate = 0; gate < outline->gates; gate++)
    spread_from_gate (judge, gate, outline->behind[gate], judge->from_entry);
}

/* A key should be a long way from its gate, off the way there, and in a room. */
static double
judge_hiding (LwJudge *judge)
{
  const LwOutline *outline = judge->outline;
  double sum = 0, worst = 1;
  for (int gate = 0; gate < outline->gates; gate++)
    {
      int key = outline->keys[gate], exit = outline->before[gate];
      if (outline->stages[key] != gate)
        continue;
      /* When its gate is in an earlier stage, the way there is back through the entry. */
      int back = judge->from_entry[key], detour = back;
      if (outline->stages[exit] == gate)
        {
          spread_from_gate (judge, gate, exit, judge->from_exit);
          back = judge->from_exit[key];
          detour =
              (judge->from_entry[key] + back - judge->from_entry[exit] - judge->from_exit[exit])
              / 2;
        }
      double span = sqrt (judge->wish->shares[gate] * outline->chart->floor);
      double merit = (2 * saturate (detour, span / 2) + saturate (back, span / 2)
                      + roominess (outline->chart, key))
                     / 4;
      sum += merit;
      worst = lw_min (worst, merit);
    }
  return outline->gates ? (2 * sum / outline->gates + worst) / 3 : 1;
}

/* The goal should be in a room, as deep in the last stage as can be. */
static double
judge_depth (const LwJudge *judge)
{
  const LwOutline *outline = judge->outline;
  int depth = judge->from_entry[outline->goal], deepest = 1;
  if (outline->stages[outline->goal] != outline->gates)
    return 0;
  for (guint i = 0; i < outline->chart->chambers->len; i++)
    if (outline->stages[i] == outline->gates)
      deepest = MAX (deepest, judge->from_entry[i]);
  double span = sqrt (judge->wish->shares[outline->gates] * outline->chart->floor);
  return (2 * saturate (depth, span) + (double) depth / deepest
          + roominess (outline->chart, outline->goal))
         / 4;
}

/* Doors belong in doorways, cracked walls in thin rock, and the rest in caves and passages. */
static double
judge_suiting (const LwOutline *outline)
{
  const LwChart *chart = outline->chart;
  double sum = 0;
  for (int gate = 0; gate < outline->gates; gate++)
    {
      const LwChartLink *link = lw_chart_link (chart, outline->links[gate]);
      const guint8 *tile = chart->board->tiles + link->gate;
      gboolean by_corridor =
          tile[link->through] == LW_TILE_CORRIDOR || tile[-link->through] == LW_TILE_CORRIDOR;
      if (outline->barriers[gate] == LW_BARRIER_DOOR)
        sum += chart->is_rough ? 0.3 : 1;
      else if (outline->barriers[gate] == LW_BARRIER_WALL)
        sum += link->is_tunnel || link->cells > 1 ? 1 : 0.6;
      else
        sum += chart->is_rough ? 1 : by_corridor || link->cells > 2 ? 0.7 : 0;
    }
  return outline->gates ? sum / outline->gates : 1;
}

LwScores
lw_judge_design (LwJudge *judge, const LwDesign *design)
{
  LwOutline *outline = judge->outline;
  const LwChart *chart = outline->chart;
  int gates = judge->wish->gates;
  judge->evaluations++;
  lw_outline_read (outline, design, judge->wish);
  measure_entries (judge);
  return (LwScores){
    .alone = { MAP_WEIGHT * judge_map (chart, design->of[LW_SPECIES_MAP].genes, gates),
               LAYOUT_WEIGHT * judge_layout (chart, design->of[LW_SPECIES_LAYOUT].genes, gates),
               KEYS_WEIGHT * judge_keys (chart, design->of[LW_SPECIES_KEYS].genes, gates) },
    .together = SIZES_WEIGHT * judge_sizes (outline, judge->wish)
                + HIDING_WEIGHT * judge_hiding (judge) + DEPTH_WEIGHT * judge_depth (judge)
                + WORK_WEIGHT * judge_work (outline) + SUITING_WEIGHT * judge_suiting (outline)
                - STRAYING_PENALTY * saturate (outline->straying, sqrt (chart->floor) / 2)
                - outline->flaws
  };
}
