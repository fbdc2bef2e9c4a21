/* What the search breeds: the cells of the bases and resources, and a turtle for each formation of
 * rock. Places are spots, and lengths are in cells. The board must have a site for a base. */
#pragma once

#include "agents/arenas/board.h"

typedef struct
{
  LwVec start;
  double heading;     /* radians */
  double left, right; /* the chance of each turn, at each step */
  double gap;         /* the chance that it lifts its pen */
  int steps;
  LwHash luck; /* decides those chances, so that a genome always draws the same */
} LwTurtleGenes;

typedef struct
{
  LwVec bases[LW_MOST_PLAYERS];
  /* The first of each type is the player's home resource, and the rest are expansions. */
  LwVec resources[LW_MOST_PLAYERS][LW_RESOURCE_TYPES][LW_MOST_SOURCES];
  LwTurtleGenes turtles[LW_MOST_FORMATIONS];
} LwArenaGenome;

void lw_arena_genome_random (LwArenaGenome *genome, const LwArenaBoard *board, LwHash seed);
void lw_arena_genome_breed (LwArenaGenome *child, const LwArenaGenome *mother,
                            const LwArenaGenome *father, const LwArenaBoard *board, LwHash seed);
/* How many of its bases and resources lack room. */
int lw_arena_genome_crowding (const LwArenaGenome *genome, const LwArenaBoard *board);
/* A new layout, not yet measured. */
LwLayout *lw_arena_genome_express (const LwArenaGenome *genome, const LwArenaBoard *board);
