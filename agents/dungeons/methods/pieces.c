#include "agents/dungeons/methods/pieces.h"

#include "agents/dungeons/digging/carving.h"
#include "layers/error.h"

static gboolean
read_rows (const char *text, GByteArray *tiles, int *width, int *height, GError **error)
{
  static const char letters[] = LW_TILE_LETTERS;
  *width = *height = 0;
  for (; *(text += strspn (text, " \t\r\n")); ++*height)
    {
      int length = 0;
      for (; *text && !strchr (" \t\r\n", *text); text++, length++)
        {
          const char *letter = strchr (letters, *text);
          if (!letter)
            {
              g_autofree char *stranger = g_utf8_substring (text, 0, 1);
              return lw_fail (error, _ ("has “%s” in row %d, which is none of the tiles %s"),
                              stranger, *height + 1, letters);
            }
          g_byte_array_append (tiles, &(guint8){ letter - letters }, 1);
        }
      if (*height && length != *width)
        return lw_fail (error, _ ("has rows of unequal length: %d in row 1, and %d in row %d"),
                        *width, length, *height + 1);
      *width = length;
    }
  return *height || lw_fail (error, _ ("has no rows of tiles"));
}

guint8 *
lw_tiles_parse (const char *rows, int *width, int *height, GError **error)
{
  GByteArray *tiles = g_byte_array_new ();
  return g_byte_array_free (tiles, !read_rows (rows ? rows : "", tiles, width, height, error));
}

char *
lw_tiles_format (const LwDungeon *plan, LwRect rect)
{
  GString *text = g_string_new (NULL);
  LW_FOR_SQUARES (at, rect)
    {
      if (at.x == rect.x && at.y > rect.y)
        g_string_append_c (text, ' ');
      g_string_append_c (text, LW_TILE_LETTERS[lw_dungeon_tile (plan, at)]);
    }
  return g_string_free (text, FALSE);
}

/* `shape` is the piece's tiles, seen as a plan. */
static gboolean
take_doors (LwPiece *piece, const LwDungeon *shape, GError **error)
{
  LwRect whole = lw_rect_of_plan (shape), inland = lw_rect_inland (shape);
  LW_FOR_SQUARES (at, whole)
    {
      LwTileType type = lw_dungeon_tile (shape, at);
      if (lw_rect_has (inland, at))
        {
          if (type == LW_TILE_DOOR && lw_ways_from (shape, at) < 2)
            return lw_fail (error,
                            _ ("has a door that is not on its outer edge, in row %d, column %d"),
                            at.y + 1, at.x + 1);
          continue;
        }
      if (type == LW_TILE_SOLID)
        continue;
      if (type != LW_TILE_DOOR)
        return lw_fail (error, _ ("has a gap in its outer wall, in row %d, column %d"), at.y + 1,
                        at.x + 1);
      LwDoor door = { at, 0 };
      while (lw_dungeon_holds (shape, lw_square_step (at, door.heading, 1)))
        door.heading++;
      LwSquare behind = lw_square_step (at, door.heading, -1);
      if (!lw_rect_has (inland, behind) || !lw_is_open (shape, behind))
        return lw_fail (error, _ ("has a door with no floor behind it, in row %d, column %d"),
                        at.y + 1, at.x + 1);
      g_array_append_val (piece->doors, door);
    }
  for (guint i = 0; i < piece->doors->len; i++)
    piece->tiles[lw_dungeon_index (shape, g_array_index (piece->doors, LwDoor, i).at)] =
        LW_TILE_SOLID;
  return piece->doors->len || lw_fail (error, _ ("has no door: put a + in its outer wall"));
}

static gboolean
check_floor (const LwPiece *piece, const LwDungeon *shape, GError **error)
{
  const LwDoor *door = &g_array_index (piece->doors, LwDoor, 0);
  g_autofree int *steps = g_new (int, piece->width * piece->height);
  lw_measure_walks (shape, lw_square_step (door->at, door->heading, -1), steps);
  for (int i = 0; i < piece->width * piece->height; i++)
    if (piece->tiles[i] != LW_TILE_SOLID && steps[i] < 0)
      return lw_fail (error,
                      _ ("has floor that its first door does not lead to, in row %d, column %d"),
                      i / piece->width + 1, i % piece->width + 1);
  return TRUE;
}

LwPiece *
lw_piece_parse (const char *rows, GError **error)
{
  g_autoptr (LwPiece) piece = g_new (LwPiece, 1);
  *piece =
      (LwPiece){ .doors = g_array_new (FALSE, FALSE, sizeof (LwDoor)), .weight = 1, .part = -1 };
  if (!(piece->tiles = lw_tiles_parse (rows, &piece->width, &piece->height, error)))
    return NULL;
  if (MIN (piece->width, piece->height) < 3 || MAX (piece->width, piece->height) > LW_LARGEST_PIECE)
    {
      lw_fail (error, _ ("is %d by %d tiles, and a piece's sides are from 3 to %d"), piece->width,
               piece->height, LW_LARGEST_PIECE);
      return NULL;
    }
  LwDungeon shape = { .columns = piece->width, .rows = piece->height, .tiles = piece->tiles };
  if (!take_doors (piece, &shape, error) || !check_floor (piece, &shape, error))
    return NULL;
  gsize count = (gsize) piece->width * piece->height;
  piece->is_corridor = memchr (piece->tiles, LW_TILE_CORRIDOR, count)
                       && !memchr (piece->tiles, LW_TILE_FLOOR, count);
  return g_steal_pointer (&piece);
}

void
lw_piece_free (LwPiece *piece)
{
  g_free (piece->tiles);
  g_array_unref (piece->doors);
  g_free (piece);
}
