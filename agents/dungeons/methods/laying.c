#include "agents/dungeons/methods/laying.h"

#include "agents/dungeons/digging/carving.h"

/* A piece is mirrored left to right, then turned clockwise, then moved. */
typedef struct
{
  const LwPiece *piece;
  gboolean mirrored;
  int turns;
  LwSquare corner;
} Pose;

LwLaying *
lw_laying_new (LwDungeon *plan)
{
  LwLaying *laying = g_new (LwLaying, 1);
  *laying = (LwLaying){ plan, g_malloc0 ((gsize) plan->columns * plan->rows),
                        g_array_new (FALSE, FALSE, sizeof (LwOpenDoor)) };
  return laying;
}

void
lw_laying_free (LwLaying *laying)
{
  g_free (laying->taken);
  g_array_unref (laying->doors);
  g_free (laying);
}

static LwRect
rect_of (const Pose *pose)
{
  const LwPiece *piece = pose->piece;
  return (LwRect){ pose->corner.x, pose->corner.y, pose->turns % 2 ? piece->height : piece->width,
                   pose->turns % 2 ? piece->width : piece->height };
}

static LwSquare
place_square (const Pose *pose, LwSquare at)
{
  if (pose->mirrored)
    at.x = pose->piece->width - 1 - at.x;
  for (int i = 0; i < pose->turns; i++)
    at = (LwSquare){ (i % 2 ? pose->piece->width : pose->piece->height) - 1 - at.y, at.x };
  return (LwSquare){ pose->corner.x + at.x, pose->corner.y + at.y };
}

static LwDoor
place_door (const Pose *pose, guint index)
{
  LwDoor door = g_array_index (pose->piece->doors, LwDoor, index);
  return (LwDoor){ place_square (pose, door.at),
                   ((pose->mirrored ? 4 - door.heading : door.heading) + pose->turns) % 4 };
}

static gboolean
fits (const LwLaying *laying, LwRect rect)
{
  const LwDungeon *plan = laying->plan;
  if (!lw_rect_covers (lw_rect_of_plan (plan), rect))
    return FALSE;
  LwRect inside = lw_rect_grown (rect, -1);
  LW_FOR_SQUARES (at, inside)
    if (laying->taken[lw_dungeon_index (plan, at)])
      return FALSE;
  return lw_is_all_rock (plan, rect);
}

/* `used_door` is left out of the open ones. */
static gboolean
lay (LwLaying *laying, const Pose *pose, int used_door)
{
  LwDungeon *plan = laying->plan;
  const LwPiece *piece = pose->piece;
  LwRect rect = rect_of (pose), own = { 0, 0, piece->width, piece->height };
  if (!fits (laying, rect))
    return FALSE;
  if (!piece->is_corridor)
    lw_carve_room (plan, lw_rect_grown (rect, -1));
  LW_FOR_SQUARES (at, own)
    {
      LwSquare there = place_square (pose, at);
      lw_carve (plan, there, piece->tiles[at.y * piece->width + at.x]);
      laying->taken[lw_dungeon_index (plan, there)] = TRUE;
    }
  for (guint i = 0; i < piece->doors->len; i++)
    if ((int) i != used_door)
      g_array_append_vals (laying->doors, (LwOpenDoor[]){ { place_door (pose, i), piece } }, 1);
  return TRUE;
}

gboolean
lw_lay_over (LwLaying *laying, const LwPiece *piece, int turns, LwSquare at)
{
  Pose pose = { piece, FALSE, turns };
  LwRect rect = rect_of (&pose);
  pose.corner.x = MAX (MIN (at.x - rect.width / 2, laying->plan->columns - rect.width), 0);
  pose.corner.y = MAX (MIN (at.y - rect.height / 2, laying->plan->rows - rect.height), 0);
  return lay (laying, &pose, -1);
}

gboolean
lw_lay_at_door (LwLaying *laying, const LwPiece *piece, int own_door, gboolean mirrored,
                const LwOpenDoor *open)
{
  Pose pose = { piece, mirrored };
  pose.turns = (open->door.heading + 6 - place_door (&pose, own_door).heading) % 4;
  LwSquare door = place_door (&pose, own_door).at;
  pose.corner = (LwSquare){ open->door.at.x - door.x, open->door.at.y - door.y };
  if (!lay (laying, &pose, own_door))
    return FALSE;
  lw_carve (laying->plan, open->door.at, LW_TILE_CORRIDOR);
  return TRUE;
}

gboolean
lw_door_is_usable (const LwDungeon *plan, const LwOpenDoor *open)
{
  LwDoor door = open->door;
  return lw_is_free (plan, door.at)
         && lw_is_all_rock (plan, lw_rect_spanning (lw_square_step (door.at, door.heading + 1, 1),
                                                    lw_square_step (door.at, door.heading + 3, 1)));
}
