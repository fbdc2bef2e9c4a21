/* Asks for targets, starts and stops a tuner, and says how it went. */
#pragma once

#include "app/editor/explore/tune-form.h"
#include "app/editor/explore/tuner.h"

G_DECLARE_FINAL_TYPE (LwTunePanel, lw_tune_panel, LW, TUNE_PANEL, GtkBox)

GtkWidget *lw_tune_panel_new (LwTuner *tuner);
LwTuneForm *lw_tune_panel_form (LwTunePanel *self);
