/* The blocks between a town's streets, and what is made of them. Private to this folder. */
#pragma once

#include "agents/towns/network.h"

/* One walk along the middle of the streets, with the block on the left. The walk round the outside
 * of the town is one too, and runs clockwise. */
typedef struct
{
  LwLine *outline;
  GArray *sides; /* an LwStreet for each point, for the side that begins there */
  double area;   /* negative for the outside */
} LwBlock;

/* A new array of LwBlock. */
GPtrArray *lw_find_blocks (const LwNetwork *network);
/* Gives each block its district, and the town its districts and parks. */
void lw_zone_town (LwSite *site, const GPtrArray *blocks, LwTown *town);
/* Cuts the blocks into lots, and builds on them. */
void lw_cut_lots (const LwSite *site, const GPtrArray *blocks, LwTown *town);
