/* The samples of one range, as far as they have been made. A series belongs to the main thread. It
 * keeps the subject that it began with, and outlives the edits that leave its samples true. */
#pragma once

#include "agents/explore/histogram.h"
#include "agents/explore/influence.h"

typedef enum
{
  LW_OVER_SEEDS,
  LW_OVER_PARAMETERS,
  LW_RANGES
} LwRangeKind;

typedef struct
{
  LwSubject *subject;  /* never prepared, so that all it does is quick */
  LwSubject *prepared; /* its twin, for the workers; NULL until one has made it */
  char *fault;         /* why it cannot be prepared, or NULL */
  LwSampling sampling;
  GArray *samples; /* LwSample */
  guint wanted;
  LwSpread spreads[LW_MOST_METRICS];

  /* Only a series over seeds has these. */
  LwKnobSet tested;
  LwInfluence influences[LW_MOST_KNOBS][LW_MOST_METRICS];
} LwSeries;

LwSeries *lw_series_new (const LwSubject *subject, LwRangeKind kind);
LwSeries *lw_series_ref (const LwSeries *series);
void lw_series_unref (LwSeries *series);
/* Either may be NULL. */
void lw_series_set (LwSeries **place, const LwSeries *series);

void lw_series_add (LwSeries *series, const LwSample *samples, guint count);
/* Whether a later subject differs from its own in nothing but what the series varies. */
gboolean lw_series_holds_for (const LwSeries *series, const LwSubject *later);
