#include "formats/world/tags.h"

#include "formats/world/limits.h"
#include "layers/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SPACES " \t\r\n"
#define LONGEST_PIECE ((ptrdiff_t) LW_LONGEST_PIECE_MB << 20)

typedef struct
{
  char *at;
  guint line, elements, depth;
  const char *open[LW_DEEPEST_NESTING]; /* the names of the elements not yet closed */
  GArray *lines;
} Walk;

static void
move_to (Walk *walk, const char *end)
{
  for (; walk->at < end; walk->at++)
    walk->line += *walk->at == '\n';
}

static void
move_past (Walk *walk, const char *sign)
{
  gsize length = strlen (sign);
  const char *end = walk->at;
  while (*end && (*end != *sign || strncmp (end, sign, length) != 0))
    end++;
  move_to (walk, *end ? end + length : end);
}

static gsize
name_length (const char *name)
{
  return strcspn (name, SPACES "=/<>\"'");
}

static void
close_element (Walk *walk)
{
  char *name = walk->at + 2;
  gsize length = name_length (name);
  const char *open = walk->depth > 0 ? walk->open[--walk->depth] : "";
  if (g_ascii_strncasecmp (open, name, length) == 0 && name_length (open) == length)
    memcpy (name, open, length);
  move_to (walk, name + length);
}

/* FALSE at the end of the tag, or of what is well formed in it. */
static gboolean
pass_attribute (Walk *walk)
{
  move_to (walk, walk->at + strspn (walk->at, SPACES));
  const char *name = walk->at, *value = name + name_length (name);
  gboolean declares = strncmp (name, "xmlns", 5) == 0 && (value == name + 5 || name[5] == ':');
  if (value == name)
    return FALSE;
  value += strspn (value, SPACES "=");
  if (*value != '"' && *value != '\'')
    return FALSE;
  if (!declares)
    g_array_append_val (walk->lines, walk->line);
  move_to (walk, value + 1);
  move_past (walk, *value == '"' ? "\"" : "'");
  return TRUE;
}

static gboolean
open_element (Walk *walk, GError **error)
{
  const char *name = walk->at + 1;
  int shown = (int) MIN (name_length (name), 60);
  if (walk->depth == LW_DEEPEST_NESTING)
    return lw_fail (error, _ ("elements are nested more than %d deep"), LW_DEEPEST_NESTING);
  if (++walk->elements > LW_MOST_ELEMENTS)
    return lw_fail (error, _ ("there are more than %d elements"), LW_MOST_ELEMENTS);
  guint first = walk->lines->len;
  g_array_append_vals (walk->lines, (guint[]){ walk->line, 0 }, 2);
  move_to (walk, name + name_length (name));
  for (guint count = 1; pass_attribute (walk); count++)
    if (count > LW_MOST_ATTRIBUTES)
      return lw_fail (error, _ ("<%.*s> has more than %d attributes"), shown, name,
                      LW_MOST_ATTRIBUTES);
  g_array_index (walk->lines, guint, first + 1) = walk->lines->len - first - 2;
  if (*walk->at == '>')
    walk->open[walk->depth++] = name;
  return walk->at - name <= LONGEST_PIECE
         || lw_fail (error, _ ("the attributes of <%.*s> are longer than %d MB"), shown, name,
                     LW_LONGEST_PIECE_MB);
}

static gboolean
pass_piece (Walk *walk, GError **error)
{
  const char *start = walk->at;
  if (*start != '<')
    move_to (walk, start + strcspn (start, "<"));
  else if (start[1] == '/')
    close_element (walk);
  else if (start[1] == '?')
    move_past (walk, "?>");
  else if (start[1] != '!')
    return open_element (walk, error);
  else
    move_past (walk, start[2] == '-' ? "-->" : start[2] == '[' ? "]]>" : ">");
  return walk->at - start <= LONGEST_PIECE
         || lw_fail (error, _ ("a comment or a run of text is longer than %d MB"),
                     LW_LONGEST_PIECE_MB);
}

GArray *
lw_tags_survey (char *text, long *line, GError **error)
{
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (guint));
  Walk walk = { .at = text, .line = 1, .lines = lines };
  while (*walk.at)
    {
      guint first_line = walk.line;
      if (pass_piece (&walk, error))
        continue;
      *line = first_line;
      return NULL;
    }
  return g_steal_pointer (&lines);
}
