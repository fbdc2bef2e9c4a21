/* Explores one topic of a session on worker threads, and follows the document. It remembers what it
 * found for recent designs, and a new design inherits the samples that still hold for it.
 *
 * It emits "changed" whenever anything below does. */
#pragma once

#include "app/editor/explore/series.h"
#include "app/editor/explore/topic.h"
#include "app/editor/session.h"

/* The topic, as one state of the document has it. */
typedef struct
{
  LwHash key;
  LwSubject *subject; /* not prepared */
  LwSeries *series[LW_RANGES];
  gboolean measured;
  LwSample sample; /* its own, once it is measured */
} LwDesign;

typedef struct LwAdoption LwAdoption;

G_DECLARE_FINAL_TYPE (LwExplorer, lw_explorer, LW, EXPLORER, GObject)

/* For reading. */
struct _LwExplorer
{
  GObject parent;
  LwSession *session;
  LwTopic topic;
  LwDesign *now;      /* NULL while there is no topic, or the world does not generate it */
  GPtrArray *designs; /* the latest last */

  gboolean shown[LW_RANGES]; /* the ranges that are to be sampled in full */
  gboolean paused;           /* by the designer */
  gboolean held;             /* while the threads are wanted for tuning */
  GCancellable *sampling, *testing, *adopting;
  LwAdoption *waiting;

  /* A run of edits all start from one subject, since some parameters multiply what it has. */
  LwSubject *edited_from;
  LwRecipe edited;
};

LwExplorer *lw_explorer_new (LwSession *session);
/* With no maker, it stops all work and forgets all samples. */
void lw_explorer_open (LwExplorer *self, const LwMaker *maker, const char *id);
gboolean lw_explorer_is_locked (LwExplorer *self);
/* Fills in a new recipe: the present design's, for the subject of its series over seeds. */
void lw_explorer_recipe (LwExplorer *self, LwRecipe *recipe);

/* In sampling.c. */
void lw_explorer_show_ranges (LwExplorer *self, gboolean seeds, gboolean parameters);
void lw_explorer_pause (LwExplorer *self, gboolean paused);
void lw_explorer_hold (LwExplorer *self, gboolean held);
/* As many samples again as it began with. */
void lw_explorer_want_more (LwExplorer *self);
/* Of the ranges shown. */
void lw_explorer_count (LwExplorer *self, guint *made, guint *wanted);
/* The knob whose influence is to be found next, or -1. */
int lw_explorer_untested (LwExplorer *self);

/* In adopting.c. Each makes one step of the history, unless it changes nothing. The first two take
 * effect a moment later. */
void lw_explorer_adopt_sample (LwExplorer *self, LwRangeKind range, guint index);
/* The recipe is for the subject of the series over seeds, and differs from that's in `varied`. */
void lw_explorer_adopt_tuned (LwExplorer *self, const LwRecipe *recipe, LwKnobSet varied);
void lw_explorer_edit (LwExplorer *self, const LwParam *param, double number);
/* What a form of its parameters is to show. */
const LwSettings *lw_explorer_settings (LwExplorer *self);
