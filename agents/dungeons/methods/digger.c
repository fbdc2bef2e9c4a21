/* The blind digger: it digs on, and with every tile grows likelier to turn, or to hollow a room
 * round itself. It never looks at what is ahead, so it crosses its own way and breaks into rooms.
 *
 * It keeps to lines three tiles apart, which is why its corridors never lie side by side. Left
 * alone it would crowd one part of the plan, so it is then set down in the emptiest. */
#include "agents/dungeons/digging/loops.h"
#include "agents/dungeons/digging/pockets.h"
#include "agents/dungeons/methods/methods.h"

#define STRIDE 3    /* tiles between its lines */
#define DISTRICT 12 /* tiles along a side, about */
#define BARREN 0.4  /* a district is visited until it has this much of its share */
#define PATIENCE 2  /* strides that it takes in crowded districts before it is moved */

typedef struct
{
  LwDungeon *plan;
  LwDice dice;
  LwRect lines; /* from its first lines to its last */
  int least, most;

  int across, down; /* districts */
  int *dug;         /* tiles, in each */
  int total;

  LwSquare at;
  int heading;
  double turn_chance, room_chance;
} Digger;

static int *
district_of (const Digger *digger, LwSquare at)
{
  return &digger->dug[at.y * digger->down / digger->plan->rows * digger->across
                      + at.x * digger->across / digger->plan->columns];
}

static void
count_digging (Digger *digger, LwRect rect)
{
  LW_FOR_SQUARES (at, rect)
    if (!lw_is_open (digger->plan, at))
      {
        ++*district_of (digger, at);
        digger->total++;
      }
}

/* Along one axis: round `at`, and with neither wall on a line. */
static void
span_room (Digger *digger, int at, int first_line, int size, int *start, int *length)
{
  int side = lw_dice_between (&digger->dice, digger->least, digger->most);
  int from = CLAMP (at - side / 2, 1, MAX (size - 1 - side, 1)), to = MIN (from + side, size - 1);
  if (from > 1 && (from - 1 - first_line) % STRIDE == 0)
    from += to - from > digger->least ? 1 : -1;
  if (to < size - 1 && (to - first_line) % STRIDE == 0)
    to += to - from > digger->least ? -1 : 1;
  *start = from;
  *length = to - from;
}

/* Rooms may lie over corridors, but not over each other. */
static gboolean
hollow_room (Digger *digger)
{
  LwDungeon *plan = digger->plan;
  LwRect room;
  span_room (digger, digger->at.x, digger->lines.x, plan->columns, &room.x, &room.width);
  span_room (digger, digger->at.y, digger->lines.y, plan->rows, &room.y, &room.height);
  if (lw_room_meeting (plan, lw_rect_grown (room, 1)))
    return FALSE;
  count_digging (digger, room);
  lw_carve_room (plan, room);
  return TRUE;
}

static void
turn (Digger *digger)
{
  digger->heading = (digger->heading + (lw_dice_throw (&digger->dice) < 0.5 ? 1 : 3)) % 4;
  digger->turn_chance = 0;
}

static void
stride (Digger *digger)
{
  if (!lw_rect_has (digger->lines, lw_square_step (digger->at, digger->heading, STRIDE)))
    {
      turn (digger);
      return;
    }
  for (int i = 0; i <= STRIDE; i++)
    {
      LwSquare at = lw_square_step (digger->at, digger->heading, i);
      count_digging (digger, lw_rect_round (at, 0));
      if (!lw_is_open (digger->plan, at))
        lw_carve (digger->plan, at, LW_TILE_CORRIDOR);
    }
  digger->at = lw_square_step (digger->at, digger->heading, STRIDE);
}

/* Returns how much has been dug there. */
static int
move_to_emptiest (Digger *digger)
{
  const LwDungeon *plan = digger->plan;
  int count = digger->across * digger->down, first = lw_dice_between (&digger->dice, 0, count - 1);
  int best = first;
  for (int i = 1; i < count; i++)
    if (digger->dug[(first + i) % count] < digger->dug[best])
      best = (first + i) % count;
  int column = best % digger->across, row = best / digger->across;
  int x = (int) ((column + lw_dice_throw (&digger->dice)) * plan->columns / digger->across);
  int y = (int) ((row + lw_dice_throw (&digger->dice)) * plan->rows / digger->down);
  LwRect lines = digger->lines;
  digger->at = (LwSquare){ lines.x + CLAMP (x - lines.x, 0, lines.width - 1) / STRIDE * STRIDE,
                           lines.y + CLAMP (y - lines.y, 0, lines.height - 1) / STRIDE * STRIDE };
  digger->heading = lw_dice_between (&digger->dice, 0, 3);
  digger->turn_chance = 0;
  return digger->dug[best];
}

static void
dig (LwDungeon *plan, LwHash seed)
{
  const LwSettings *settings = &plan->feature->settings;
  double turn_rise = lw_get (settings, "turn-rise"), room_rise = lw_get (settings, "room-rise");
  int spare_x = (plan->columns - 3) % STRIDE, spare_y = (plan->rows - 3) % STRIDE;
  Digger digger = { .plan = plan,
                    .dice = { seed },
                    .lines = { 1 + spare_x / 2, 1 + spare_y / 2, plan->columns - 2 - spare_x,
                               plan->rows - 2 - spare_y },
                    .across = MAX ((plan->columns + DISTRICT / 2) / DISTRICT, 1),
                    .down = MAX ((plan->rows + DISTRICT / 2) / DISTRICT, 1) };
  g_autofree int *dug = digger.dug = g_new0 (int, digger.across *digger.down);
  lw_room_sides (plan, &digger.least, &digger.most);
  int wanted = (int) (lw_get (settings, "coverage") * lw_rect_area (lw_rect_inland (plan)));
  int quota = wanted / (digger.across * digger.down), waited = 0;

  move_to_emptiest (&digger);
  for (int tokens = plan->columns * plan->rows; tokens > 0; tokens--)
    {
      stride (&digger);
      digger.turn_chance += turn_rise * STRIDE;
      digger.room_chance += room_rise * STRIDE;
      if (lw_dice_throw (&digger.dice) < digger.turn_chance)
        turn (&digger);
      if (lw_dice_throw (&digger.dice) < digger.room_chance && hollow_room (&digger))
        digger.room_chance = 0;
      waited = *district_of (&digger, digger.at) > quota ? waited + 1 : 0;
      if (waited <= PATIENCE)
        continue;
      waited = 0;
      int least = move_to_emptiest (&digger);
      if (digger.total >= wanted && least >= BARREN * quota)
        break;
    }
  lw_fill_idle_loops (plan);

  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, FALSE, seed);
  lw_join_pockets (tunneller);
  lw_dig_loops (tunneller, seed);
}

const LwDiggingMethod lw_method_digger = { .dig = dig };
