/* One tree, grown from a grammar. It stands at the origin with z up, and is scaled so that the
 * greater of its height and its radius is 1. */
#pragma once

#include "agents/trees/grammar.h"
#include "layers/geometry/space.h"

/* Of branches and leaves together. */
#define LW_MOST_PARTS 40000

typedef struct
{
  LwVec3 from, to;
  double radii[2]; /* at `from` and `to` */
  int parent;      /* an earlier branch, or -1 */
} LwBranch;

/* A flat diamond, which stands for a leaf or a whole spray of them. */
typedef struct
{
  LwVec3 at;     /* its stalk */
  LwVec3 along;  /* from there to its tip */
  LwVec3 across; /* from its middle to its left corner */
} LwLeaf;

typedef struct
{
  GArray *branches, *leaves;
  double height, radius;
} LwSkeleton;

/* Rewrites the start `generations` times, and hands the result to the turtle. Fails, soon and in
 * little memory, if the grammar explodes, its arithmetic goes wrong, or it draws nothing. */
LwSkeleton *lw_skeleton_grow (const LwGrammar *grammar, int generations, LwHash seed,
                              GError **error);
void lw_skeleton_free (LwSkeleton *skeleton);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwSkeleton, lw_skeleton_free)
