#include "agents/dungeons/regions.h"

#include "agents/dungeons/digging/carving.h"
#include "agents/dungeons/methods/pieces.h"
#include "layers/error.h"

static void
append_entry (GString *list, const char *kind, LwSquare at, LwRect rect)
{
  g_string_append_printf (list, "%s%s,%d,%d", list->len ? " " : "", kind, at.x - rect.x,
                          at.y - rect.y);
}

static void
append_prop (GString *list, const LwProp *prop, LwRect rect)
{
  append_entry (list, lw_prop_kinds[prop->kind].name, prop->at, rect);
  if (prop->kind == LW_PROP_CHEST || prop->kind == LW_PROP_ENEMY)
    g_string_append_printf (list, ",%d", prop->level);
  else if (prop->kind == LW_PROP_GATE || prop->kind == LW_PROP_KEY)
    g_string_append_printf (list, ",%d,%s", prop->lock, lw_barriers[prop->barrier].name);
  else if (prop->kind == LW_PROP_DECORATION)
    g_string_append_printf (list, ",%s", lw_decors[prop->decor].name);
}

/* What has a part of its own is left to that part, so that it can still be moved. */
static gboolean
is_placed (const LwDungeon *dungeon, const LwProp *prop)
{
  return prop->part >= 0
         && ((LwPart *) dungeon->feature->parts->pdata[prop->part])->kind == &lw_part_place;
}

LwPart *
lw_dungeon_bake_lock (const LwDungeon *dungeon, LwRect rect)
{
  if (lw_rects_meet (rect, lw_rect_of_plan (dungeon)))
    rect = lw_rect_shared (rect, lw_rect_of_plan (dungeon));
  g_autoptr (GString) rooms = g_string_new (NULL), props = g_string_new (NULL);
  LW_FOR_ROOMS (room, dungeon)
    if (room->part < 0 && lw_count_open (dungeon, lw_rect_shared (rect, room->rect)))
      {
        append_entry (rooms, room->is_side ? "side" : "room",
                      (LwSquare){ room->rect.x, room->rect.y }, rect);
        g_string_append_printf (rooms, ",%d,%d", room->rect.width, room->rect.height);
      }
  for (guint i = 0; i < dungeon->props->len; i++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, i);
      if (lw_rect_has (rect, prop->at) && !is_placed (dungeon, prop))
        append_prop (props, prop, rect);
    }

  LwPart *lock = lw_part_new (&lw_part_lock);
  g_autofree char *tiles = lw_tiles_format (dungeon, rect);
  lw_set (&lock->settings, "x", rect.x);
  lw_set (&lock->settings, "y", rect.y);
  lw_set (&lock->settings, "width", rect.width);
  lw_set (&lock->settings, "height", rect.height);
  lw_set_text (&lock->settings, "tiles", tiles);
  if (rooms->len)
    lw_set_text (&lock->settings, "rooms", rooms->str);
  if (props->len)
    lw_set_text (&lock->settings, "objects", props->str);
  return lock;
}

/* Whether its edge is open in places that no door could be: at a corner, or two tiles wide. */
static gboolean
lacks_walls (const LwDungeon *dungeon, LwRect rect)
{
  LwRect inside = lw_rect_grown (rect, -1);
  LW_FOR_SQUARES (at, rect)
    for (int heading = 0; heading < 4 && !lw_rect_has (inside, at); heading++)
      {
        LwSquare next = lw_square_step (at, heading, 1);
        if (lw_rect_has (rect, next) && !lw_rect_has (inside, next) && lw_is_open (dungeon, at)
            && lw_is_open (dungeon, next))
          return TRUE;
      }
  return FALSE;
}

LwPart *
lw_dungeon_cut_piece (const LwDungeon *dungeon, LwRect rect, GError **error)
{
  /* A room may be picked with its walls or without. */
  rect = lw_rect_shared (rect, lw_rect_of_plan (dungeon));
  if (lacks_walls (dungeon, rect))
    rect = lw_rect_grown (rect, 1);
  LwRect inside = lw_rect_grown (rect, -1);
  g_autofree char *rows = lw_tiles_format (dungeon, rect);

  /* A way out becomes a door, and any other floor on the edge becomes wall. */
  LW_FOR_SQUARES (at, rect)
    {
      char *letter = &rows[(at.y - rect.y) * (rect.width + 1) + at.x - rect.x];
      if (lw_rect_has (inside, at) || !lw_is_open (dungeon, at))
        continue;
      *letter = LW_TILE_LETTERS[LW_TILE_SOLID];
      for (int heading = 0; heading < 4; heading++)
        if (lw_rect_has (inside, lw_square_step (at, heading, 1))
            && lw_is_open (dungeon, lw_square_step (at, heading, 1))
            && lw_ways_from (dungeon, at) > 1)
          *letter = LW_TILE_LETTERS[LW_TILE_DOOR];
    }

  g_autoptr (GError) cause = NULL;
  g_autoptr (LwPiece) piece = lw_piece_parse (rows, &cause);
  if (!piece)
    {
      lw_fail (error, _ ("These tiles would make a piece that %s"), cause->message);
      return NULL;
    }
  LwPart *part = lw_part_new (&lw_part_piece);
  lw_set_text (&part->settings, "rows", rows);
  return part;
}
