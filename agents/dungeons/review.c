/* Plays a finished plan, and says what hand edits have broken. */
#include "agents/dungeons/digging/carving.h"
#include "agents/dungeons/gates/blame.h"
#include "agents/dungeons/stages.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_POCKETS 4 /* of floor that cannot be reached, which get a fault each */

typedef struct
{
  LwDungeon *dungeon;
  LwBoard *board;
  guint found;    /* the keys that can be had */
  guint8 *joined; /* for each cell: it could be reached if every gate were open */
} Review;

static gboolean
is_reached (const Review *review, LwSquare at)
{
  return lw_dungeon_holds (review->dungeon, at)
         && review->dungeon->stages[lw_dungeon_index (review->dungeon, at)] != LW_NO_STAGE;
}

static const LwProp *
find_locked (const LwDungeon *dungeon, LwPropKind kind, int lock)
{
  for (guint i = 0; i < dungeon->props->len; i++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, i);
      if (prop->kind == kind && prop->lock == lock && lw_dungeon_holds (dungeon, prop->at))
        return prop;
    }
  return NULL;
}

static gboolean
wins_with (LwBoard *board, guint keys)
{
  lw_board_play (board, keys);
  return lw_board_reached (board, board->goal);
}

/* Goes to the nearest of the keys that it cannot do without, again and again, then to the goal. */
static int
count_steps (const Review *review)
{
  LwBoard *board = review->board;
  guint needed = review->found, held = 0;
  for (int lock = LW_MOST_GATES; lock > 0; lock--)
    if ((needed >> lock & 1) && wins_with (board, needed & ~(1U << lock)))
      needed &= ~(1U << lock);

  for (int at = board->start, steps = 0;; held |= 1U << board->keys[at])
    {
      lw_board_spread (board, at, held);
      if (held == needed)
        return steps + board->steps[board->goal];
      const int *next = board->queue;
      while (!((needed & ~held) >> board->keys[*next] & 1))
        next++;
      at = *next;
      steps += board->steps[at];
    }
}

static gboolean
check_end (LwDungeon *dungeon, LwPropKind kind, const char *missing, const char *buried)
{
  const LwProp *prop = lw_dungeon_find_prop (dungeon, kind);
  if (!prop || !lw_dungeon_holds (dungeon, prop->at))
    lw_blame_search (dungeon,
                     lw_dungeon_add_fault (dungeon, TRUE,
                                           (LwSquare){ dungeon->columns / 2, dungeon->rows / 2 },
                                           "%s", missing));
  else if (lw_dungeon_tile (dungeon, prop->at) == LW_TILE_SOLID)
    lw_blame_burial (dungeon, prop, lw_dungeon_add_fault (dungeon, TRUE, prop->at, "%s", buried));
  else
    return TRUE;
  return FALSE;
}

/* The lock of the first gate that stays shut on the shortest way to a cell, or 0. */
static int
first_shut_lock (const Review *review, int target)
{
  LwBoard *board = review->board;
  int lock = 0;
  lw_board_spread (board, board->start, LW_ALL_LOCKS);
  for (int cell = target; cell; cell = lw_board_step_back (board, cell))
    if (board->gates[cell] && !(review->found >> board->gates[cell] & 1))
      lock = board->gates[cell];
  return lock;
}

