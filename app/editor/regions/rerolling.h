/* One choice among the alternatives for a feature or a region. However many are tried, the history
 * gains one step. */
#pragma once

#include "app/editor/session.h"

#define LW_ALTERNATIVES 4

typedef struct
{
  LwSession *session;
  LwWorld *base;      /* as it was before any alternative */
  LwWorld *applied;   /* the step that it has made, or NULL */
  LwFeature *feature; /* whose own seed may change, or NULL */
  LwFeature *region;  /* the reroll that may be added instead, or NULL */
  guint layers;       /* a bit for each switch of a reroll; with none, the feature's seed changes */
  GPtrArray *worlds;  /* `base`, and then the alternatives */
} LwRerolling;

/* The switches of a reroll, by their bit. NULL after the last. */
const LwParam *lw_reroll_switch (guint bit);
guint lw_reroll_everything (void);
/* Whether another seed would show. */
gboolean lw_can_reroll (const LwFeature *feature);

/* `subject` is a feature of the world, or a reroll or a district that is not in it. */
LwRerolling *lw_rerolling_new (LwSession *session, const LwFeature *subject);
void lw_rerolling_free (LwRerolling *self);
/* Makes new `worlds`. FALSE, and the designer is told, if a layer refuses them. */
gboolean lw_rerolling_deal (LwRerolling *self);
void lw_rerolling_apply (LwRerolling *self, guint index);
/* Whether the session's world is still `base` or `applied`. */
gboolean lw_rerolling_is_current (const LwRerolling *self);
/* What the pictures should show. */
LwBox lw_rerolling_box (const LwRerolling *self);
