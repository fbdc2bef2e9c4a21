/* Illustrator writes a DOCTYPE with entities for its namespaces and styles. They are written out
 * here, once and not recursively, so the parser never meets a DOCTYPE and can load nothing. */
#include "formats/sketches/svg.h"
#include "layers/error.h"

#define SPACES " \t\n"
#define LONGEST_NAME 64

typedef struct
{
  const char *text, *at;
  GString *plain;
  GHashTable *entities;
} Pass;

/* Only the line ends are kept. */
static void
drop_to (Pass *pass, const char *end)
{
  for (; pass->at < end; pass->at++)
    if (*pass->at == '\n')
      g_string_append_c (pass->plain, '\n');
}

static const char *
after (const char *at, const char *sign)
{
  while (*at && (*at != *sign || strncmp (at, sign, strlen (sign)) != 0))
    at++;
  return *at ? at + strlen (sign) : at;
}

static gboolean
declare_entity (Pass *pass, GError **error)
{
  const char *name = pass->at + strlen ("<!ENTITY");
  name += strspn (name, SPACES);
  gsize length = strcspn (name, SPACES "\"'>");
  const char *quote = name + length + strspn (name + length, SPACES);
  const char *end = *quote == '"' || *quote == '\'' ? strchr (quote + 1, *quote) : NULL;
  if (!end || strcspn (quote, "<&") < (gsize) (end - quote))
    return lw_fail (error, _ ("an entity may only stand for plain text, and not for a file, an "
                              "element or another entity"));
  g_autoptr (GString) value = g_string_new_len (quote + 1, end - quote - 1);
  g_strdelimit (value->str, "\n", ' ');
  g_string_replace (value, "\"", "&quot;", 0);
  g_string_replace (value, "'", "&apos;", 0);
  g_hash_table_insert (pass->entities, g_strndup (name, length), g_strdup (value->str));
  drop_to (pass, end + 1);
  return TRUE;
}

static gboolean
drop_doctype (Pass *pass, GError **error)
{
  for (gboolean within = FALSE; *pass->at && (within || *pass->at != '>');)
    {
      char sign = *pass->at;
      within = sign == '[' || (within && sign != ']');
      if (strncmp (pass->at, "<!ENTITY", 8) == 0)
        {
          if (!declare_entity (pass, error))
            return FALSE;
        }
      else if (strncmp (pass->at, "<!--", 4) == 0)
        drop_to (pass, after (pass->at, "-->"));
      else if (sign == '"' || sign == '\'')
        drop_to (pass, after (pass->at + 1, (char[]){ sign, '\0' }));
      else
        drop_to (pass, pass->at + 1);
    }
  pass->at += *pass->at == '>';
  return TRUE;
}

static void
write_entity (Pass *pass)
{
  gsize length = 1;
  while (length <= LONGEST_NAME && pass->at[length] && pass->at[length] != ';')
    length++;
  g_autofree char *name = g_strndup (pass->at + 1, length - 1);
  const char *value = pass->at[length] == ';' ? g_hash_table_lookup (pass->entities, name) : NULL;
  g_string_append (pass->plain, value ? value : "&");
  pass->at += value ? length + 1 : 1;
}

static gboolean
take_piece (Pass *pass, GError **error)
{
  const char *at = pass->at;
  gboolean opens_value = (*at == '"' || *at == '\'') && at > pass->text && at[-1] == '=';
  if (*at == '<' && g_ascii_strncasecmp (at, "<!DOCTYPE", 9) == 0)
    return drop_doctype (pass, error);
  if (*at == '<' && strncmp (at, "<!--", 4) == 0)
    drop_to (pass, after (at + 4, "-->"));
  else if (*at == '<' && strncmp (at, "<![CDATA[", 9) == 0)
    drop_to (pass, after (at, "]]>"));
  else if (*at == '<' && strncmp (at, "<i:pgf ", 7) == 0)
    drop_to (pass, after (at, "</i:pgf>"));
  else if (*at == '&')
    write_entity (pass);
  else
    g_string_append_c (pass->plain, *pass->at++);
  if (opens_value && strncmp (at + 1, "data:", 5) == 0)
    drop_to (pass, at + 1 + strcspn (at + 1, (char[]){ *at, '\0' }));
  return pass->plain->len <= (gsize) LW_LARGEST_DRAWING_MB << 20
         || lw_fail (error, _ ("its entities make it larger than the %d MB that a drawing may be"),
                     LW_LARGEST_DRAWING_MB);
}

char *
lw_svg_text_prepare (const char *text, long *line, GError **error)
{
  g_autoptr (GString) plain = g_string_new (NULL);
  g_autoptr (GHashTable) entities = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Pass pass = { text, text, plain, entities };
  while (*pass.at)
    if (!take_piece (&pass, error))
      {
        for (*line = 1; text < pass.at; text++)
          *line += *text == '\n';
        return NULL;
      }
  return g_string_free (g_steal_pointer (&plain), FALSE);
}
