/* Keeps a plan up with the document, on a worker thread. Used from the main thread only. */
#pragma once

#include "agents/plan.h"

#include <gio/gio.h>

G_DECLARE_FINAL_TYPE (LwGenerator, lw_generator, LW, GENERATOR, GObject)

/* It emits "changed" when it has a new plan, and when it starts or stops work. */
LwGenerator *lw_generator_new (void);

/* Replaces any earlier request. With `hurry`, a draft comes first where the full plan is slow.
 * A change to the named snapshots alone is no request, so the plan's world may lack it. */
void lw_generator_request (LwGenerator *self, const LwWorld *world, gboolean hurry);
/* Forgets the plan, and stops work. */
void lw_generator_reset (LwGenerator *self);

/* The latest, which may be a draft or of an earlier world; NULL before the first. */
const LwPlan *lw_generator_plan (LwGenerator *self);
gboolean lw_generator_is_busy (LwGenerator *self);
