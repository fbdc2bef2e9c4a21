/* Draws a formation of rock from its genes. */
#pragma once

#include "agents/arenas/genome.h"

#define LW_SHORTEST_SPINE 3 /* points */

/* Adds an LwLine to `rocks` for each stretch that its pen was down. It keeps clear of the genome's
 * bases and resources, and of the rocks that are there already. */
void lw_arena_run_turtle (const LwTurtleGenes *turtle, const LwArenaGenome *genome,
                          const LwArenaBoard *board, GPtrArray *rocks);
