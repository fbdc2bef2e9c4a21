/* What the files of the window share. */
#pragma once

#include "app/editor/explore/explore-window.h"
#include "app/editor/explore/range-view.h"
#include "app/editor/explore/sample-view.h"
#include "app/editor/explore/tune-panel.h"
#include "app/editor/panels/form.h"

G_DECLARE_FINAL_TYPE (LwExploreWindow, lw_explore_window, LW, EXPLORE_WINDOW, AdwWindow)

struct _LwExploreWindow
{
  AdwWindow parent;
  LwExplorer *explorer;
  LwTuner *tuner;
  const LwMaker *maker; /* whose metrics the axes' lists hold */
  LwHash in_form;       /* of what the form shows */
  gboolean showing;     /* what the controls report is no edit */
  gboolean choosing;    /* the list of topics is reporting one, and must keep its entries */

  AdwWindowTitle *title;
  AdwToastOverlay *toasts;
  AdwBin *topic_place, *form_place, *tune_place;
  GtkDropDown *topics, *across, *up;
  GtkStack *pages, *side;
  AdwStatusPage *absence;
  GtkToggleButton *seeds_only, *parameters_only, *close_up, *adopting, *aiming;
  GtkLabel *state, *caption, *hint;
  GtkProgressBar *progress;
  GtkButton *pause;
  LwRangeView *plot;
  LwSampleView *sample;
  LwForm *form;
  LwTuneForm *aims;
};

/* In window-plot.c. */
void lw_explore_window_show_plot (LwExploreWindow *self);
void lw_explore_window_show_sample (LwExploreWindow *self);
void lw_explore_window_choose (LwExploreWindow *self);
void lw_explore_window_follow_side (LwExploreWindow *self);
void lw_explore_window_follow_aiming (LwExploreWindow *self);
