/* Whether what some rules grow would be taken for a tree. A search that is left to itself finds
 * poles, pancakes and clouds of loose leaves, which meet its targets just as well. */
#pragma once

#include "agents/trees/skeleton.h"

#define LW_TRAITS 8

/* The least and the most of each trait, among a species' variants. */
typedef struct
{
  double least[LW_TRAITS], most[LW_TRAITS];
} LwLikeness;

/* FALSE if the rules have a fault. With a `parent`, also if a trait is out of a tree's bounds, and
 * farther out than the parent's: the designer's own oddities may stay. */
gboolean lw_likeness_of (const char *rules, int generations, guint64 seed, const LwLikeness *parent,
                         LwLikeness *likeness);
/* Whether one tree is more slender than those bounds allow, by a factor of more than `slack`. */
gboolean lw_likeness_is_pole (const LwLikeness *parent, const LwSkeleton *skeleton, double slack);
