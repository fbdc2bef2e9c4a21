#include "formats/json.h"

#include "layers/number.h"

void
lw_json_string (GString *json, const char *text)
{
  g_string_append_c (json, '"');
  for (const guchar *p = (const guchar *) text; *p; p++)
    {
      if (*p < ' ')
        g_string_append_printf (json, "\\u%04x", *p);
      else
        g_string_append_c (*p == '"' || *p == '\\' ? g_string_append_c (json, '\\') : json,
                           (char) *p);
    }
  g_string_append_c (json, '"');
}

void
lw_json_key (GString *json, const char *name)
{
  if (json->str[json->len - 1] != '{')
    g_string_append (json, ", ");
  lw_json_string (json, name);
  g_string_append (json, ": ");
}

void
lw_json_text (GString *json, const char *name, const char *text)
{
  if (text)
    {
      lw_json_key (json, name);
      lw_json_string (json, text);
    }
}
void
lw_json_number (GString *json, const char *name, double number)
{
  lw_json_key (json, name);
  lw_number_append (json, number);
}

void
lw_json_properties (GString *json, const GPtrArray *properties)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_string_append_c (json, '{');
  for (guint i = 0; properties && i < properties->len; i += 2)
    if (g_hash_table_add (seen, properties->pdata[i]))
      lw_json_text (json, properties->pdata[i], properties->pdata[i + 1]);
  g_string_append_c (json, '}');
}
