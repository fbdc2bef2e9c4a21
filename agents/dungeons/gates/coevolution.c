#include "agents/dungeons/gates/coevolution.h"

#define MOST_MEMBERS 28
#define CROSSING_CHANCE 0.3
#define LOYALTY 0.12 /* what it is worth to keep all of an heirloom's layout and keys */

/* By LwGateSpecies. The layout has the most rugged landscape, and the keys the smoothest. */
static const struct
{
  int members, parents;
} sizes[LW_GATE_SPECIES] = { { 12, 2 }, { MOST_MEMBERS, 5 }, { 8, 2 } };

typedef struct
{
  LwGenes genome;
  double fitness;
} Member;

struct LwColony
{
  LwJudge *judge;
  LwDice dice;
  Member populations[LW_GATE_SPECIES][MOST_MEMBERS]; /* the fittest first */
  gboolean has_bred;
  LwDesign best, heirloom;
  gboolean has_heirloom;
  double score;
};

static LwGenes
random_genome (LwColony *colony, LwGateSpecies species)
{
  return lw_genes_random (species, colony->judge->outline->chart, colony->judge->wish->gates,
                          &colony->dice);
}

LwColony *
lw_colony_new (LwJudge *judge, const LwDesign *heirloom, LwHash seed)
{
  LwColony *colony = g_new0 (LwColony, 1);
  colony->judge = judge;
  colony->dice.seed = seed;
  colony->score = -INFINITY;
  colony->has_heirloom = heirloom != NULL;
  if (heirloom)
    colony->heirloom = *heirloom;
  for (int species = 0; species < LW_GATE_SPECIES; species++)
    {
      for (int i = 0; i < sizes[species].members; i++)
        colony->populations[species][i].genome =
            i == 0 && heirloom ? heirloom->of[species] : random_genome (colony, species);
      colony->best.of[species] = colony->populations[species][0].genome;
    }
  return colony;
}

void
lw_colony_free (LwColony *colony)
{
  g_free (colony);
}

static double
loyalty (const LwColony *colony, const LwDesign *design)
{
  int same = 0, count = 0;
  for (int species = LW_SPECIES_LAYOUT; species < LW_GATE_SPECIES; species++)
    for (int i = 0; i < lw_genes_length (species, colony->judge->wish->gates); i++, count++)
      same += design->of[species].genes[i] == colony->heirloom.of[species].genes[i];
  return LOYALTY * same / count;
}

/* A design that only equals the best takes its place, so that the search drifts over level ground.
 */
static LwScores
try_design (LwColony *colony, const LwDesign *design)
{
  LwScores scores = lw_judge_design (colony->judge, design);
  if (colony->has_heirloom)
    scores.together += loyalty (colony, design);
  if (lw_scores_total (scores) >= colony->score)
    {
      colony->score = lw_scores_total (scores);
      colony->best = *design;
    }
  return scores;
}

static void
breed (LwColony *colony, LwGateSpecies species)
{
  Member *members = colony->populations[species];
  int gates = colony->judge->wish->gates, parents = sizes[species].parents;
  for (int i = parents; i < sizes[species].members; i++)
    {
      /* The lower of two throws favours the fitter parents. */
      int one = lw_dice_between (&colony->dice, 0, parents - 1);
      int other = lw_dice_between (&colony->dice, 0, parents - 1);
      LwGenes *child = &members[i].genome;
      *child = members[MIN (one, other)].genome;
      if (lw_dice_throw (&colony->dice) < CROSSING_CHANCE)
        lw_genes_cross (child, &members[MAX (one, other)].genome, lw_genes_length (species, gates),
                        &colony->dice);
      lw_genes_mutate (child, species, colony->judge->outline->chart, gates, &colony->dice);
    }
}

/* Of members that are equally fit, only the latest keeps its rank, or the parents would soon all be
 * copies of one. */
static void
rank (Member *members, int count)
{
  for (int i = 0; i < count; i++)
    for (int later = i + 1; later < count; later++)
      if (members[i].fitness == members[later].fitness)
        members[i].fitness = -INFINITY;
  for (int i = 1; i < count; i++)
    {
      Member member = members[i];
      int place = i;
      for (; place > 0 && members[place - 1].fitness < member.fitness; place--)
        members[place] = members[place - 1];
      members[place] = member;
    }
}

void
lw_colony_evolve (LwColony *colony)
{
  static const LwGateSpecies order[] = { LW_SPECIES_LAYOUT, LW_SPECIES_MAP, LW_SPECIES_KEYS };
  for (int turn = 0; turn < LW_GATE_SPECIES; turn++)
    {
      LwGateSpecies species = order[turn];
      Member *members = colony->populations[species];
      LwDesign design = colony->best;
      if (colony->has_bred)
        breed (colony, species);
      /* The parents are scored again, since their partners have changed. */
      for (int i = 0; i < sizes[species].members; i++)
        {
          design.of[species] = members[i].genome;
          LwScores scores = try_design (colony, &design);
          members[i].fitness = scores.alone[species] + scores.together;
        }
      rank (members, sizes[species].members);
    }
  colony->has_bred = TRUE;
}

void
lw_colony_guess (LwColony *colony)
{
  for (int turn = 0; turn < LW_GATE_SPECIES; turn++)
    for (int i = 0; i < sizes[turn].members; i++)
      {
        LwDesign design;
        for (int species = 0; species < LW_GATE_SPECIES; species++)
          design.of[species] = random_genome (colony, species);
        try_design (colony, &design);
      }
}

const LwDesign *
lw_colony_best (const LwColony *colony)
{
  return &colony->best;
}

double
lw_colony_score (const LwColony *colony)
{
  return colony->score;
}
