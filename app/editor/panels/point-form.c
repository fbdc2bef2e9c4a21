/* The form for the third number of the selected point, which means what its feature makes of it. */
#include "app/editor/panels/form.h"
#include "app/editor/panels/panels.h"

static const LwParam point_params[] = {
  { "height", N_ ("Point height"), LW_NUMBER, 0, 9000, LW_AUTOMATIC, "m",
    N_ ("Fixes the height at the selected point: a saddle in a ridge, or a river's level"),
    .usual = 200 },
  { 0 },
};

static const LwParam ramp_params[] = {
  { "height", N_ ("Ramp height"), LW_NUMBER, -5000, 9000, LW_AUTOMATIC, "m",
    N_ ("The height of the ramp at the selected point; the ground's unless given"), .usual = 20 },
  { 0 },
};

static const LwParam pressure_params[] = {
  { "pressure", N_ ("Pressure"), LW_NUMBER, 0, 1, 1, NULL,
    N_ ("The share of the stroke's strength that it has at the selected point") },
  { 0 },
};

static void
on_point_edited (const LwParam *param, double number, const char *text, gpointer data)
{
  LwSession *session = data;
  if (session->point < 0)
    return;
  LwWorld *world = lw_world_copy (lw_session_world (session));
  g_autofree char *subject = g_strdup_printf ("point %d %s", session->point, session->selected);
  g_array_index (lw_world_edit_feature (world, session->selected)->heights, double,
                 session->point) =
      isnan (number) ? number : lw_clamp (number, param->min, param->max);
  lw_commit_setting (session, subject, param, world);
}

static void
show (LwSession *session, LwForm *form)
{
  const LwFeature *feature = lw_session_selection (session);
  gboolean shown = feature && feature->kind->takes_heights && session->point >= 0;
  gtk_widget_set_visible (GTK_WIDGET (form), shown);
  if (!shown)
    return;
  const LwParam *params = point_params;
  if (feature->kind == &lw_kind_stroke)
    params = lw_get_int (&feature->settings, "tool") == LW_RAMP ? ramp_params : pressure_params;
  LwSettings settings;
  lw_settings_init (&settings, params);
  lw_set (&settings, params->name, lw_feature_height (feature, (guint) session->point));
  lw_form_show (form, &settings, NULL);
  lw_settings_clear (&settings);
}

GtkWidget *
lw_point_form_new (LwSession *session)
{
  GtkWidget *form = lw_form_new (on_point_edited, session);
  g_signal_connect_object (session, "changed", G_CALLBACK (show), form, G_CONNECT_DEFAULT);
  return form;
}
