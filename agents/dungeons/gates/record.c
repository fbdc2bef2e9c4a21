/* The text is words such as `start=4,5`. In `tiles=`, a letter is a changed tile, and a number is a
 * run of tiles that stay as they are. */
#include "agents/dungeons/gates/record.h"

#include "layers/number.h"

#include <string.h>

#define MOST_NUMBERS 6 /* in one word */

LwRecord *
lw_record_new (int plan)
{
  LwRecord *record = g_new (LwRecord, 1);
  *record = (LwRecord){ .plan = plan,
                        .start = { -1, -1 },
                        .goal = { -1, -1 },
                        .changes = g_array_new (FALSE, FALSE, sizeof (LwTileChange)),
                        .rooms = g_array_new (FALSE, FALSE, sizeof (LwRect)) };
  return record;
}

void
lw_record_free (LwRecord *record)
{
  g_array_unref (record->changes);
  g_array_unref (record->rooms);
  g_free (record);
}

char *
lw_record_format (const LwRecord *record)
{
  GString *text = g_string_new (NULL);
  g_string_append_printf (text, "plan=%d", record->plan);
  if (record->start.x >= 0)
    g_string_append_printf (text, " start=%d,%d", record->start.x, record->start.y);
  if (record->goal.x >= 0)
    g_string_append_printf (text, " goal=%d,%d", record->goal.x, record->goal.y);
  for (const LwRecordedLock *lock = record->locks; lock < record->locks + record->gates; lock++)
    g_string_append_printf (text, " lock=%d,%d,%d,%d,%d,%d", lock->gate.x, lock->gate.y,
                            lock->key.x, lock->key.y, (int) lock->barrier, lock->was_placed);
  for (guint i = 0; i < record->rooms->len; i++)
    {
      LwRect room = g_array_index (record->rooms, LwRect, i);
      g_string_append_printf (text, " room=%d,%d,%d,%d", room.x, room.y, room.width, room.height);
    }
  g_string_append (text, " tiles=");
  for (int i = 0, next = 0; i < (int) record->changes->len; i++)
    {
      LwTileChange change = g_array_index (record->changes, LwTileChange, i);
      if (change.index > next)
        g_string_append_printf (text, "%d", change.index - next);
      g_string_append_c (text, LW_TILE_LETTERS[change.type]);
      next = change.index + 1;
    }
  return g_string_free (text, FALSE);
}

static gboolean
parse_tiles (LwRecord *record, const char *text, int count)
{
  if (record->changes->len > 0)
    return FALSE;
  for (int next = 0; *text; text++)
    {
      int run = 0;
      for (; g_ascii_isdigit (*text) && run < count; text++)
        run = 10 * run + g_ascii_digit_value (*text);
      const char *letters = LW_TILE_LETTERS, *letter = *text ? strchr (letters, *text) : NULL;
      if (!letter || next + run >= count)
        return FALSE;
      LwTileChange change = { next + run, (LwTileType) (letter - letters) };
      g_array_append_val (record->changes, change);
      next = change.index + 1;
    }
  return TRUE;
}

/* Takes `name`, and then a whole number from 0 to each of `count` limits. */
static gboolean
parse_word (const char *word, const char *name, int count, const int *limits, int *values)
{
  double numbers[MOST_NUMBERS];
  if (!g_str_has_prefix (word, name) || !lw_numbers_parse (word + strlen (name), count, numbers))
    return FALSE;
  for (int i = 0; i < count; i++)
    {
      if (numbers[i] < 0 || numbers[i] > limits[i] || numbers[i] != floor (numbers[i]))
        return FALSE;
      values[i] = (int) numbers[i];
    }
  return TRUE;
}

LwRecord *
lw_record_parse (const char *text, int columns, int rows)
{
  const int squares[] = { columns - 1, rows - 1, columns - 1, rows - 1, LW_BARRIERS - 1, 1 };
  const int rects[] = { columns - 1, rows - 1, columns, rows };
  g_autoptr (LwRecord) record = lw_record_new (-1);
  g_auto (GStrv) words = g_strsplit (text, " ", 0);
  int n[MOST_NUMBERS];
  for (char **word = words; *word; word++)
    if (parse_word (*word, "plan=", 1, (const int[]){ LW_HIGHEST_PLAN }, n))
      record->plan = n[0];
    else if (parse_word (*word, "start=", 2, squares, n))
      record->start = (LwSquare){ n[0], n[1] };
    else if (parse_word (*word, "goal=", 2, squares, n))
      record->goal = (LwSquare){ n[0], n[1] };
    else if (parse_word (*word, "lock=", 6, squares, n) && record->gates < LW_MOST_GATES)
      record->locks[record->gates++] =
          (LwRecordedLock){ { n[0], n[1] }, { n[2], n[3] }, (LwBarrier) n[4], n[5] };
    else if (parse_word (*word, "room=", 4, rects, n) && n[2] > 0 && n[3] > 0
             && n[0] + n[2] <= columns && n[1] + n[3] <= rows)
      g_array_append_vals (record->rooms, &(LwRect){ n[0], n[1], n[2], n[3] }, 1);
    else if (!g_str_has_prefix (*word, "tiles=")
             || !parse_tiles (record, *word + strlen ("tiles="), columns * rows))
      return NULL;
  return record->plan >= 0 ? g_steal_pointer (&record) : NULL;
}
