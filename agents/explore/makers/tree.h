/* A species. A sample is the first of the trees that it grows from one seed. */
#pragma once

#include "agents/explore/subject.h"
#include "agents/trees/model.h"

/* A new model, which may have a fault. */
LwModel *lw_tree_sample (const LwRecipe *recipe);
