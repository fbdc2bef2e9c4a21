/* Single trees. Like the ground's detail they are a function of the plan and a position, so they
 * are made when they are asked for, and are the same however the world is cut up. */
#pragma once

#include "agents/plan.h"

#define LW_TREE_CELL 4.0 /* metres: each square of this side has one place for a tree */
#define LW_TRUNK_GAP 3.0 /* metres: no two stand closer */

typedef struct
{
  LwVec at;
  double ground;
  const LwPlant *plant;
  const LwForest *forest; /* NULL for one that grows by itself */
  const char *source; /* the id of that forest, which a lock remembers when the forest is gone */
  const char *object; /* the id of the document's object, if the designer placed it */
  int variant;        /* of the plant's model */
  double scale;       /* of the plant's height */
  double angle;       /* degrees */
  int col, row;       /* of the place that it took, which is no other tree's */
  LwHash hash;
} LwTree;

/* A new array of the LwTree whose trunks are in `box`. Its north and east
 * edges are left out, so that boxes side by side share none. The work goes with its area. */
GArray *lw_trees_within (const LwPlan *plan, LwBox box);

/* In metres. */
static inline double
lw_tree_height (const LwTree *tree)
{
  return tree->scale * tree->plant->height * tree->plant->model->skeletons[tree->variant]->height;
}
static inline double
lw_tree_radius (const LwTree *tree)
{
  return tree->scale * tree->plant->height * tree->plant->model->skeletons[tree->variant]->radius;
}
