#include "formats/world/text.h"

#include "layers/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static const struct
{
  const char *start;
  gsize length;
  const char *encoding;
} signs[] = {
  { "\xff\xfe\0\0", 4, "UTF-32LE" },
  { "\0\0\xfe\xff", 4, "UTF-32BE" },
  { "\xff\xfe", 2, "UTF-16LE" },
  { "\xfe\xff", 2, "UTF-16BE" },
};

static const char *
wide_encoding (const char *bytes, gsize length)
{
  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (length >= signs[i].length && memcmp (bytes, signs[i].start, signs[i].length) == 0)
      return signs[i].encoding;
  if (length >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
    return "UTF-16LE";
  return length >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? "UTF-16BE" : NULL;
}

/* NULL if there is none, or if it is a form of Unicode, which the bytes have already ruled out. */
static char *
declared_encoding (const char *bytes, gsize length)
{
  g_autofree char *head = g_strndup (bytes, MIN (length, 300));
  g_autoptr (GRegex) pattern = g_regex_new ("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)([\\w.:-]+)",
                                            G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  if (!g_regex_match (pattern, head, 0, &match))
    return NULL;
  g_autofree char *name = g_match_info_fetch (match, 1);
  /* Files that say Latin-1 or ASCII are nearly always Windows-1252, which holds both. */
  gboolean western =
      g_ascii_strcasecmp (name, "ISO-8859-1") == 0 || g_ascii_strcasecmp (name, "US-ASCII") == 0;
  return g_strdup (western ? "WINDOWS-1252" : name);
}

/* Whether more of what is not ASCII reads as UTF-8 than does not, as after a careless paste. Text
 * in a code page hardly ever does. */
static gboolean
is_mostly_utf8 (const char *bytes, gsize length)
{
  gssize balance = 0;
  for (const char *at = bytes, *end = bytes + length; at < end;)
    {
      gunichar c = g_utf8_get_char_validated (at, end - at);
      if (!*at)
        return FALSE;
      balance += c < 128 ? 0 : g_unichar_validate (c) ? 1 : -1;
      at = g_unichar_validate (c) ? g_utf8_next_char (at) : at + 1;
    }
  return balance > 0;
}

static char *
with_plain_line_ends (const char *text)
{
  char *plain = g_malloc (strlen (text) + 1), *end = plain;
  for (; *text; text++)
    if (text[0] != '\r' || text[1] != '\n')
      *end++ = *text == '\r' ? '\n' : *text;
  *end = '\0';
  return plain;
}

char *
lw_text_decode (const char *bytes, gsize length, char **note, GError **error)
{
  /* Even UTF-8's mark may be left over, ahead of text that was saved again as something else. */
  gsize mark = length >= 3 && memcmp (bytes, BYTE_ORDER_MARK, 3) == 0 ? 3 : 0;
  bytes += mark;
  length -= mark;
  g_autofree char *encoding = g_strdup (wide_encoding (bytes, length));
  if (!encoding && g_utf8_validate_len (bytes, length, NULL))
    encoding = g_strdup ("UTF-8");
  if (!encoding)
    encoding = declared_encoding (bytes, length);
  if (!encoding && is_mostly_utf8 (bytes, length))
    {
      g_autofree char *mended = g_utf8_make_valid (bytes, (gssize) length);
      *note = g_strdup (_ ("some bytes are not UTF-8, and are read as “\ufffd”; check the names"));
      return with_plain_line_ends (mended);
    }
  gboolean guessed = !encoding;
  gsize written = 0;
  g_autofree char *text = g_convert (bytes, (gssize) length, "UTF-8",
                                     guessed ? "WINDOWS-1252" : encoding, NULL, &written, NULL);
  if (!text || strlen (text) != written)
    {
      if (guessed || text)
        lw_fail (error, _ ("this is not a text file"));
      else
        lw_fail (error, _ ("the text is not valid %s"), encoding);
      return NULL;
    }
  if (guessed)
    *note = g_strdup (_ ("the text is not UTF-8, and is read as Windows-1252; check the names"));
  return with_plain_line_ends (g_str_has_prefix (text, BYTE_ORDER_MARK) ? text + 3 : text);
}

void
lw_text_blame (GError **error, const char *name, long line)
{
  const glong kept = 200; /* letters at each end */
  if (!error || !*error)
    return;
  g_autofree char *cause = g_utf8_make_valid ((*error)->message, -1);
  glong length = g_utf8_strlen (cause, -1);
  g_autofree char *start = g_utf8_substring (cause, 0, length > 2 * kept ? kept : length);
  g_free ((*error)->message);
  (*error)->message =
      g_strdup_printf ("%s:%ld: %s%s%s", name, line, start, length > 2 * kept ? "…" : "",
                       length > 2 * kept ? g_utf8_offset_to_pointer (cause, length - kept) : "");
}
