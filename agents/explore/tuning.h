/* Searches a subject's parameters for settings whose samples have the wanted means. */
#pragma once

#include "agents/explore/subject.h"

/* A metric whose mean is no farther than this from its target has met it. */
#define LW_TARGET_TOLERANCE 0.05

typedef enum
{
  LW_TUNE_AUTO,
  LW_TUNE_RANDOM,
  LW_TUNE_CLIMB,
  LW_TUNE_EVOLVE
} LwTuneMethod;

/* In that order. */
extern const LwChoice lw_tune_methods[];

typedef struct
{
  guint metric;
  double value;
} LwTarget;

typedef enum
{
  LW_TARGETS_MET,
  LW_TARGETS_NOT_YET, /* the search ended while it might still have got there */
  LW_TARGETS_OUT_OF_REACH
} LwVerdict;

typedef struct
{
  LwRecipe recipe; /* the best settings, with the subject's own seed */
  double fitness;  /* 1 less the mean distance of the targets from the means */
  double means[LW_MOST_METRICS];
  guint evaluations; /* spent */

  /* The rest are only in the final result, whose fitness and means come from fresh seeds. */
  guint fresh_seeds;
  double deviations[LW_MOST_METRICS];
  double least[LW_MOST_METRICS], most[LW_MOST_METRICS]; /* of the means of all that was tried */
  LwVerdict verdict;
} LwTuned;

typedef struct
{
  LwTarget targets[LW_MOST_METRICS]; /* at least one, and no metric twice */
  guint target_count;
  LwKnobSet varied; /* not empty */
  LwTuneMethod method;
  /* The most to spend, each the work of lw_tune_seeds() samples. `auto` ends sooner if it has
   * nothing left to gain. G_MAXUINT goes on until it is stopped. */
  guint evaluations;
  guint64 seed;
  /* May be NULL. It ends the search, whose best is still measured again and returned. The job's own
   * cancellable abandons it all. */
  GCancellable *stop;
  /* May be NULL. Called on the tuning thread after each round, which may be a thousand times a
   * second, with the best so far. That is only lent. */
  void (*report) (const LwTuned *best, gpointer data);
  gpointer data;
} LwTuning;

/* How many seeds one evaluation measures a setting on: 15, or fewer if samples are slow. */
guint lw_tune_seeds (const LwSubject *subject);
/* The budget unless one is given: from a fraction of a second to some seconds' worth. */
guint lw_tune_usual_evaluations (const LwSubject *subject);

/* Unless it is stopped, the result is the same on every machine and any number of threads. FALSE if
 * the job is cancelled (G_IO_ERROR_CANCELLED), or if no setting that was tried makes anything. */
gboolean lw_tune (const LwSubject *subject, const LwTuning *tuning, const LwJob *job,
                  LwTuned *tuned, GError **error);
/* It may be all zero. */
void lw_tuned_clear (LwTuned *tuned);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwTuned, lw_tuned_clear)

double lw_fitness (const LwTuning *tuning, const double *means);
/* A new string that tells the designer which targets were missed, and what might be done; or NULL
 * if they were met. */
char *lw_tuned_explain (const LwSubject *subject, const LwTuning *tuning, const LwTuned *tuned);
