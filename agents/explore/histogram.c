#include "agents/explore/histogram.h"

void
lw_spread_add (LwSpread *spread, double value)
{
  double before = value - spread->mean;
  spread->mean += before / ++spread->count;
  spread->squares += before * (value - spread->mean);
}

double
lw_spread_deviation (const LwSpread *spread)
{
  return spread->count > 1 ? sqrt (spread->squares / (spread->count - 1)) : 0;
}

LwHistogram *
lw_histogram_new (guint x, guint y)
{
  LwHistogram *histogram = g_new0 (LwHistogram, 1);
  histogram->x = x;
  histogram->y = y;
  return histogram;
}

int
lw_bin_of (double value)
{
  /* 0.29 times 100 comes out a hair under 29. */
  return (int) lw_clamp (value * LW_BINS + 1e-9, 0, LW_BINS - 1);
}

void
lw_histogram_add (LwHistogram *histogram, const LwSample *samples, guint count)
{
  for (const LwSample *sample = samples; sample < samples + count; sample++, histogram->given++)
    {
      if (!sample->made)
        continue;
      int x = lw_bin_of (sample->metrics[histogram->x]);
      int y = lw_bin_of (sample->metrics[histogram->y]);
      if (histogram->counts[y][x]++ == 0)
        histogram->examples[y][x] = histogram->given;
      histogram->most = MAX (histogram->most, histogram->counts[y][x]);
      for (int i = 0; i < LW_MOST_METRICS; i++)
        lw_spread_add (&histogram->spreads[i], sample->metrics[i]);
    }
}

gboolean
lw_histogram_nearest (const LwHistogram *histogram, LwBin near, int reach, LwBin *found)
{
  int least = reach * reach + 1;
  for (int y = MAX (near.y - reach, 0); y <= MIN (near.y + reach, LW_BINS - 1); y++)
    for (int x = MAX (near.x - reach, 0); x <= MIN (near.x + reach, LW_BINS - 1); x++)
      {
        int square = (x - near.x) * (x - near.x) + (y - near.y) * (y - near.y);
        if (histogram->counts[y][x] > 0 && square < least)
          {
            least = square;
            *found = (LwBin){ x, y };
          }
      }
  return least <= reach * reach;
}
