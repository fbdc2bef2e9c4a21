/* What is explored or tuned: one feature, species or world, as a maker sees it.
 *
 * A subject is set up on one thread and then prepared. From there on it never changes, and any
 * number of threads may share it. */
#pragma once

#include "agents/explore/maker.h"

#include <gio/gio.h>

/* A set of knobs: bit N stands for a subject's Nth. */
typedef guint32 LwKnobSet;
/* The set of one knob. Without the mask, GCC's sanitizer sees a 33rd knob, and warns of it. */
static inline LwKnobSet
lw_knob_bit (guint knob)
{
  return (LwKnobSet) 1 << (knob & 31);
}
/* With them, a recipe's text, where the maker can mutate that. Only tuning varies it. */
#define LW_VARY_TEXT ((LwKnobSet) 1 << LW_MOST_KNOBS)

struct LwSubject
{
  const LwMaker *maker;
  LwWorld *world;  /* NULL if the maker serves nothing */
  char *id;        /* of the feature or species, or NULL */
  LwRecipe recipe; /* the present settings */
  LwKnob knobs[LW_MOST_KNOBS];
  guint knob_count, metric_count;
  double cost;       /* as the maker's, for this subject */
  gpointer prepared; /* the maker's own */
};

/* Quick. With no `world`, it is the maker's stock one, and `id` may be NULL. With a world and no
 * `id`, it is the only feature of the kind there. NULL, with an error, if there is no such thing.
 */
LwSubject *lw_subject_new (const LwMaker *maker, const LwWorld *world, const char *id,
                           GError **error);
/* A new one, not prepared, like this once the recipe has been adopted. */
LwSubject *lw_subject_new_with (const LwSubject *subject, const LwRecipe *recipe);
LwSubject *lw_subject_ref (const LwSubject *subject);
void lw_subject_unref (LwSubject *subject);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwSubject, lw_subject_unref)

/* Slow, and must be done once before anything is measured. The error of a cancelled job is
 * G_IO_ERROR_CANCELLED. */
gboolean lw_subject_prepare (LwSubject *subject, const LwJob *job, GError **error);
/* Fills in the metrics of one sample, on the calling thread. FALSE if the job is cancelled, or the
 * recipe makes nothing. */
gboolean lw_subject_measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job,
                             double metrics[LW_MOST_METRICS]);

/* A new copy of `world` that shows the recipe's sample. That is the subject's world or a later one,
 * which keeps all but its seed, its text, and the parameters that are knobs or that the recipe
 * changes. NULL if the subject is not in it, or the maker serves nothing. */
LwWorld *lw_subject_adopt (const LwSubject *subject, const LwRecipe *recipe, const LwWorld *world);

/* NULL unless it is a feature. */
const LwFeature *lw_subject_feature (const LwSubject *subject);
/* NULL if no knob has that name. */
LwKnob *lw_subject_knob (LwSubject *subject, const char *name);
/* Those that are varied unless the designer says which. */
LwKnobSet lw_subject_usual_knobs (const LwSubject *subject);
/* How many samples one core makes in about that time, within the limits. */
guint lw_subject_afford (const LwSubject *subject, double seconds, guint least, guint most);

void lw_recipe_copy (LwRecipe *recipe, const LwRecipe *from);
/* It may be all zero, and is left so. */
void lw_recipe_clear (LwRecipe *recipe);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwRecipe, lw_recipe_clear)
void lw_recipe_set_seed (LwRecipe *recipe, guint64 seed);