/* Says why a key cannot be had. Returns the lock that is to blame in its turn, or 0. */
static int
explain_shut_gate (const Review *review, const LwProp *gate, gboolean is_conflict)
{
  LwDungeon *dungeon = review->dungeon;
  const LwProp *key = find_locked (dungeon, LW_PROP_KEY, gate->lock);
  if (!key)
    {
      LwFault *fault = lw_dungeon_add_fault (dungeon, is_conflict, gate->at,
                                             _ ("Gate %d has no key"), gate->lock);
      if (gate->lock <= lw_get_int (&dungeon->feature->settings, "gates"))
        lw_blame_search (dungeon, fault);
      return 0;
    }
  int cell = lw_board_cell (review->board, key->at);
  if (review->board->tiles[cell] == LW_TILE_SOLID)
    {
      lw_blame_burial (
          dungeon, key,
          lw_dungeon_add_fault (dungeon, is_conflict, key->at, _ ("Key %d is in rock"), key->lock));
      return 0;
    }
  if (!review->joined[cell])
    {
      g_autofree char *what = g_strdup_printf (_ ("Key %d cannot be reached"), key->lock);
      lw_blame_cut (dungeon, review->board, cell, is_conflict, what);
      return 0;
    }
  int lock = first_shut_lock (review, cell);
  lw_blame_search (dungeon,
                   lock == key->lock
                       ? lw_dungeon_add_fault (dungeon, is_conflict, key->at,
                                               _ ("Key %d lies behind its own gate"), lock)
                       : lw_dungeon_add_fault (dungeon, is_conflict, key->at,
                                               _ ("Key %d lies behind gate %d, which never opens"),
                                               key->lock, lock));
  return lock;
}

/* Only the gates that a player comes up against are told of: the rest follow from those. */
static void
check_shut_gates (const Review *review)
{
  LwDungeon *dungeon = review->dungeon;
  LwBoard *board = review->board;
  guint told = review->found | 1;
  if (!dungeon->winnable && review->joined[board->goal])
    for (int lock = first_shut_lock (review, board->goal); !(told >> lock & 1);)
      {
        told |= 1U << lock;
        lock = explain_shut_gate (review, find_locked (dungeon, LW_PROP_GATE, lock), TRUE);
      }
  for (guint i = 0; i < dungeon->props->len; i++)
    {
      const LwProp *gate = &g_array_index (dungeon->props, LwProp, i);
      int x = gate->at.x, y = gate->at.y;
      if (gate->kind == LW_PROP_GATE && !(told >> gate->lock & 1)
          && (is_reached (review, (LwSquare){ x - 1, y })
              || is_reached (review, (LwSquare){ x + 1, y })
              || is_reached (review, (LwSquare){ x, y - 1 })
              || is_reached (review, (LwSquare){ x, y + 1 })))
        {
          told |= 1U << gate->lock;
          explain_shut_gate (review, gate, FALSE);
        }
    }
}

/* The farthest side of a gate, if the last play reached all of its sides; otherwise 0. */
static int
side_walked_round (LwBoard *board, int gate, guint held)
{
  int farthest = board->start;
  for (int side = 0; side < 4; side++)
    {
      int beside = gate + board->sides[side];
      if (board->tiles[beside] != LW_TILE_SOLID && !board->gates[beside]
          && !lw_board_reached (board, beside))
        return 0;
    }
  lw_board_spread (board, board->start, held);
  for (int side = 0; side < 4; side++)
    {
      int beside = gate + board->sides[side];
      if (board->steps[beside] != LW_FAR && board->steps[beside] > board->steps[farthest])
        farthest = beside;
    }
  return farthest;
}

/* A lock past the number asked for is the designer's own, and may well guard a side room. */
static void
check_lock_matters (const Review *review, int lock)
{
  LwDungeon *dungeon = review->dungeon;
  LwBoard *board = review->board;
  const LwProp *gate = find_locked (dungeon, LW_PROP_GATE, lock);
  const LwProp *key = find_locked (dungeon, LW_PROP_KEY, lock);
  gboolean is_asked = lock <= lw_get_int (&dungeon->feature->settings, "gates");
  if (!gate)
    {
      if (key)
        {
          LwFault *fault = lw_dungeon_add_fault (dungeon, is_asked, key->at,
                                                 _ ("Key %d has no gate to open"), lock);
          if (is_asked)
            lw_blame_search (dungeon, fault);
        }
      return;
    }
  int cell = lw_board_cell (board, gate->at);
  if (board->tiles[cell] == LW_TILE_SOLID && dungeon->winnable)
    lw_blame_burial (
        dungeon, gate,
        lw_dungeon_add_fault (dungeon, is_asked, gate->at, _ ("Gate %d is in rock"), lock));
  if (!review->joined[cell])
    return;

  int side = side_walked_round (board, cell, lw_board_play (board, ~(1U << lock)));
  if (lw_ways_from (dungeon, gate->at) < 2)
    {
      /* If the level cannot be won, what blocks the way has been told of. */
      if (dungeon->winnable)
        lw_dungeon_add_fault (dungeon, is_asked, gate->at, _ ("Gate %d leads nowhere"), lock);
    }
  else if (side)
    lw_blame_breach (dungeon, board, side, lock,
                     lw_dungeon_add_fault (dungeon, is_asked, gate->at,
                                           _ ("Gate %d can be walked round"), lock));
  else if (is_asked && lw_board_reached (board, board->goal))
    lw_blame_breach (dungeon, board, board->goal, lock,
                     lw_dungeon_add_fault (dungeon, TRUE, gate->at,
                                           _ ("Key %d is not needed to reach the goal"), lock));
}

