#include "formats/world/changes.h"

#include "formats/world/world-file.h"
#include "layers/number.h"

/* Points are rounded as they are moved, so those of one move differ by a little. In metres. */
#define ONE_MOVE_TOLERANCE 0.15

void
lw_changes_add (GString *changes, const char *words)
{
  g_string_append_printf (changes, "%s%s", changes->len ? ", " : "", words);
}

static char *
value_in_words (const LwSettings *settings, const LwParam *param)
{
  double number = lw_get (settings, param->name);
  if (param->type == LW_TEXT)
    return g_strdup_printf (_ ("“%s”"), lw_get_text (settings, param->name));
  if (isnan (number))
    return g_strdup (_ ("auto"));
  if (param->type == LW_CHOICE)
    return g_strdup (_ (param->choices[(int) number].label));
  if (param->type == LW_SWITCH)
    return g_strdup (number != 0 ? _ ("on") : _ ("off"));
  GString *text = g_string_new (NULL);
  lw_number_append (text, number);
  if (param->unit)
    g_string_append_printf (text, "\u00a0%s", param->unit);
  return g_string_free (text, FALSE);
}

void
lw_changes_of_setting (GString *changes, const LwSettings *then, const LwSettings *now,
                       const LwParam *param)
{
  /* One that is hidden and bears on nothing is the editor's own bookkeeping. */
  gboolean hidden = (param->flags & LW_PARAM_HIDDEN) != 0;
  if ((hidden && param->flags & LW_PARAM_INERT) || lw_settings_agree (then, now, param))
    return;
  if (hidden && param->type == LW_TEXT)
    {
      lw_changes_add (changes, _ (param->label));
      return;
    }
  g_autofree char *from = value_in_words (then, param);
  g_autofree char *to = value_in_words (now, param);
  g_autofree char *words = g_strdup_printf (_ ("%s %s → %s"), _ (param->label), from, to);
  lw_changes_add (changes, words);
}

void
lw_changes_of_settings (GString *changes, const LwSettings *then, const LwSettings *now)
{
  for (const LwParam *param = then->params; param->name; param++)
    lw_changes_of_setting (changes, then, now, param);
}

static void
changes_of_points (GString *changes, const LwFeature *then, const LwFeature *now)
{
  const LwVec *from = lw_points (then->points), *to = lw_points (now->points);
  guint count = then->points->len, moved = 0, lifted = 0;
  gboolean together = TRUE;
  for (guint i = 0; count == now->points->len && i < count; i++)
    {
      double was = lw_feature_height (then, i), is = lw_feature_height (now, i);
      moved += from[i].x != to[i].x || from[i].y != to[i].y;
      lifted += was != is && !(isnan (was) && isnan (is));
      together =
          together
          && lw_distance (lw_sub (to[i], from[i]), lw_sub (to[0], from[0])) <= ONE_MOVE_TOLERANCE;
    }
  g_autofree char *words = NULL;
  if (count != now->points->len)
    words = g_strdup_printf (_ ("points %u → %u"), count, now->points->len);
  else if (moved == count && together)
    words = g_strdup_printf (_ ("moved %.1f\u00a0m"), lw_distance (from[0], to[0]));
  else if (moved > 0)
    words = g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE, "%u point moved", "%u points moved", moved), moved);
  if (words)
    lw_changes_add (changes, words);
  if (lifted > 0)
    lw_changes_add (changes, _ ("point heights"));
}

/* With all that has been named made equal, the writer shows whether a kind holds anything more. */
static gboolean
differs_otherwise (const LwFeature *then, const LwFeature *now)
{
  g_autoptr (LwFeature) rest = lw_feature_copy (now);
  lw_settings_clear (&rest->settings);
  lw_settings_copy (&rest->settings, &then->settings);
  lw_kept_clear (&rest->kept);
  lw_kept_copy (&rest->kept, &then->kept);
  g_array_append_vals (g_array_set_size (rest->points, 0), then->points->data, then->points->len);
  g_array_append_vals (g_array_set_size (rest->heights, 0), then->heights->data,
                       then->heights->len);
  g_autofree char *was = lw_feature_format (then);
  g_autofree char *is = lw_feature_format (rest);
  return !g_str_equal (was, is);
}

void
lw_changes_of_feature (GString *changes, const LwFeature *then, const LwFeature *now)
{
  if (then == now)
    return;
  if (then->kind != now->kind)
    {
      g_autofree char *words = g_strdup_printf (_ ("was %s"), _ (then->kind->label));
      lw_changes_add (changes, words);
      return;
    }
  lw_changes_of_settings (changes, &then->settings, &now->settings);
  changes_of_points (changes, then, now);
  if (!lw_kept_agree (then->properties, now->properties))
    lw_changes_add (changes, _ ("properties"));
  else if (!lw_kept_agree (then->kept.inside, now->kept.inside))
    lw_changes_add (changes, _ ("comments or other XML"));
  if (!lw_kept_agree (then->kept.attributes, now->kept.attributes))
    lw_changes_add (changes, _ ("other attributes"));
  if (differs_otherwise (then, now))
    lw_changes_add (changes, _ ("contents"));
}
