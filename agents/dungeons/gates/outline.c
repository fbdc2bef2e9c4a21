/* The links make a spanning tree: the gates first, then what the map opens, then the seams from the
 * widest down, and last what the map closes. Cutting the tree at the gates leaves the stages. Any
 * other seam between two stages is filled, so it is the narrowest of each loop that goes. */
#include "agents/dungeons/gates/outline.h"

#include "agents/dungeons/squares.h"

#include <string.h>

#define SMALLEST_STAGE 4 /* tiles */

enum
{
  UNCHANGED,
  CLOSED,
  OPENED
};

LwOutline *
lw_outline_new (const LwChart *chart)
{
  LwOutline *outline = g_new (LwOutline, 1);
  *outline = (LwOutline){ .chart = chart,
                          .states = g_new (guint8, chart->links->len + 1),
                          .stages = g_new (guint8, chart->chambers->len),
                          .changes = g_new (guint8, chart->links->len + 1),
                          .trees = g_new (int, chart->chambers->len),
                          .pieces = g_new (int, chart->chambers->len) };
  return outline;
}

void
lw_outline_free (LwOutline *outline)
{
  g_free (outline->states);
  g_free (outline->stages);
  g_free (outline->changes);
  g_free (outline->trees);
  g_free (outline->pieces);
  g_free (outline);
}

static gboolean
unite (int *parents, const int ends[2])
{
  int one = lw_find_root (parents, ends[0]), other = lw_find_root (parents, ends[1]);
  parents[MAX (one, other)] = MIN (one, other);
  return one != other;
}

static void
grow_tree (LwOutline *outline, int link)
{
  const int *ends = lw_chart_link (outline->chart, link)->ends;
  if (!unite (outline->trees, ends))
    return;
  unite (outline->pieces, ends);
  outline->states[link] = LW_LINK_OPEN;
}

/* Sets `gated` to the link of each gate that is in the tree, and to -1 for the others. */
static void
cut_pieces (LwOutline *outline, const LwDesign *design, int gates, int *gated)
{
  const LwChart *chart = outline->chart;
  const int *changes = design->of[LW_SPECIES_MAP].genes;
  int length = lw_genes_length (LW_SPECIES_MAP, gates), link = 0;
  memset (outline->states, LW_LINK_SHUT, chart->links->len);
  memset (outline->changes, UNCHANGED, chart->links->len);
  for (int i = 0; i < (int) chart->chambers->len; i++)
    outline->trees[i] = outline->pieces[i] = i;
  for (int i = 0; i < length; i++)
    if (changes[i] >= 0)
      outline->changes[changes[i] / 2] = changes[i] % 2 ? OPENED : CLOSED;

  for (int i = 0; i < gates; i++)
    {
      int pinned = chart->pinned_links[i + 1];
      gated[i] = pinned >= 0 ? pinned : design->of[LW_SPECIES_LAYOUT].genes[LW_FIRST_GATE_GENE + i];
      if (gated[i] >= 0 && unite (outline->trees, lw_chart_link (chart, gated[i])->ends))
        outline->states[gated[i]] = LW_LINK_GATED;
      else
        gated[i] = -1;
    }
  for (; link < chart->seams && lw_chart_link (chart, link)->is_fixed; link++)
    grow_tree (outline, link);
  for (int i = 0; i < length; i++)
    if (changes[i] >= 0 && outline->changes[changes[i] / 2] == OPENED)
      grow_tree (outline, changes[i] / 2);
  for (; link < chart->seams; link++)
    if (outline->changes[link] == UNCHANGED)
      grow_tree (outline, link);
  for (int i = 0; i < length; i++)
    if (changes[i] >= 0 && changes[i] / 2 < chart->seams)
      grow_tree (outline, changes[i] / 2);
}

/* Of the gates that a player has come to, the earliest in the genes opens next. */
static void
order_stages (LwOutline *outline, int gates, int *gated)
{
  const LwChart *chart = outline->chart;
  guint8 *stages = outline->stages;
  memset (stages, LW_NO_STAGE, chart->chambers->len);
  stages[lw_find_root (outline->pieces, outline->start)] = 0;
  outline->gates = 0;
  for (int i = 0; i < gates; i++)
    {
      if (gated[i] < 0)
        continue;
      const int *ends = lw_chart_link (chart, gated[i])->ends;
      int near = stages[lw_find_root (outline->pieces, ends[0])] == LW_NO_STAGE;
      if (stages[lw_find_root (outline->pieces, ends[near])] == LW_NO_STAGE)
        continue;
      int gate = outline->gates++;
      outline->links[gate] = gated[i];
      outline->before[gate] = ends[near];
      outline->behind[gate] = ends[!near];
      stages[lw_find_root (outline->pieces, ends[!near])] = gate + 1;
      outline->flaws += gate != i && gated[i] == chart->pinned_links[i + 1];
      gated[i] = -1;
      i = -1;
    }
  outline->flaws += gates - outline->gates;

  memset (outline->areas, 0, sizeof outline->areas);
  for (int i = 0; i < (int) chart->chambers->len; i++)
    {
      stages[i] = stages[lw_find_root (outline->pieces, i)];
      outline->areas[stages[i]] += lw_chart_chamber (chart, i)->area;
    }
  for (int stage = 0; stage <= outline->gates; stage++)
    outline->flaws += gates > 0 && outline->areas[stage] < SMALLEST_STAGE;
}

