/* The three species of the search, and how their members are made and changed. A design is one
 * member of each. Chambers and links are those of one chart. */
#pragma once

#include "agents/dungeons/dice.h"
#include "agents/dungeons/gates/chart.h"

typedef enum
{
  LW_SPECIES_MAP,    /* changes: twice a link, and 1 more to open it than to close it; or -1 */
  LW_SPECIES_LAYOUT, /* the chambers of the start and the goal, and then a link for each gate */
  LW_SPECIES_KEYS,   /* for each key a chamber that it lies in or near, and an LwBarrier */
  LW_GATE_SPECIES
} LwGateSpecies;

#define LW_MOST_GENES 32
#define LW_START_GENE 0
#define LW_GOAL_GENE 1
#define LW_FIRST_GATE_GENE 2

typedef struct
{
  int genes[LW_MOST_GENES];
} LwGenes;

typedef struct
{
  LwGenes of[LW_GATE_SPECIES];
} LwDesign;

/* What is asked of a design. */
typedef struct
{
  int gates;
  double shares[LW_MOST_GATES + 1]; /* of the floor, for each stage */
  gboolean power_ups;
} LwWish;

int lw_genes_length (LwGateSpecies species, int gates);
/* The chart must have a chamber. */
LwGenes lw_genes_random (LwGateSpecies species, const LwChart *chart, int gates, LwDice *dice);
void lw_genes_mutate (LwGenes *genome, LwGateSpecies species, const LwChart *chart, int gates,
                      LwDice *dice);
/* At one point. */
void lw_genes_cross (LwGenes *genome, const LwGenes *other, int length, LwDice *dice);
