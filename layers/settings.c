#include "layers/settings.h"

#include "layers/error.h"
#include "layers/number.h"

#include <glib/gi18n-lib.h>

void
lw_settings_init (LwSettings *settings, const LwParam *params)
{
  *settings = (LwSettings){ .params = params };
  while (params[settings->count].name)
    settings->count++;
  settings->values = g_new0 (LwValue, settings->count);
  for (guint i = 0; i < settings->count; i++)
    settings->values[i].number = params[i].fallback;
}

void
lw_settings_copy (LwSettings *settings, const LwSettings *from)
{
  *settings = *from;
  settings->values = g_memdup2 (from->values, from->count * sizeof (LwValue));
  for (guint i = 0; i < from->count; i++)
    settings->values[i].text = g_strdup (from->values[i].text);
}

void
lw_settings_clear (LwSettings *settings)
{
  for (guint i = 0; i < settings->count; i++)
    g_free (settings->values[i].text);
  g_free (settings->values);
}

const LwParam *
lw_settings_find (const LwSettings *settings, const char *name)
{
  for (const LwParam *param = settings->params; param->name; param++)
    if (g_ascii_strcasecmp (param->name, name) == 0)
      return param;
  return NULL;
}

static guint
index_of (const LwSettings *settings, const char *name)
{
  const LwParam *param = lw_settings_find (settings, name);
  g_assert (param);
  return (guint) (param - settings->params);
}

gboolean
lw_settings_applies (const LwSettings *settings, const LwParam *param)
{
  return !param->when || (param->when_choices >> lw_get_int (settings, param->when) & 1);
}

gboolean
lw_settings_agree (const LwSettings *a, const LwSettings *b, const LwParam *param)
{
  const LwValue *x = &a->values[param - a->params], *y = &b->values[param - b->params];
  if (param->type == LW_TEXT)
    return g_str_equal (x->text ? x->text : "", y->text ? y->text : "");
  return x->number == y->number || (isnan (x->number) && isnan (y->number));
}

double
lw_get (const LwSettings *settings, const char *name)
{
  return settings->values[index_of (settings, name)].number;
}
int
lw_get_int (const LwSettings *settings, const char *name)
{
  return (int) lw_get (settings, name);
}

const char *
lw_get_text (const LwSettings *settings, const char *name)
{
  const char *text = settings->values[index_of (settings, name)].text;
  return text ? text : "";
}

void
lw_set (LwSettings *settings, const char *name, double number)
{
  guint i = index_of (settings, name);
  const LwParam *param = &settings->params[i];
  if (param->type == LW_NUMBER && !isnan (number))
    number = lw_clamp (number, param->min, param->max);
  if (param->type == LW_INTEGER && !isnan (number))
    number = round (lw_clamp (number, param->min, param->max));
  settings->values[i] =
      (LwValue){ !isnan (number), isnan (number) ? param->fallback : number, NULL };
}

char *
lw_text_for_xml (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *kept = g_string_new (NULL);
  for (const char *p = valid; *p; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      if ((c >= ' ' || c == '\t' || c == '\n' || c == '\r') && c != 0xfffe && c != 0xffff)
        g_string_append_unichar (kept, c);
    }
  return g_string_free (kept, FALSE);
}

void
lw_set_text (LwSettings *settings, const char *name, const char *text)
{
  LwValue *value = &settings->values[index_of (settings, name)];
  g_autofree char *old = value->text;
  value->text = lw_text_for_xml (text);
  value->given = *value->text != '\0';
}

gboolean
lw_choice_parse (const LwChoice *choices, const char *word, int *index, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);
  for (int i = 0; choices[i].name; i++)
    {
      if (g_ascii_strcasecmp (choices[i].name, word) == 0)
        {
          *index = i;
          return TRUE;
        }
      g_string_append_printf (known, "%s%s", i ? ", " : "", choices[i].name);
    }
  return lw_fail_usage (error, _ ("“%s” is not one of %s"), word, known->str);
}

/* A wrong word in a file is bad data, not wrong usage. */
static gboolean
parse_choice (const LwChoice *choices, const char *word, double *number, GError **error)
{
  g_autoptr (GError) cause = NULL;
  int index = 0;
  if (!lw_choice_parse (choices, word, &index, &cause))
    return lw_fail (error, "%s", cause->message);
  *number = index;
  return TRUE;
}

static gboolean
parse_switch (const char *word, double *number, GError **error)
{
  static const LwChoice words[] = { { "false" }, { "true" }, { "no" }, { "yes" },
                                    { "0" },     { "1" },    { 0 } };
  if (!parse_choice (words, word, number, NULL))
    return lw_fail (error, _ ("“%s” is neither true nor false"), word);
  *number = (int) *number % 2;
  return TRUE;
}

static gboolean
parse_in_range (const LwParam *param, const char *word, double *number, GError **error)
{
  if (!lw_number_parse (word, number, error))
    return FALSE;
  if (param->type == LW_INTEGER && *number != floor (*number))
    return lw_fail (error, _ ("“%s” is not a whole number"), word);
  if (*number >= param->min && *number <= param->max)
    return TRUE;
  g_autoptr (GString) min = g_string_new (NULL), max = g_string_new (NULL);
  lw_number_append (min, param->min);
  lw_number_append (max, param->max);
  if (*number < 0 && param->min >= 0)
    return lw_fail (error, _ ("%s is negative, and outside the range %s to %s"), word, min->str,
                    max->str);
  return lw_fail (error, _ ("%s is outside the range %s to %s"), word, min->str, max->str);
}

gboolean
lw_settings_parse (LwSettings *settings, const LwParam *param, const char *text, GError **error)
{
  g_autofree char *word = lw_text_trim (g_strdup (text));
  if (param->type == LW_TEXT)
    {
      lw_set_text (settings, param->name, word);
      return TRUE;
    }
  double number = 0;
  gboolean understood = param->type == LW_CHOICE
                            ? parse_choice (param->choices, word, &number, error)
                        : param->type == LW_SWITCH ? parse_switch (word, &number, error)
                                                   : parse_in_range (param, word, &number, error);
  if (understood)
    lw_set (settings, param->name, number);
  else
    g_prefix_error (error, "%s: ", param->name);
  return understood;
}

char *
lw_settings_format (const LwSettings *settings, const LwParam *param)
{
  const LwValue *value = &settings->values[param - settings->params];
  if (!value->given)
    return NULL;
  if (param->type == LW_TEXT)
    {
      g_autofree char *bare = lw_text_trim (g_strdup (value->text));
      return *bare ? g_steal_pointer (&bare) : NULL;
    }
  if (param->type == LW_CHOICE)
    return g_strdup (param->choices[(int) value->number].name);
  if (param->type == LW_SWITCH)
    return g_strdup (value->number != 0 ? "true" : "false");
  GString *text = g_string_new (NULL);
  lw_number_append (text, value->number);
  return g_string_free (text, FALSE);
}

LwHash
lw_settings_hash (const LwSettings *settings, LwHash hash)
{
  for (guint i = 0; i < settings->count; i++)
    if (!(settings->params[i].flags & LW_PARAM_INERT))
      hash = lw_hash_text (lw_hash_number (hash, settings->values[i].number),
                           settings->values[i].text);
  return hash;
}
