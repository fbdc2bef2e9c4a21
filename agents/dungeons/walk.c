#include "agents/dungeons/walk.h"

#include <glib/gi18n-lib.h>

LwWalker *
lw_walker_new (const LwDungeon *dungeon)
{
  const LwProp *start = lw_dungeon_find_prop (dungeon, LW_PROP_START);
  if (!start || lw_dungeon_tile (dungeon, start->at) == LW_TILE_SOLID)
    return NULL;
  LwWalker *walker = g_new0 (LwWalker, 1);
  walker->dungeon = lw_dungeon_ref (dungeon);
  walker->at = start->at;
  walker->spent = g_new0 (guint8, dungeon->props->len);
  return walker;
}

void
lw_walker_free (LwWalker *walker)
{
  lw_dungeon_unref (walker->dungeon);
  g_free (walker->spent);
  g_free (walker);
}

static LwStepEvent
meet (LwWalker *walker, const LwProp *prop)
{
  switch (prop->kind)
    {
    case LW_PROP_GATE:
      walker->gates_opened++;
      return LW_STEP_OPENED_GATE;
    case LW_PROP_KEY:
      walker->keys |= 1U << prop->lock;
      return LW_STEP_TOOK_KEY;
    case LW_PROP_CHEST:
      walker->chests_taken++;
      return LW_STEP_TOOK_CHEST;
    case LW_PROP_ENEMY:
      walker->enemies_beaten++;
      return LW_STEP_BEAT_ENEMY;
    case LW_PROP_GOAL:
      if (walker->won)
        return LW_STEP_MOVED;
      walker->won = TRUE;
      return LW_STEP_WON;
    default:
      return LW_STEP_MOVED;
    }
}

LwStep
lw_walker_step (LwWalker *walker, LwWalkDirection direction)
{
  static const LwSquare moves[] = { { 0, -1 }, { 1, 0 }, { 0, 1 }, { -1, 0 } };
  const LwDungeon *dungeon = walker->dungeon;
  LwSquare to = { walker->at.x + moves[direction].x, walker->at.y + moves[direction].y };
  if (lw_dungeon_tile (dungeon, to) == LW_TILE_SOLID)
    return (LwStep){ LW_STEP_HIT_ROCK, NULL };
  const LwProp *prop = lw_dungeon_prop_at (dungeon, to);
  if (prop && prop->kind == LW_PROP_GATE && !lw_walker_has_key (walker, prop->lock))
    return (LwStep){ LW_STEP_HIT_GATE, prop };

  walker->at = to;
  walker->steps++;
  guint8 *spent = prop ? &walker->spent[prop - &g_array_index (dungeon->props, LwProp, 0)] : NULL;
  LwStepEvent event = spent && !*spent ? meet (walker, prop) : LW_STEP_MOVED;
  if (event == LW_STEP_MOVED)
    return (LwStep){ LW_STEP_MOVED, NULL };
  *spent = event != LW_STEP_WON;
  return (LwStep){ event, prop };
}

static char *
describe_gate (const LwProp *gate, gboolean is_open)
{
  int lock = gate->lock;
  switch (gate->barrier)
    {
    case LW_BARRIER_WATER:
      return is_open ? g_strdup (_ ("You swim across."))
                     : g_strdup_printf (_ ("The water is deep. Find power-up %d to swim."), lock);
    case LW_BARRIER_WALL:
      return is_open
                 ? g_strdup (_ ("You break through the wall."))
                 : g_strdup_printf (_ ("The wall is cracked. Find power-up %d to break it."), lock);
    case LW_BARRIER_CHASM:
      return is_open
                 ? g_strdup (_ ("You jump across."))
                 : g_strdup_printf (_ ("The chasm is wide. Find power-up %d to jump it."), lock);
    default:
      return is_open ? g_strdup (_ ("You unlock the door."))
                     : g_strdup_printf (_ ("The door is locked. Find key %d."), lock);
    }
}

static char *
describe_key (const LwProp *key)
{
  switch (key->barrier)
    {
    case LW_BARRIER_WATER:
      return g_strdup_printf (_ ("You found power-up %d, and can swim."), key->lock);
    case LW_BARRIER_WALL:
      return g_strdup_printf (_ ("You found power-up %d, and can break walls."), key->lock);
    case LW_BARRIER_CHASM:
      return g_strdup_printf (_ ("You found power-up %d, and can jump."), key->lock);
    default:
      return g_strdup_printf (_ ("You found key %d."), key->lock);
    }
}

char *
lw_step_describe (LwStep step)
{
  const LwProp *prop = step.prop;
  switch (step.event)
    {
    case LW_STEP_HIT_GATE:
    case LW_STEP_OPENED_GATE:
      return describe_gate (prop, step.event == LW_STEP_OPENED_GATE);
    case LW_STEP_TOOK_KEY:
      return describe_key (prop);
    case LW_STEP_TOOK_CHEST:
      return g_strdup_printf (_ ("You open a chest of level %d."), prop->level);
    case LW_STEP_BEAT_ENEMY:
      return g_strdup_printf (_ ("You beat an enemy of level %d."), prop->level);
    case LW_STEP_WON:
      return g_strdup (_ ("You reached the goal."));
    default:
      return NULL;
    }
}
