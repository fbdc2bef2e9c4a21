/* The look-ahead digger: it digs a corridor or a room only where it has seen that nothing would be
 * touched. When it finds no way on, it goes back along its own way and tries from there. */
#include "agents/dungeons/digging/loops.h"
#include "agents/dungeons/methods/methods.h"

#define LOOKS 14       /* for a corridor, before it goes back */
#define ROOM_LOOKS 6   /* each for a smaller room than the last */
#define SHORTEST 3     /* corridor, in tiles */
#define KEPT_ENDS 0.15 /* the share of corridors to nowhere that are not filled again */

typedef struct
{
  LwDungeon *plan;
  LwDice dice;
  int least, most, longest;
  double room_chance;
  GArray *way; /* LwRect: the rooms, and the ends of corridors, that it can go back to */
} Digger;

/* Whether rock would be left on all sides of it but the one that `heading` comes from. */
static gboolean
is_clear (const LwDungeon *plan, LwRect rect, int heading, int walls)
{
  LwRect seen = lw_rect_grown (rect, walls);
  *(heading % 2 ? &seen.width : &seen.height) -= walls;
  seen.x += walls * (heading == 1);
  seen.y += walls * (heading == 2);
  return lw_rect_covers (lw_rect_inland (plan), rect)
         && lw_is_all_rock (plan, lw_rect_shared (seen, lw_rect_of_plan (plan)));
}

/* With its door at `door`, the last tile of a corridor that is not yet dug. */
static gboolean
find_room (Digger *digger, LwSquare door, int heading, LwRect *room)
{
  for (int look = 0; look < ROOM_LOOKS; look++)
    {
      int most = digger->most - (digger->most - digger->least) * look / ROOM_LOOKS;
      int depth = lw_dice_between (&digger->dice, digger->least, most);
      int width = lw_dice_between (&digger->dice, MAX (digger->least, depth / 2), most);
      int left = lw_dice_between (&digger->dice, 1, width - 2);
      LwSquare corner = lw_square_step (lw_square_step (door, heading, 1), heading + 3, left);
      *room = lw_rect_spanning (corner, lw_square_step (lw_square_step (corner, heading, depth - 1),
                                                        heading + 1, width - 1));
      if (lw_rect_covers (lw_rect_inland (digger->plan), *room)
          && lw_is_all_rock (digger->plan, lw_rect_grown (*room, 1)))
        return TRUE;
    }
  return FALSE;
}

/* A tile on one side of a place, away from its corners if it has any. */
static LwSquare
pick_exit (Digger *digger, LwRect place, int heading)
{
  int side = heading % 2 ? place.height : place.width;
  int along = side < 3 ? 0 : lw_dice_between (&digger->dice, 1, side - 2);
  if (heading % 2)
    return (LwSquare){ place.x + (heading == 1) * (place.width - 1), place.y + along };
  return (LwSquare){ place.x + along, place.y + (heading == 2) * (place.height - 1) };
}

static gboolean
dig_on (Digger *digger, LwRect place)
{
  LwDungeon *plan = digger->plan;
  int heading = lw_dice_between (&digger->dice, 0, 3);
  gboolean wants_room = lw_dice_throw (&digger->dice) < digger->room_chance;
  int length = lw_dice_between (&digger->dice, SHORTEST - wants_room, digger->longest);
  LwSquare from = pick_exit (digger, place, heading), end = lw_square_step (from, heading, length);
  LwRect corridor = lw_rect_spanning (lw_square_step (from, heading, 1), end), next;
  if (!is_clear (plan, corridor, heading, 1))
    return FALSE;
  if (wants_room && find_room (digger, end, heading, &next))
    lw_carve_room (plan, next);
  else if (!wants_room && is_clear (plan, corridor, heading, 2))
    next = lw_rect_round (end, 0);
  else
    return FALSE;
  lw_carve_rect (plan, corridor, LW_TILE_CORRIDOR);
  g_array_append_val (digger->way, next);
  return TRUE;
}

/* Small plans need the first room to be small, and in a corner, for there to be a second. */
static void
begin (Digger *digger)
{
  LwRect inland = lw_rect_inland (digger->plan), room = inland;
  int most = (digger->least + digger->most) / 2;
  room.width = lw_dice_between (&digger->dice, digger->least, most);
  room.height = lw_dice_between (&digger->dice, digger->least, most);
  room.x += lw_dice_between (&digger->dice, 0, 1) * MAX (inland.width - room.width, 0);
  room.y += lw_dice_between (&digger->dice, 0, 1) * MAX (inland.height - room.height, 0);
  room = lw_rect_shared (room, inland);
  lw_carve_room (digger->plan, room);
  g_array_append_val (digger->way, room);
}

static void
dig (LwDungeon *plan, LwHash seed)
{
  const LwSettings *settings = &plan->feature->settings;
  g_autoptr (GArray) way = g_array_new (FALSE, FALSE, sizeof (LwRect));
  Digger digger = { .plan = plan,
                    .dice = { seed },
                    .longest = MIN (lw_get_int (settings, "longest-corridor"),
                                    MAX (MAX (plan->columns, plan->rows) / 4, SHORTEST)),
                    .room_chance = lw_get (settings, "room-chance"),
                    .way = way };
  lw_room_sides (plan, &digger.least, &digger.most);
  begin (&digger);

  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (LwSquare));
  while (way->len)
    {
      LwRect place = g_array_index (way, LwRect, way->len - 1);
      /* With little to go back to it looks harder, or it would stop with the plan half empty. */
      int looks = way->len < 8 ? 8 * LOOKS : LOOKS;
      while (looks > 0 && !dig_on (&digger, place))
        looks--;
      if (looks > 0)
        continue;
      g_array_set_size (way, way->len - 1);
      LwSquare end = { place.x, place.y };
      if (lw_rect_area (place) == 1 && lw_dice_throw (&digger.dice) >= KEPT_ENDS)
        g_array_append_val (ends, end);
    }

  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, FALSE, seed);
  lw_dig_loops (tunneller, seed);
  /* With no rooms, the corridors are all that there is. */
  for (guint i = 0; i < ends->len && digger.room_chance > 0 && plan->rooms->len > 1; i++)
    lw_fill_dead_end (plan, g_array_index (ends, LwSquare, i), lw_rect_of_plan (plan));
}

const LwDiggingMethod lw_method_lookahead = { .dig = dig };
