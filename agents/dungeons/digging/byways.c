#include "agents/dungeons/digging/byways.h"

#include "agents/dungeons/dice.h"
#include "agents/dungeons/digging/tunnels.h"

#define TRIES_AN_AREA 150
#define AREAS_APART 8      /* tiles */
#define LONGEST_PASSAGE 14 /* tiles of plain rock, or what costs as much */
#define ROOMS_AN_AREA 4    /* when rooms are marked, so that the level itself keeps enough */
#define NICHE_BLOCK 18     /* tiles along the side of a block that has one */

static gboolean
is_on_the_way (LwSquare at, gconstpointer plan)
{
  const LwRoom *room = lw_room_meeting (plan, lw_rect_round (at, 1));
  return !room || !room->is_side;
}

static gboolean
is_near_a_side_area (const LwDungeon *plan, LwRect rect)
{
  LW_FOR_ROOMS (room, plan)
    if (room->is_side && lw_rects_meet (room->rect, lw_rect_grown (rect, AREAS_APART)))
      return TRUE;
  return FALSE;
}

/* The later tries ask for less. */
static gboolean
dig_side_area (LwTunneller *tunneller, LwDice *dice, int try)
{
  LwDungeon *plan = tunneller->plan;
  gboolean is_early = try < TRIES_AN_AREA / 2;
  LwRect rect = { 0, 0, 3, 3 };
  rect.width += is_early * lw_dice_between (dice, 0, 2);
  rect.height += is_early * lw_dice_between (dice, 0, 1);
  rect.x = lw_dice_between (dice, 1, plan->columns - 1 - rect.width);
  rect.y = lw_dice_between (dice, 1, plan->rows - 1 - rect.height);
  LwRect walls = lw_rect_shared (lw_rect_grown (rect, 1 + is_early), lw_rect_of_plan (plan));
  if (!lw_rect_covers (lw_rect_inland (plan), rect) || !lw_is_all_rock (plan, walls)
      || is_near_a_side_area (plan, rect))
    return FALSE;

  lw_carve_room (plan, rect)->is_side = TRUE;
  LwSquare centre = lw_rect_centre (rect), exit;
  LwTunnel tunnel = { .ends_at = is_on_the_way,
                      .data = plan,
                      .uses_floor = TRUE,
                      .most_cost = LONGEST_PASSAGE * LW_DIGGING_COST };
  if (lw_tunnel_dig (tunneller, &centre, 1, &tunnel, NULL))
    {
      lw_open_corners (plan, lw_rect_of_plan (plan));
      LwRoom *room = lw_room_at (plan, centre);
      return room->is_side = lw_count_exits (plan, rect, &exit) == 1;
    }
  lw_carve_rect (plan, rect, LW_TILE_SOLID);
  g_array_set_size (plan->rooms, plan->rooms->len - 1);
  return FALSE;
}

/* The smallest that has one exit. */
static gboolean
mark_side_area (LwDungeon *plan, gboolean keeps_apart)
{
  LwRoom *best = NULL;
  LwSquare exit;
  LW_FOR_ROOMS (room, plan)
    if (!room->is_side && (!best || lw_rect_area (room->rect) < lw_rect_area (best->rect))
        && lw_count_exits (plan, room->rect, &exit) == 1
        && !(keeps_apart && is_near_a_side_area (plan, room->rect)))
      best = room;
  if (best)
    best->is_side = TRUE;
  return best != NULL;
}

int
lw_add_side_areas (LwDungeon *plan, int wanted, gboolean may_dig, LwHash seed)
{
  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, FALSE, seed);
  LwDice dice = { lw_hash_text (seed, "side areas") };
  int made = 0;
  for (int try = 0; may_dig && made < wanted && try < TRIES_AN_AREA; try++)
    if (dig_side_area (tunneller, &dice, try))
      {
        made++;
        try = 0;
      }
  while (made < MIN (wanted, (int) plan->rooms->len / ROOMS_AN_AREA)
         && (mark_side_area (plan, TRUE) || mark_side_area (plan, FALSE)))
    made++;
  return made;
}

/* How well the rock ahead of an open tile suits a niche; 0 if not at all. */
static double
suits_a_niche (const LwDungeon *plan, LwSquare at, int heading)
{
  LwSquare niche = lw_square_step (at, heading, 1);
  if (!lw_is_free (plan, niche)
      || !lw_is_all_rock (
          plan,
          lw_rect_spanning (lw_square_step (niche, heading + 1, 1),
                            lw_square_step (lw_square_step (niche, heading, 1), heading + 3, 1))))
    return 0;
  const LwRoom *room = lw_room_at (plan, at);
  if (!room)
    return 1.0 / lw_count_open (plan, lw_rect_round (at, 2));
  LwSquare centre = lw_rect_centre (room->rect);
  return !room->is_side && (heading % 2 ? at.y == centre.y : at.x == centre.x);
}

void
lw_dig_niches (LwDungeon *plan, LwRect within, LwHash seed)
{
  seed = lw_hash_text (seed, "niches");
  for (int y = within.y; y < within.y + within.height; y += NICHE_BLOCK)
    for (int x = within.x; x < within.x + within.width; x += NICHE_BLOCK)
      {
        LwRect block = lw_rect_shared ((LwRect){ x, y, NICHE_BLOCK, NICHE_BLOCK }, within);
        LwSquare best = { 0 };
        double most = 0;
        LW_FOR_SQUARES (at, block)
          for (int heading = 0; heading < 4 && lw_dungeon_tile (plan, at) == LW_TILE_FLOOR;
               heading++)
            {
              LwSquare niche = lw_square_step (at, heading, 1);
              if (lw_is_open (plan, niche) || !lw_rect_has (block, niche))
                continue;
              double fit = suits_a_niche (plan, at, heading) * (4 + lw_chance_at (seed, niche));
              if (fit > most)
                {
                  most = fit;
                  best = niche;
                }
            }
        if (most > 0)
          lw_carve (plan, best, LW_TILE_FLOOR);
      }
}
