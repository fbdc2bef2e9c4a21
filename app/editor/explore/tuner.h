/* Runs one search at a time for an explorer's present settings, and keeps its best so far. Other
 * settings abandon a search, and put its result aside until they are undone.
 *
 * It emits "changed" whenever anything below does. */
#pragma once

#include "agents/explore/tuning.h"
#include "app/editor/explore/explorer.h"

typedef struct LwTuningRun LwTuningRun;

G_DECLARE_FINAL_TYPE (LwTuner, lw_tuner, LW, TUNER, GObject)

/* For reading. */
struct _LwTuner
{
  GObject parent;
  LwExplorer *explorer;
  LwSeries *series;   /* over seeds, of the settings that were tuned; NULL if there is no search */
  LwSubject *subject; /* that one's, prepared */
  LwTuning tuning;
  LwTuned best;    /* its recipe is all zero until there is one */
  char *failure;   /* or NULL */
  gboolean ended;  /* and `best` has been measured on fresh seeds, unless there is a failure */
  gboolean halted; /* by the designer */

  GCancellable *running;
  LwTuningRun *run; /* NULL unless it is searching */
  guint ticker;
};

LwTuner *lw_tuner_new (LwExplorer *explorer);
gboolean lw_tuner_can_start (LwTuner *self);
/* Whether it would take up the last search's aims, which that missed, with a larger budget. */
gboolean lw_tuner_would_persist (LwTuner *self, const LwTuning *aims);
/* Of `aims`, it takes the targets, the knobs and the method. */
void lw_tuner_start (LwTuner *self, const LwTuning *aims);
void lw_tuner_stop (LwTuner *self);

/* Whether there is a search, and it began from the present settings. */
gboolean lw_tuner_is_current (LwTuner *self);
/* The best of that search, or NULL. */
const LwTuned *lw_tuner_best (LwTuner *self);
/* Fills in a new recipe: that one's, with the present seed. */
void lw_tuner_recipe (LwTuner *self, LwRecipe *recipe);
/* Whether the present design has the settings that the last search ended with. */
gboolean lw_tuner_is_applied (LwTuner *self);
