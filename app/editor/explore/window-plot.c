/* The window's histogram: what it shows, the sample beside it, and what a click on it does. */
#include "app/editor/explore/window-private.h"

static gboolean
is_tuning (LwExploreWindow *self)
{
  return gtk_stack_get_visible_child (self->side) == GTK_WIDGET (self->tune_place);
}

static LwVec
spot_of (LwBin bin)
{
  return (LwVec){ (double) bin.x / LW_BINS, (double) bin.y / LW_BINS };
}

static void
show_caption (LwExploreWindow *self, const char *caption, const char *hint, gboolean is_sample)
{
  const LwTopic *topic = &self->explorer->topic;
  gboolean aiming = gtk_toggle_button_get_active (self->aiming);
  LwBin bin;
  g_autofree char *aim = aiming && lw_range_view_bin (self->plot, &bin)
                             ? g_strdup_printf (_ ("Click to aim for %.2f across and %.2f up"),
                                                spot_of (bin).x, spot_of (bin).y)
                             : NULL;
  gtk_label_set_text (self->caption, caption);
  gtk_label_set_text (self->hint,
                      aim                                      ? aim
                      : lw_explorer_is_locked (self->explorer) ? _ ("Its layer is locked")
                      : !is_sample                             ? hint
                      : topic->maker->serves != LW_SERVES_NOTHING
                          ? _ ("Click or press Enter to adopt it")
                      : topic->id ? _ ("Click or press Enter to adopt its parameters")
                                  : _ ("Click to go on from it. The world is not changed"));
}

/* The sample pointed at; or else what tuning has found; or else the design as it is. */
void
lw_explore_window_show_sample (LwExploreWindow *self)
{
  const LwDesign *now = self->explorer->now;
  if (!now)
    return;
  g_auto (LwRecipe) recipe = { 0 };
  const LwSeries *seeds = now->series[LW_OVER_SEEDS];
  const LwTuned *best = is_tuning (self) ? lw_tuner_best (self->tuner) : NULL;
  LwShownSample shown = { seeds, &recipe, .spreads = seeds->spreads };
  LwRangeKind range = LW_OVER_SEEDS;
  guint index = 0;
  if (lw_range_view_sample (self->plot, &range, &index))
    {
      g_autofree char *caption =
          g_strdup_printf (range == LW_OVER_SEEDS ? _ ("Sample %u: Another Seed")
                                                  : _ ("Sample %u: Other Parameters"),
                           index + 1);
      shown.series = now->series[range];
      shown.metrics = g_array_index (shown.series->samples, LwSample, index).metrics;
      lw_sampling_recipe (shown.series->subject, shown.series->sampling, index, &recipe);
      show_caption (self, caption, NULL, TRUE);
    }
  else if (best)
    {
      shown.metrics = best->means;
      shown.tuning = &self->tuner->tuning;
      lw_tuner_recipe (self->tuner, &recipe);
      show_caption (self, self->tuner->ended ? _ ("The Best Found") : _ ("The Best So Far"),
                    _ ("Drawn with the present seed"), FALSE);
    }
  else
    {
      shown.metrics = now->sample.made ? now->sample.metrics : NULL;
      lw_explorer_recipe (self->explorer, &recipe);
      show_caption (self, _ ("As It Is Now"),
                    now->measured && !now->sample.made
                        ? _ ("These settings make nothing to measure")
                        : _ ("Point at the histogram to see others"),
                    FALSE);
    }
  lw_sample_view_show (self->sample, &shown);
}

void
lw_explore_window_show_plot (LwExploreWindow *self)
{
  const LwExplorer *explorer = self->explorer;
  if (!explorer->now || self->showing)
    return;
  const LwSample *own = &explorer->now->sample;
  const LwTuned *best = is_tuning (self) ? lw_tuner_best (self->tuner) : NULL;
  guint x = gtk_drop_down_get_selected (self->across), y = gtk_drop_down_get_selected (self->up);
  const LwVec nowhere = { NAN, NAN };
  LwRangeScene scene = {
    .x = x,
    .y = y,
    .close_up = gtk_toggle_button_get_active (self->close_up),
    .aiming = gtk_toggle_button_get_active (self->aiming),
    .present = own->made ? (LwVec){ own->metrics[x], own->metrics[y] } : nowhere,
    .target = nowhere,
    .best = best ? (LwVec){ best->means[x], best->means[y] } : nowhere,
  };
  LwTuning aims = { 0 };
  if (is_tuning (self))
    lw_tune_form_read (self->aims, &aims);
  for (const LwTarget *target = aims.targets; target < aims.targets + aims.target_count; target++)
    scene.target = (LwVec){ target->metric == x ? target->value : scene.target.x,
                            target->metric == y ? target->value : scene.target.y };
  for (int range = 0; range < LW_RANGES; range++)
    scene.series[range] = explorer->shown[range] ? explorer->now->series[range] : NULL;
  lw_range_view_show (self->plot, &scene);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->across), _ (self->maker->metrics[x].help));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->up), _ (self->maker->metrics[y].help));
  lw_explore_window_show_sample (self);
}

void
lw_explore_window_choose (LwExploreWindow *self)
{
  LwRangeKind range = LW_OVER_SEEDS;
  guint index = 0;
  LwBin bin;
  if (gtk_toggle_button_get_active (self->aiming) && lw_range_view_bin (self->plot, &bin))
    {
      gtk_stack_set_visible_child (self->side, GTK_WIDGET (self->tune_place));
      lw_tune_form_aim (self->aims, gtk_drop_down_get_selected (self->up), spot_of (bin).y);
      lw_tune_form_aim (self->aims, gtk_drop_down_get_selected (self->across), spot_of (bin).x);
    }
  else if (lw_range_view_sample (self->plot, &range, &index))
    lw_explorer_adopt_sample (self->explorer, range, index);
}

/* A click does what the page at the side is for, unless the designer then says otherwise. */
void
lw_explore_window_follow_side (LwExploreWindow *self)
{
  gtk_toggle_button_set_active (is_tuning (self) ? self->aiming : self->adopting, TRUE);
  lw_explore_window_show_plot (self);
}

void
lw_explore_window_follow_aiming (LwExploreWindow *self)
{
  if (gtk_toggle_button_get_active (self->aiming))
    gtk_stack_set_visible_child (self->side, GTK_WIDGET (self->tune_place));
  lw_explore_window_show_plot (self);
}
