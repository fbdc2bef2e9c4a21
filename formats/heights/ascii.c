/* Esri ASCII grids: a few lines of keys and values, and then the samples, northmost row first. */
#include "formats/heights/reading.h"
#include "formats/world/text.h"
#include "layers/number.h"

#define LONGEST_WORD 80
#define LARGEST_COUNT 1e9

enum
{
  COLS,
  ROWS,
  WEST,
  SOUTH,
  WEST_CENTRE,
  SOUTH_CENTRE,
  CELL,
  CELL_X,
  CELL_Y,
  NO_DATA,
  KEYS
};

static const char *const keys[KEYS] = { "ncols",     "nrows",       "xllcorner", "yllcorner",
                                        "xllcenter", "yllcenter",   "cellsize",  "dx",
                                        "dy",        "nodata_value" };

typedef struct
{
  const char *at, *end;
  int line;
  char word[LONGEST_WORD + 1]; /* empty at the end of the text */
} Words;

static gboolean
is_space (char c)
{
  return c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1a'; /* the last ends a DOS file */
}

static void
advance (Words *words)
{
  for (; words->at < words->end; words->at++)
    {
      const char *at = words->at;
      gboolean more = at + 1 < words->end;
      if (more && at[0] == '\xc2' && at[1] == '\xa0') /* a no-break space */
        words->at++;
      else if (!is_space (*at))
        break;
      words->line += *at == '\n' || (*at == '\r' && !(more && at[1] == '\n'));
    }
  gsize length = 0;
  for (; words->at < words->end && !is_space (*words->at) && (*words->at != '\xc2' || length == 0);
       words->at++)
    if (length < LONGEST_WORD)
      words->word[length++] = *words->at ? *words->at : '?';
    else
      words->word[LONGEST_WORD - 1] = '?';
  words->word[length] = '\0';
}

static gboolean
fail_at (const Words *words, GError **error)
{
  g_prefix_error (error, _ ("line %d: "), words->line);
  return FALSE;
}

/* NaN and infinity pass, to be judged by what they stand for. */
static gboolean
read_number (const Words *words, double *number, GError **error)
{
  char *end = NULL;
  *number = g_ascii_strtod (words->word, &end);
  if (end > words->word && !*end && !strpbrk (words->word, "xX"))
    return TRUE;
  g_autofree char *word = g_utf8_make_valid (words->word, -1);
  return lw_number_parse (word, number, error) || fail_at (words, error);
}

static int
find_key (const char *word)
{
  for (int key = 0; key < KEYS; key++)
    if (g_ascii_strcasecmp (word, keys[key]) == 0)
      return key;
  return g_ascii_strcasecmp (word, "nodata") == 0 ? NO_DATA : -1;
}

static gboolean
check_value (int key, double value, GError **error)
{
  if (key >= WEST && key <= SOUTH_CENTRE)
    return isfinite (value) || lw_check_size (keys[key], value, error);
  if (key != NO_DATA && !lw_check_size (keys[key], value, error))
    return FALSE;
  return key > ROWS || (value == floor (value) && value <= LARGEST_COUNT)
         || lw_fail (error, _ ("%s cannot be %g"), keys[key], value);
}

/* What it leaves out stays NaN. It ends with the first sample in `words`. */
static gboolean
read_header (Words *words, double header[KEYS], GError **error)
{
  for (int key = 0; key < KEYS; key++)
    header[key] = NAN;
  advance (words);
  for (int key; (key = find_key (words->word)) >= 0; advance (words))
    {
      double value = 0;
      advance (words);
      if (!*words->word)
        return lw_fail (error, _ ("it is cut short, at %s"), keys[key]);
      if (!read_number (words, &value, error))
        return FALSE;
      if (!check_value (key, value, error)
          || !(isnan (header[key]) || header[key] == value
               || lw_fail (error, _ ("%s is given twice"), keys[key])))
        return fail_at (words, error);
      header[key] = value;
    }
  double sample = 0;
  if (*words->word && !g_ascii_isdigit (*words->word) && !strchr ("+-.", *words->word)
      && !read_number (words, &sample, NULL))
    {
      g_autofree char *word = g_utf8_make_valid (words->word, -1);
      lw_fail (error, _ ("“%s” is not a key of an Esri ASCII grid, such as ncols or cellsize"),
               word);
      return fail_at (words, error);
    }
  for (int key = COLS; key <= ROWS; key++)
    if (isnan (header[key]))
      return lw_fail (error, _ ("its header has no %s"), keys[key]);
  return TRUE;
}

static gboolean
read_samples (LwReading *reading, Words *words, double no_data, GError **error)
{
  const LwHeights *heights = reading->heights;
  for (int row = 0; row < heights->rows; row++)
    for (int col = 0; col < heights->cols; col++, advance (words))
      {
        double value = 0;
        if (!*words->word)
          return lw_fail (error, _ ("it is cut short, in row %d of %d"), row + 1, heights->rows);
        if (!read_number (words, &value, error))
          return FALSE;
        lw_reading_row (reading, (gsize) row)[col] =
            lw_sample_of (value) == lw_sample_of (no_data) ? NAN : lw_sample_of (value);
      }
  if (!*words->word)
    return TRUE;
  lw_fail (error, _ ("there are more samples than the %d by %d of its header"), heights->cols,
           heights->rows);
  return fail_at (words, error);
}

static double
either (double first, double second)
{
  return isnan (first) ? second : first;
}

static gboolean
place (LwReading *reading, const double header[KEYS], GError **error)
{
  LwVec cell = { either (header[CELL_X], header[CELL]), either (header[CELL_Y], header[CELL]) };
  if (isnan (cell.x) || isnan (cell.y))
    return TRUE;
  double south = either (header[SOUTH], header[SOUTH_CENTRE] - cell.y / 2);
  if (fabs (either (header[WEST], header[WEST_CENTRE])) > 360)
    return lw_reading_set_cell (reading, cell, error);
  return lw_reading_set_unnamed (reading, cell, south + header[ROWS] * cell.y / 2, error);
}

static gboolean
is_plain (const guint8 *bytes, gsize length)
{
  return length >= 2 && bytes[0] && bytes[0] < 0x80 && bytes[1];
}

static gboolean
read_ascii (LwReading *reading, GError **error)
{
  const char *text = (const char *) reading->bytes;
  gsize length = reading->length;
  g_autofree char *guessed = NULL;
  g_autofree char *decoded = NULL;
  /* A plain file may be huge, and is not copied. */
  if (!is_plain (reading->bytes, length))
    {
      decoded = lw_text_decode (text, length, &guessed, error);
      if (!decoded)
        return FALSE;
      text = decoded;
      length = strlen (text);
    }
  Words words = { text, text + length, 1 };
  double header[KEYS];
  return read_header (&words, header, error)
         && lw_reading_allocate (reading, (gint64) header[COLS], (gint64) header[ROWS], 0, error)
         && read_samples (reading, &words, header[NO_DATA], error)
         && place (reading, header, error);
}

static gboolean
is_ascii_grid (const guint8 *bytes, gsize length)
{
  return length >= 5 && g_ascii_strncasecmp ((const char *) bytes, "ncols", 5) == 0;
}

const LwHeightsFormat lw_heights_ascii = { { "asc" }, is_ascii_grid, read_ascii };
