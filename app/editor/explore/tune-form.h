/* The targets of a search, and the parameters that it may change. It emits "edited". */
#pragma once

#include "agents/explore/tuning.h"
#include "app/editor/explore/series.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwTuneForm, lw_tune_form, LW, TUNE_FORM, GtkBox)

/* `series` is the one over seeds, whose means the sliders follow until they are ticked. */
void lw_tune_form_show (LwTuneForm *self, const LwSeries *series);
/* Forgets what was ticked. */
void lw_tune_form_clear (LwTuneForm *self);
void lw_tune_form_aim (LwTuneForm *self, guint metric, double value);
/* Fills in the targets and the knobs. */
void lw_tune_form_read (LwTuneForm *self, LwTuning *aims);
