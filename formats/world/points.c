#include "formats/world/points.h"

#include "layers/error.h"
#include "layers/number.h"

#define HIGHEST_POINT 9000

/* Takes out the spaces round commas, and makes the others plain. */
static char *
close_up (const char *text)
{
  GString *closed = g_string_new (NULL);
  gboolean gap = FALSE;
  for (const char *p = text; *p; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      if (g_unichar_isspace (c))
        {
          gap = TRUE;
          continue;
        }
      if (gap && c != ',' && closed->len > 0 && closed->str[closed->len - 1] != ',')
        g_string_append_c (closed, ' ');
      g_string_append_unichar (closed, c);
      gap = FALSE;
    }
  return g_string_free (closed, FALSE);
}

static gboolean
parse_point (LwFeature *feature, const char *text, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", 5);
  guint count = g_strv_length (parts);
  double values[3] = { 0, 0, LW_AUTOMATIC };
  if (count < 2 || count > (feature->kind->takes_heights ? 3U : 2U))
    return lw_fail (
        error, _ ("“%.60s” is not %s: put spaces between points, and write decimals with a point"),
        text, feature->kind->takes_heights ? _ ("x,y or x,y,z") : "x,y");
  for (guint i = 0; i < count; i++)
    if (!lw_number_parse (parts[i], &values[i], error))
      return FALSE;
  if (fabs (values[0]) > LW_FARTHEST_POINT || fabs (values[1]) > LW_FARTHEST_POINT)
    return lw_fail (error, _ ("“%.60s” is more than %.0f m from the origin"), text,
                    LW_FARTHEST_POINT);
  if (fabs (values[2]) > HIGHEST_POINT)
    return lw_fail (error, _ ("“%.60s” has a height of more than %d m"), text, HIGHEST_POINT);
  lw_feature_insert_point (feature, feature->points->len, (LwVec){ values[0], values[1] },
                           values[2]);
  return TRUE;
}

gboolean
lw_points_parse (LwFeature *feature, const char *text, GError **error)
{
  g_autofree char *closed = close_up (text);
  char *rest = NULL;
  for (const char *point = strtok_r (closed, " ", &rest); point;
       point = strtok_r (NULL, " ", &rest))
    {
      if (feature->points->len == LW_MOST_POINTS)
        return lw_fail (error, _ ("there are more than %d points"), LW_MOST_POINTS);
      if (!parse_point (feature, point, error))
        return FALSE;
    }
  if (feature->kind->shape == LW_SHAPE_POINT && feature->points->len > 1)
    return lw_fail (error, _ ("one point is needed, not %u"), feature->points->len);
  if (feature->kind->shape == LW_SHAPE_CORNERS && feature->points->len > 2)
    return lw_fail (error, _ ("two corners are needed, not %u points"), feature->points->len);
  guint fewest = lw_feature_fewest_points (feature);
  if (feature->points->len >= fewest)
    return TRUE;
  return lw_fail (error,
                  g_dngettext (GETTEXT_PACKAGE, "at least %u point is needed, not %u",
                               "at least %u points are needed, not %u", fewest),
                  fewest, feature->points->len);
}

char *
lw_points_format (const LwFeature *feature)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < feature->points->len; i++)
    {
      lw_number_append (g_string_append (text, i ? " " : ""), lw_points (feature->points)[i].x);
      lw_number_append (g_string_append_c (text, ','), lw_points (feature->points)[i].y);
      if (!isnan (lw_feature_height (feature, i)))
        lw_number_append (g_string_append_c (text, ','), lw_feature_height (feature, i));
    }
  return g_string_free (text, FALSE);
}
