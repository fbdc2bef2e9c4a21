/* Plays a level from its rows of letters and its objects, as a game would read them. It shares no
 * code with the generators, and includes none of their headers.
 *
 * '#' is solid. A player walks north, south, east and west, and passes a "gate" only after standing
 * on a "key" with the same lock. Other kinds are "start", "goal", and any that are not in the way.
 */
#pragma once

#include <glib.h>

typedef struct
{
  const char *kind;
  int x, y, lock; /* a lock is in 0..31 */
} SolverObject;

typedef struct
{
  const char *const *rows; /* all of one length; ends with NULL */
  const SolverObject *objects;
  guint object_count;
} SolverLevel;

typedef struct
{
  gboolean winnable;  /* it has one start and one goal, and the goal is reached */
  int floor, reached; /* tiles */
  /* A round ends when the player has been everywhere that the keys of earlier rounds allow. */
  int rounds, goal_round;
  int tiles_in_round[33];
  guint32 keys_in_round[33]; /* a bit for each lock whose key is first found then */
} Solution;

/* The player leaves the keys of `withheld`, a bit for each lock, where they lie. */
Solution solve (const SolverLevel *level, guint32 withheld);
/* A new array, row by row, of the fewest steps from a tile if no gate were shut; -1 for no way. */
int *solver_distances (const SolverLevel *level, int x, int y);
