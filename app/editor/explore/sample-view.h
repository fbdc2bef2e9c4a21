/* One sample: its picture, its metrics and its parameters. */
#pragma once

#include "agents/explore/tuning.h"
#include "app/editor/explore/series.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwSampleView, lw_sample_view, LW, SAMPLE_VIEW, GtkBox)

typedef struct
{
  const LwSeries *series; /* whose subject the recipe is for */
  const LwRecipe *recipe;
  const double *metrics; /* NULL if they are not known */
  /* Beside them stand the targets of `tuning`, or if that is NULL, these means and spreads. */
  const LwTuning *tuning;
  const LwSpread *spreads;
} LwShownSample;

/* NULL clears it. */
void lw_sample_view_show (LwSampleView *self, const LwShownSample *sample);
