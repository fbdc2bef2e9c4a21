#include "agents/dungeons/intent/baked.h"

#include "agents/dungeons/intent/parts.h"
#include "agents/dungeons/methods/pieces.h"
#include "layers/error.h"

static gboolean
read_number (const char *word, int least, int most, int *number)
{
  gint64 read = 0;
  gboolean is_good = word && g_ascii_string_to_signed (word, 10, least, most, &read, NULL);
  *number = (int) read;
  return is_good;
}

/* From the two words after the first. It may lie outside the lock. */
static gboolean
read_square (const LwBakedTiles *baked, char **words, LwSquare *at)
{
  if (!read_number (words[1], -LW_LARGEST_DUNGEON, LW_LARGEST_DUNGEON, &at->x)
      || !read_number (words[2], -LW_LARGEST_DUNGEON, LW_LARGEST_DUNGEON, &at->y))
    return FALSE;
  *at = (LwSquare){ baked->rect.x + at->x, baked->rect.y + at->y };
  return TRUE;
}

static gboolean
read_room (LwBakedTiles *baked, char **words)
{
  LwRoom room = { .part = -1, .is_side = g_str_equal (words[0], "side") };
  LwSquare at;
  if (g_strv_length (words) != 5 || !(room.is_side || g_str_equal (words[0], "room"))
      || !read_square (baked, words, &at)
      || !read_number (words[3], 1, LW_LARGEST_DUNGEON, &room.rect.width)
      || !read_number (words[4], 1, LW_LARGEST_DUNGEON, &room.rect.height))
    return FALSE;
  room.rect.x = at.x;
  room.rect.y = at.y;
  g_array_append_val (baked->rooms, room);
  return lw_rects_meet (baked->rect, room.rect);
}

static gboolean
read_prop (LwBakedTiles *baked, char **words)
{
  LwProp prop = { 0 };
  guint count = g_strv_length (words);
  int kind, choice = 0;
  if (!lw_choice_parse (lw_prop_kinds, words[0], &kind, NULL)
      || !read_square (baked, words, &prop.at))
    return FALSE;
  gboolean is_good = count == 3 && kind <= LW_PROP_GOAL;
  if (count == 4 && (kind == LW_PROP_CHEST || kind == LW_PROP_ENEMY))
    is_good = read_number (words[3], 1, LW_HARDEST_LEVEL, &prop.level);
  else if (count == 4 && kind == LW_PROP_DECORATION)
    is_good = lw_choice_parse (lw_decors, words[3], &choice, NULL);
  else if (count == 5 && (kind == LW_PROP_GATE || kind == LW_PROP_KEY))
    is_good = read_number (words[3], 1, LW_MOST_GATES, &prop.lock)
              && lw_choice_parse (lw_barriers, words[4], &choice, NULL);
  prop.kind = kind;
  prop.decor = kind == LW_PROP_DECORATION ? choice : 0;
  prop.barrier = kind == LW_PROP_DECORATION ? 0 : choice;
  g_array_append_val (baked->props, prop);
  return is_good && lw_rect_has (baked->rect, prop.at)
         && lw_baked_tile (baked, prop.at) != LW_TILE_SOLID;
}

/* Entries have spaces between them, and commas between their words. */
static gboolean
read_list (LwBakedTiles *baked, const char *text, gboolean (*read) (LwBakedTiles *, char **),
           GError **error)
{
  g_auto (GStrv) entries = g_strsplit_set (text ? text : "", " \t\r\n", -1);
  for (char **entry = entries; *entry; entry++)
    {
      g_auto (GStrv) words = g_strsplit (*entry, ",", -1);
      if (words[0] && !read (baked, words))
        return lw_fail (error, _ ("holds “%s”, which is no room or object on its floor"), *entry);
    }
  return TRUE;
}

LwBakedTiles *
lw_baked_tiles_read (const LwPart *lock, GError **error)
{
  g_autoptr (LwBakedTiles) baked = g_new (LwBakedTiles, 1);
  int width, height;
  *baked = (LwBakedTiles){
    lw_part_rect (lock),
    lw_tiles_parse (lw_get_text (&lock->settings, "tiles"), &width, &height, error),
    g_array_new (FALSE, FALSE, sizeof (LwRoom)), g_array_new (FALSE, FALSE, sizeof (LwProp))
  };
  if (!baked->tiles)
    return NULL;
  if (width != baked->rect.width || height != baked->rect.height)
    {
      lw_fail (error, _ ("is %d by %d tiles, but holds %d by %d"), baked->rect.width,
               baked->rect.height, width, height);
      return NULL;
    }
  if (!read_list (baked, lw_get_text (&lock->settings, "rooms"), read_room, error)
      || !read_list (baked, lw_get_text (&lock->settings, "objects"), read_prop, error))
    return NULL;
  return g_steal_pointer (&baked);
}

void
lw_baked_tiles_free (LwBakedTiles *baked)
{
  g_free (baked->tiles);
  g_array_unref (baked->rooms);
  g_array_unref (baked->props);
  g_free (baked);
}
