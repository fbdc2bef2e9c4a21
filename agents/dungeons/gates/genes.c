#include "agents/dungeons/gates/genes.h"

#define FIRST_CHANGES 3  /* that a random map has, on average */
#define LEAP_CHANCE 0.3  /* that a place changes to any other, and not to one near it */
#define AGAIN_CHANCE 0.3 /* that another gene changes too */

int
lw_genes_length (LwGateSpecies species, int gates)
{
  return species == LW_SPECIES_MAP      ? 8 + 3 * gates
         : species == LW_SPECIES_LAYOUT ? LW_FIRST_GATE_GENE + gates
                                        : 2 * gates;
}

static int
one_of (guint count, LwDice *dice)
{
  return lw_dice_between (dice, 0, (int) count - 1);
}

static int
any_change (const LwChart *chart, LwDice *dice)
{
  if (chart->links->len == 0)
    return -1;
  int link = one_of (chart->links->len, dice);
  return 2 * link + (link >= chart->seams || lw_dice_throw (dice) < 0.5);
}

static int
any_gate (const LwChart *chart, LwDice *dice)
{
  const GArray *links = chart->gateable;
  return links->len ? g_array_index (links, int, one_of (links->len, dice)) : -1;
}

/* One of a chamber's links, or -1. */
static int
any_way (const LwChart *chart, int number, LwDice *dice)
{
  const LwChamber *chamber = lw_chart_chamber (chart, number);
  return chamber->ways ? chart->ways[chamber->first_way + one_of (chamber->ways, dice)] : -1;
}

static int
move_chamber (const LwChart *chart, int chamber, LwDice *dice)
{
  int way = any_way (chart, chamber, dice);
  if (way < 0 || lw_dice_throw (dice) < 2 * LEAP_CHANCE)
    return one_of (chart->chambers->len, dice);
  const int *ends = lw_chart_link (chart, way)->ends;
  return ends[ends[0] == chamber];
}

/* A link a few chambers away, or -1 if the walk there ends on one that can hold no gate. */
static int
move_link (const LwChart *chart, int link, LwDice *dice)
{
  do
    {
      int end = one_of (2, dice);
      link = any_way (chart, lw_chart_link (chart, link)->ends[end], dice);
    }
  while (lw_dice_throw (dice) < 0.5);
  int gate = lw_chart_link (chart, link)->gate;
  return gate && !(chart->flags[gate] & LW_CHART_TAKEN) ? link : -1;
}

LwGenes
lw_genes_random (LwGateSpecies species, const LwChart *chart, int gates, LwDice *dice)
{
  LwGenes genome = { { 0 } };
  for (int i = 0, length = lw_genes_length (species, gates); i < length; i++)
    if (species == LW_SPECIES_MAP)
      genome.genes[i] = one_of (length, dice) < FIRST_CHANGES ? any_change (chart, dice) : -1;
    else if (species == LW_SPECIES_LAYOUT && i >= LW_FIRST_GATE_GENE)
      genome.genes[i] = any_gate (chart, dice);
    else if (species == LW_SPECIES_KEYS && i % 2)
      genome.genes[i] = one_of (LW_BARRIERS, dice);
    else
      genome.genes[i] = one_of (chart->chambers->len, dice);
  return genome;
}

static void
swap (int *a, int *b)
{
  int was = *a;
  *a = *b;
  *b = was;
}

static void
mutate_gate (int *links, int gate, const LwChart *chart, int gates, LwDice *dice)
{
  if (gates > 1 && lw_dice_throw (dice) < 0.15)
    {
      swap (&links[gate], &links[one_of (gates, dice)]);
      return;
    }
  int near = links[gate] >= 0 && lw_dice_throw (dice) >= LEAP_CHANCE
                 ? move_link (chart, links[gate], dice)
                 : -1;
  links[gate] = near >= 0 ? near : any_gate (chart, dice);
}

void
lw_genes_mutate (LwGenes *genome, LwGateSpecies species, const LwChart *chart, int gates,
                 LwDice *dice)
{
  int length = lw_genes_length (species, gates);
  if (length == 0)
    return;
  do
    {
      int i = one_of (length, dice), *gene = &genome->genes[i];
      if (species == LW_SPECIES_MAP)
        *gene = *gene >= 0 && lw_dice_throw (dice) < 0.7 ? -1 : any_change (chart, dice);
      else if (species == LW_SPECIES_LAYOUT && i >= LW_FIRST_GATE_GENE)
        mutate_gate (genome->genes + LW_FIRST_GATE_GENE, i - LW_FIRST_GATE_GENE, chart, gates,
                     dice);
      else if (species == LW_SPECIES_KEYS && i % 2 && lw_dice_throw (dice) < 0.3)
        swap (gene, &genome->genes[2 * one_of (gates, dice) + 1]);
      else if (species == LW_SPECIES_KEYS && i % 2)
        *gene = one_of (LW_BARRIERS, dice);
      else
        *gene = move_chamber (chart, *gene, dice);
    }
  while (lw_dice_throw (dice) < AGAIN_CHANCE);
}

void
lw_genes_cross (LwGenes *genome, const LwGenes *other, int length, LwDice *dice)
{
  for (int i = lw_dice_between (dice, 1, length - 1); i < length; i++)
    genome->genes[i] = other->genes[i];
}
