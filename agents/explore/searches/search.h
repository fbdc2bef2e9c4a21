/* What the methods of tuning share: settings on trial, the budget, and the best so far.
 *
 * Every setting is measured on the same run of seeds, so that luck favours none of them. */
#pragma once

#include "agents/explore/tuning.h"

/* One setting. It counts its references. */
typedef struct
{
  double values[LW_MOST_KNOBS];
  char *text;        /* a GRefString, or NULL */
  guint mutations;   /* that the text is still to undergo, when it is first measured */
  LwHash chance;     /* decides them */
  guint seeds, made; /* how many it has been tried on, and how many of those made something */
  double means[LW_MOST_METRICS], squares[LW_MOST_METRICS]; /* the latter summed about the mean */
  double fitness;
  /* What trials are ranked by: the fitness, less for seeds that make nothing, and a trifle less for
   * straying from the designer's own settings. */
  double merit;
} LwTrial;

typedef struct
{
  const LwSubject *subject;
  const LwTuning *tuning;
  const LwJob *job;
  GCancellable *stop;                     /* or NULL */
  guint knobs[LW_MOST_KNOBS], knob_count; /* the indexes of those that are varied */
  gboolean varies_text;
  guint seeds;           /* of an evaluation */
  guint64 budget, spent; /* samples */
  guint64 thrown;
  LwTrial *best;
  double least[LW_MOST_METRICS], most[LW_MOST_METRICS];
} LwSearch;

LwSearch lw_search_start (const LwSubject *subject, const LwTuning *tuning, const LwJob *job);
void lw_search_clear (LwSearch *search);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwSearch, lw_search_clear)

/* Whether the budget is spent, or it has been stopped or cancelled. */
gboolean lw_search_is_over (const LwSearch *search);
/* In 0..1. C does not order the operands of an expression, so throw once in a statement. */
double lw_search_throw (LwSearch *search);
/* From 0 to count - 1. */
guint lw_search_choose (LwSearch *search, guint count);
/* Brings each trial up to that many seeds, as far as the budget goes. One becomes the best if it
 * has more merit on no fewer seeds. Returns FALSE once the search is over, and the later trials may
 * then not have been measured. */
gboolean lw_search_measure (LwSearch *search, const GPtrArray *trials, guint seeds);
/* Fills in the first four fields of a new result. There must be a best. */
void lw_search_tell (const LwSearch *search, LwTuned *tuned);

/* These return a new trial, not yet measured. */
LwTrial *lw_trial_of_present (const LwSearch *search);
LwTrial *lw_trial_at_random (LwSearch *search);
LwTrial *lw_trial_like (const LwTrial *trial);
/* With its measurements. */
LwTrial *lw_trial_copy (const LwTrial *trial);
LwTrial *lw_trial_ref (const LwTrial *trial);
void lw_trial_unref (LwTrial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTrial, lw_trial_unref)
/* How far its fitness is likely to be off, for having been measured on so few seeds. */
double lw_trial_doubt (const LwSearch *search, const LwTrial *trial);
/* Of one that is not yet measured. */
void lw_trial_mutate_text (LwSearch *search, LwTrial *trial, guint times);

/* A new array, which owns the trials that are added to it. */
GPtrArray *lw_trials_new (void);
/* The best first. Equals keep their order. */
void lw_trials_rank (GPtrArray *trials);

/* Each goes on until the search is over; the last may end sooner. */
void lw_search_at_random (LwSearch *search);
void lw_search_by_climbing (LwSearch *search);
void lw_search_by_evolution (LwSearch *search);
void lw_search_by_halving (LwSearch *search);
