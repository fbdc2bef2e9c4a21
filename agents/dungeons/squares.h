/* Arithmetic on squares and on rectangles of them, and loops over both. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): they declare the name */
/* Row by row. `rect` is evaluated many times. */
#define LW_FOR_SQUARES(at, rect)                                                                   \
  for (LwSquare at = { (rect).x, (rect).y }; (rect).width > 0 && at.y < (rect).y + (rect).height;  \
       at = at.x + 1 < (rect).x + (rect).width ? (LwSquare){ at.x + 1, at.y }                      \
                                               : (LwSquare){ (rect).x, at.y + 1 })
/* The plan must gain and lose no room meanwhile. */
#define LW_FOR_ROOMS(room, plan)                                                                   \
  for (LwRoom *room = (LwRoom *) (plan)->rooms->data;                                              \
       room && room < (LwRoom *) (plan)->rooms->data + (plan)->rooms->len; room++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Headings count clockwise from north, and any that is not negative may be given. */
static inline LwSquare
lw_square_step (LwSquare at, int heading, int steps)
{
  static const int across[] = { 0, 1, 0, -1 }, down[] = { -1, 0, 1, 0 };
  return (LwSquare){ at.x + across[heading & 3] * steps, at.y + down[heading & 3] * steps };
}

static inline int
lw_squares_apart (LwSquare a, LwSquare b)
{
  return ABS (a.x - b.x) + ABS (a.y - b.y);
}

static inline LwSquare
lw_square_of (const LwDungeon *plan, int index)
{
  return (LwSquare){ index % plan->columns, index / plan->columns };
}

static inline LwRect
lw_rect_of_plan (const LwDungeon *plan)
{
  return (LwRect){ 0, 0, plan->columns, plan->rows };
}

/* The least that holds both. */
static inline LwRect
lw_rect_spanning (LwSquare a, LwSquare b)
{
  return (LwRect){ MIN (a.x, b.x), MIN (a.y, b.y), ABS (a.x - b.x) + 1, ABS (a.y - b.y) + 1 };
}

static inline LwRect
lw_rect_grown (LwRect rect, int by)
{
  return (LwRect){ rect.x - by, rect.y - by, MAX (rect.width + 2 * by, 0),
                   MAX (rect.height + 2 * by, 0) };
}

static inline LwRect
lw_rect_round (LwSquare at, int reach)
{
  return lw_rect_grown ((LwRect){ at.x, at.y, 1, 1 }, reach);
}

/* All of a plan but its border. */
static inline LwRect
lw_rect_inland (const LwDungeon *plan)
{
  return lw_rect_grown (lw_rect_of_plan (plan), -1);
}

static inline LwRect
lw_rect_shared (LwRect a, LwRect b)
{
  int x = MAX (a.x, b.x), y = MAX (a.y, b.y);
  int right = MIN (a.x + a.width, b.x + b.width), foot = MIN (a.y + a.height, b.y + b.height);
  return (LwRect){ x, y, MAX (right - x, 0), MAX (foot - y, 0) };
}

static inline int
lw_rect_area (LwRect rect)
{
  return rect.width * rect.height;
}

static inline gboolean
lw_rects_meet (LwRect a, LwRect b)
{
  return lw_rect_area (lw_rect_shared (a, b)) > 0;
}

static inline gboolean
lw_rect_covers (LwRect outer, LwRect inner)
{
  return lw_rect_area (lw_rect_shared (outer, inner)) == lw_rect_area (inner);
}

static inline gboolean
lw_rect_has (LwRect rect, LwSquare at)
{
  return at.x >= rect.x && at.y >= rect.y && at.x < rect.x + rect.width
         && at.y < rect.y + rect.height;
}

static inline LwSquare
lw_rect_centre (LwRect rect)
{
  return (LwSquare){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}
