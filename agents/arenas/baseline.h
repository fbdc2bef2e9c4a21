/* What the search is measured against. lw_front_hypervolume() compares the two. */
#pragma once

#include "agents/arenas/hypervolume.h"

/* As lw_arena_search(), with as many evaluations, but every layout is a random one. */
LwFront *lw_arena_search_randomly (const LwArenaGround *ground, LwHash world_seed,
                                   const LwJob *job);
