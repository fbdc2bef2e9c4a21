/* The rules of play, a step at a time. Only rock and shut gates are in a walker's way. A key, or a
 * power-up, opens every gate with its number, and is never used up. */
#pragma once

#include "agents/dungeons/dungeon.h"

typedef enum
{
  LW_WALK_NORTH,
  LW_WALK_EAST,
  LW_WALK_SOUTH,
  LW_WALK_WEST
} LwWalkDirection;

typedef enum
{
  LW_STEP_MOVED,
  LW_STEP_HIT_ROCK, /* the walker stays where it was */
  LW_STEP_HIT_GATE, /* so too: it lacks the key */
  LW_STEP_OPENED_GATE,
  LW_STEP_TOOK_KEY,
  LW_STEP_TOOK_CHEST,
  LW_STEP_BEAT_ENEMY,
  LW_STEP_WON
} LwStepEvent;

typedef struct
{
  LwStepEvent event;
  const LwProp *prop; /* what it was about, or NULL; it lasts as long as the walker */
} LwStep;

/* For reading only. */
typedef struct
{
  LwDungeon *dungeon;
  LwSquare at;
  guint keys; /* bit n for lock n */
  int gates_opened, chests_taken, enemies_beaten, steps;
  gboolean won;  /* it may walk on afterwards */
  guint8 *spent; /* for each of the dungeon's props: opened, taken or beaten */
} LwWalker;

/* At the start, with a reference to the dungeon. NULL if there is no start, or it is in rock. */
LwWalker *lw_walker_new (const LwDungeon *dungeon);
void lw_walker_free (LwWalker *walker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwWalker, lw_walker_free)

LwStep lw_walker_step (LwWalker *walker, LwWalkDirection direction);

static inline gboolean
lw_walker_has_key (const LwWalker *walker, int lock)
{
  return (walker->keys >> lock & 1) != 0;
}

/* A new sentence for the player, or NULL if there is nothing to tell. */
char *lw_step_describe (LwStep step);