/* A stored design digs no way to what is placed after it. */
static void
check_buried_objects (LwDungeon *dungeon)
{
  for (guint i = 0; i < dungeon->props->len; i++)
    {
      const LwProp *prop = &g_array_index (dungeon->props, LwProp, i);
      if ((prop->kind == LW_PROP_CHEST || prop->kind == LW_PROP_ENEMY
           || prop->kind == LW_PROP_DECORATION)
          && prop->part >= 0 && lw_dungeon_holds (dungeon, prop->at)
          && lw_dungeon_tile (dungeon, prop->at) == LW_TILE_SOLID)
        lw_blame_burial (
            dungeon, prop,
            lw_dungeon_add_fault (dungeon, TRUE, prop->at, _ ("A placed object is in rock")));
    }
}

/* Pockets with the goal or a key in them have been told of already. */
static void
check_pockets (const Review *review)
{
  LwBoard *board = review->board;
  g_autofree guint8 *seen = g_memdup2 (review->joined, board->count);
  for (int cell = 0, pockets = 0; cell < board->count && pockets < MOST_POCKETS; cell++)
    {
      if (board->tiles[cell] == LW_TILE_SOLID || seen[cell])
        continue;
      lw_board_spread (board, cell, LW_ALL_LOCKS);
      gboolean is_told = FALSE;
      for (int i = 0; i < board->ended; i++)
        {
          int member = board->queue[i];
          seen[member] = TRUE;
          is_told |= member == board->goal || (board->keys[member] && !review->dungeon->winnable);
        }
      if (is_told)
        continue;
      g_autofree char *what =
          g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%d tile of floor cannot be reached",
                                        "%d tiles of floor cannot be reached", board->ended),
                           board->ended);
      lw_blame_cut (review->dungeon, board, cell, FALSE, what);
      pockets++;
    }
}

void
lw_dungeon_review (LwDungeon *dungeon)
{
  g_autoptr (LwBoard) board = lw_board_new (dungeon);
  g_autofree guint8 *joined = g_new0 (guint8, board->count);
  Review review = { dungeon, board, lw_board_play (board, LW_ALL_LOCKS), joined };
  for (int y = 0; y < dungeon->rows; y++)
    memcpy (dungeon->stages + y * dungeon->columns,
            board->stages + lw_board_cell (board, (LwSquare){ 0, y }), dungeon->columns);
  dungeon->winnable = lw_board_reached (board, board->goal);
  dungeon->steps = dungeon->winnable ? count_steps (&review) : 0;

  gboolean has_start =
      check_end (dungeon, LW_PROP_START, _ ("There is no start"), _ ("The start is in rock"));
  gboolean has_goal =
      check_end (dungeon, LW_PROP_GOAL, _ ("There is no goal"), _ ("The goal is in rock"));
  check_buried_objects (dungeon);
  if (!has_start)
    return;
  lw_board_spread (board, board->start, LW_ALL_LOCKS);
  for (int i = 0; i < board->ended; i++)
    joined[board->queue[i]] = TRUE;
  if (has_goal && !joined[board->goal])
    lw_blame_cut (dungeon, board, board->goal, TRUE, _ ("The goal cannot be reached"));
  check_shut_gates (&review);
  for (int lock = 1; lock <= LW_MOST_GATES; lock++)
    check_lock_matters (&review, lock);
  check_pockets (&review);
}
