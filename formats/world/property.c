#include "formats/world/property.h"

/* Just as libxml2 writes it, so that saving again gives the same bytes. */
static void
append_escaped (GString *xml, const char *text)
{
  static const char signs[] = "&<>\"\t\n\r";
  static const char *const escapes[] = {
    "&amp;", "&lt;", "&gt;", "&quot;", "&#9;", "&#10;", "&#13;"
  };
  for (; *text; text++)
    {
      const char *sign = strchr (signs, *text);
      if (sign)
        g_string_append (xml, escapes[sign - signs]);
      else
        g_string_append_c (xml, *text);
    }
}

void
lw_feature_add_property (LwFeature *feature, const char *name, const char *value)
{
  g_autofree char *plain_name = lw_text_for_xml (name);
  g_autofree char *plain_value = lw_text_for_xml (value);
  g_autoptr (GString) xml = g_string_new ("<property name=\"");
  append_escaped (xml, plain_name);
  append_escaped (g_string_append (xml, "\" value=\""), plain_value);
  lw_kept_add (&feature->properties, plain_name);
  lw_kept_add (&feature->properties, plain_value);
  lw_kept_add (&feature->kept.inside, g_string_append (xml, "\"/>")->str);
}
