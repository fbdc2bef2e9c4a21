/* A generator, as exploring and tuning see it: what may be turned, what can be measured, and how to
 * make one sample. Each is a file in makers/ and an entry in lw_makers, and needs nothing more to
 * appear in the editor and on the command line. */
#pragma once

#include "layers/geometry/job.h"
#include "layers/species.h"

#define LW_MOST_METRICS 16
#define LW_MOST_KNOBS 30

typedef struct LwSubject LwSubject;

/* Always in 0..1. Labels and help are marked for translation, as a parameter's are. */
typedef struct
{
  const char *name, *label, *help;
} LwMetric;

/* A parameter that may be varied: a number, an integer, a choice or a switch. */
typedef struct
{
  const char *name;
  /* The values worth trying, within those declared; for a choice, its indexes. If both are left at
   * 0, all that are declared. */
  double low, high;
  gboolean on_request; /* it stays as it is, unless the designer asks for it to be varied */

  /* These are filled in for a subject. */
  const LwParam *param;
  double present; /* the subject's own value; `usual`, where that is automatic */
} LwKnob;

/* All that decides one sample of a subject. */
typedef struct
{
  LwSettings settings;
  guint64 seed; /* also in `settings`, if they declare one */
  char *text;   /* a species' rules; otherwise NULL */
} LwRecipe;

typedef enum
{
  LW_SERVES_NOTHING, /* it stands alone, and its samples go into no world */
  LW_SERVES_WORLD,
  LW_SERVES_FEATURE,
  LW_SERVES_SPECIES
} LwServes;

typedef struct
{
  const char *name, *label, *help;
  LwServes serves;
  const LwKind *kind; /* of the feature that it serves */
  /* NULL for those of what it serves. Of any others, the ones whose names are found there are read
   * and adopted all the same, and the rest are left to `fit` and `adopt`. */
  const LwParam *params;
  const LwKnob *knobs;     /* ends with one that has no name */
  const LwMetric *metrics; /* likewise */
  double cost;             /* roughly, the seconds that one core takes over a sample */

  /* Makes a sample at reduced size, and fills in every metric. It is called on many threads at
   * once, with a job of one thread, and the same arguments always give the same figures. FALSE if
   * the job is cancelled, or if this recipe makes nothing. */
  gboolean (*measure) (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job,
                       double *metrics);
  /* A new world to work on when none is given, and a new string: the id of the feature or species
   * in it. NULL only for a maker that serves nothing. */
  LwWorld *(*stock) (char **id);

  /* The rest may be NULL. */

  /* Suits a new subject's knobs, cost and recipe to it: the width that is automatic, the peaks that
   * would stand above its ground. It is quick enough for the main thread. */
  void (*fit) (LwSubject *subject);
  /* Makes what all samples share, such as the ground under a town. They only read it. NULL if the
   * job is cancelled, or with an error if the subject cannot be sampled at all. */
  gpointer (*prepare) (const LwSubject *subject, const LwJob *job, GError **error);
  GDestroyNotify free_prepared;
  /* Does whatever else it takes for `world`, a copy that has been given the recipe's settings and
   * text, to show that sample. */
  void (*adopt) (const LwSubject *subject, const LwRecipe *recipe, LwWorld *world);
  /* A new string: the recipe's text after one small change. It is called on any thread. */
  char *(*mutate) (const LwSubject *subject, const LwRecipe *recipe, LwHash chance);
} LwMaker;

/* Ends with NULL. */
extern const LwMaker *const lw_makers[];

/* In any letter case. Otherwise the error is LW_ERROR_USAGE, and lists the names. */
const LwMaker *lw_maker_find (const char *name, GError **error);
gboolean lw_maker_find_metric (const LwMaker *maker, const char *name, guint *index,
                               GError **error);
/* The first that serves this, or NULL. `kind` is NULL except with LW_SERVES_FEATURE. */
const LwMaker *lw_maker_for (LwServes serves, const LwKind *kind);

const LwParam *lw_maker_params (const LwMaker *maker);
guint lw_maker_count_metrics (const LwMaker *maker);
