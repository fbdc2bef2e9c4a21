/* Counts samples by two of their metrics. It is a plain value, which may be copied. */
#pragma once

#include "agents/explore/exploring.h"

#define LW_BINS 100

/* The running mean and spread of some values. It begins as all zero. */
typedef struct
{
  guint count;
  double mean, squares;
} LwSpread;

void lw_spread_add (LwSpread *spread, double value);
/* The standard deviation; 0 for fewer than two. */
double lw_spread_deviation (const LwSpread *spread);

typedef struct
{
  int x, y; /* from 0 to LW_BINS - 1 */
} LwBin;

typedef struct
{
  guint x, y;                        /* the indexes of its two metrics */
  guint given;                       /* samples, with those that made nothing */
  guint most;                        /* in any one bin */
  LwSpread spreads[LW_MOST_METRICS]; /* of every metric */
  guint counts[LW_BINS][LW_BINS];    /* by y, then x */
  guint examples[LW_BINS][LW_BINS];  /* the index of a bin's first sample, if it has any */
} LwHistogram;

/* Free it with g_free(). */
LwHistogram *lw_histogram_new (guint x, guint y);
/* Samples are added in the order of their indexes, from 0. */
void lw_histogram_add (LwHistogram *histogram, const LwSample *samples, guint count);
/* The hundredths of a metric, rounded down; 1 falls in the last. */
int lw_bin_of (double value);
/* The nearest bin that has a sample, no more than `reach` bins away. FALSE if there is none. */
gboolean lw_histogram_nearest (const LwHistogram *histogram, LwBin near, int reach, LwBin *found);
