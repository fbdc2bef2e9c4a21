/* The shapes of one species: a few trees grown from its rules. Immutable, and safe to share between
 * threads. They depend on the species alone, and so are the same in every world. */
#pragma once

#include "agents/cache.h"
#include "agents/trees/crown.h"
#include "layers/species.h"

#define LW_VARIANTS 3

typedef struct
{
  LwSkeleton *skeletons[LW_VARIANTS]; /* all NULL if there is a fault */
  char *fault;                        /* why the rules grow nothing, or NULL */
  LwCrown *crowns[LW_VARIANTS];       /* for lw_model_crown() alone */
} LwModel;

LwModel *lw_model_new_seeded (const char *rules, int generations, guint64 seed);
/* With a species' usual seed. */
LwModel *lw_model_new (const char *rules, int generations);
/* Finds or makes it. */
LwModel *lw_model_get (const LwSpecies *species, LwCache *cache);
void lw_model_unref (LwModel *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwModel, lw_model_unref)

/* For a model without a fault. It is drawn the first time that it is asked for. */
const LwCrown *lw_model_crown (const LwModel *model, int variant);
