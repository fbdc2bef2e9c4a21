/* What differs between a world as it was and as it is, and how to take back one difference.
 *
 * Features and species are matched by id. Layers have none, and are matched by their kind, their
 * name and what they hold. Whatever the writer writes of a feature counts, whatever its kind. */
#pragma once

#include "layers/world.h"

typedef enum
{
  LW_ADDED,
  LW_REMOVED,
  LW_CHANGED
} LwChange;

typedef enum
{
  LW_OF_SETTING, /* one of the world's */
  LW_OF_LAYER_ORDER,
  LW_OF_LAYER,
  LW_OF_FEATURE,
  LW_OF_SPECIES
} LwDiffering;

typedef struct
{
  LwDiffering subject;
  LwChange change;
  char *title, *detail; /* for the designer */
  const char *id;       /* of the setting, the feature or the species */
  /* Of a feature or a layer: where it was and is, or -1. */
  int layer_then, layer_now;
  const LwFeature *feature_then, *feature_now; /* or NULL */
} LwDifference;

typedef struct
{
  LwWorld *then, *now;
  GPtrArray *differences;
  int *counterparts; /* for each layer of `then`, its index in `now`, or -1 */
} LwComparison;

LwComparison *lw_comparison_new (const LwWorld *then, const LwWorld *now);
LwComparison *lw_comparison_ref (const LwComparison *comparison);
void lw_comparison_unref (LwComparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwComparison, lw_comparison_unref)

/* A copy of `now` in which that one thing is as it was. */
LwWorld *lw_comparison_revert (const LwComparison *comparison, const LwDifference *difference);