/* Loops stay, or are dug, where they are within one stage. */
static void
settle_loops (LwOutline *outline)
{
  const LwChart *chart = outline->chart;
  for (int i = 0; i < (int) chart->links->len; i++)
    {
      const LwChartLink *link = lw_chart_link (chart, i);
      int change = outline->changes[i];
      if (outline->states[i] != LW_LINK_SHUT || (link->is_tunnel && change != OPENED))
        continue;
      gboolean is_within = outline->stages[link->ends[0]] == outline->stages[link->ends[1]];
      if (link->is_fixed || (is_within && change != CLOSED))
        outline->states[i] = LW_LINK_OPEN;
      outline->flaws += link->is_fixed && !is_within;
    }
}

/* So a key's gene keeps its sense when the layout moves a gate past it. */
static int
nearest_in_stage (const LwOutline *outline, int chamber, int stage, int *distance)
{
  const LwChart *chart = outline->chart;
  LwSquare from = lw_chart_chamber (chart, chamber)->middle;
  int nearest = chamber;
  *distance = outline->stages[chamber] == stage ? 0 : LW_FAR;
  for (int i = 0; *distance > 0 && i < (int) chart->chambers->len; i++)
    if (outline->stages[i] == stage)
      {
        int apart = lw_squares_apart (from, lw_chart_chamber (chart, i)->middle);
        nearest = apart < *distance ? i : nearest;
        *distance = MIN (*distance, apart);
      }
  return nearest;
}

static int
choose_chamber (LwOutline *outline, int pin, int gene, int stage)
{
  int pinned = lw_chart_pinned (outline->chart, pin), distance;
  int nearest = nearest_in_stage (outline, pinned >= 0 ? pinned : gene, stage, &distance);
  if (pinned < 0)
    return nearest;
  outline->straying += distance;
  return pinned;
}

/* Only placed objects can make a key needless, or put it behind its own gate. */
static void
check_needs (LwOutline *outline)
{
  guint needed = 1U << outline->stages[outline->goal];
  for (int gate = outline->gates - 1; gate >= 0; gate--)
    {
      int stage = outline->stages[outline->keys[gate]];
      outline->flaws += !(needed >> (gate + 1) & 1) + (stage > gate);
      needed |= 1U << stage | 1U << outline->stages[outline->before[gate]];
    }
}

/* A power-up is learnt once, so no two gates ask for the same. */
static void
choose_barriers (LwOutline *outline, const int *genes, const LwWish *wish)
{
  const int *placed = outline->chart->pins.barriers;
  guint used = wish->power_ups ? 0 : ~0U;
  for (int lock = 1; lock <= LW_MOST_GATES; lock++)
    if (placed[lock] >= 0)
      used |= 1U << placed[lock];
  for (int gate = 0; gate < outline->gates; gate++)
    {
      int barrier = genes[2 * gate + 1];
      outline->barriers[gate] = placed[gate + 1] >= 0 ? placed[gate + 1]
                                : used >> barrier & 1 ? LW_BARRIER_DOOR
                                                      : barrier;
      used |= 1U << outline->barriers[gate];
    }
}

void
lw_outline_read (LwOutline *outline, const LwDesign *design, const LwWish *wish)
{
  const LwPins *pins = &outline->chart->pins;
  const int *layout = design->of[LW_SPECIES_LAYOUT].genes,
            *keys = design->of[LW_SPECIES_KEYS].genes;
  int gated[LW_MOST_GATES], start = lw_chart_pinned (outline->chart, pins->start);
  outline->flaws = 0;
  outline->straying = 0;
  outline->start = start >= 0 ? start : layout[LW_START_GENE];
  cut_pieces (outline, design, wish->gates, gated);
  order_stages (outline, wish->gates, gated);
  settle_loops (outline);
  outline->goal = choose_chamber (outline, pins->goal, layout[LW_GOAL_GENE], outline->gates);
  for (int gate = 0; gate < outline->gates; gate++)
    outline->keys[gate] = choose_chamber (outline, pins->keys[gate + 1], keys[2 * gate], gate);
  check_needs (outline);
  choose_barriers (outline, keys, wish);
}
