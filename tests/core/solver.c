#include "tests/core/solver.h"

#include <string.h>

static int
width_of (const SolverLevel *level)
{
  return (int) strlen (level->rows[0]);
}

static int
height_of (const SolverLevel *level)
{
  return (int) g_strv_length ((char **) level->rows);
}

static int *
walk (const SolverLevel *level, int from_x, int from_y, guint32 keys)
{
  int width = width_of (level), height = height_of (level), count = width * height, length = 0;
  int *steps = g_new (int, count);
  g_autofree int *queue = g_new (int, count);
  g_autofree char *shut = g_malloc0 (count);
  for (int i = 0; i < count; i++)
    {
      steps[i] = -1;
      shut[i] = (char) (level->rows[i / width][i % width] == '#');
    }
  for (guint i = 0; i < level->object_count; i++)
    {
      const SolverObject *object = &level->objects[i];
      if (g_str_equal (object->kind, "gate") && !(keys >> object->lock & 1))
        shut[object->y * width + object->x] = TRUE;
    }

  if (!shut[from_y * width + from_x])
    steps[queue[length++] = from_y * width + from_x] = 0;
  for (int i = 0; i < length; i++)
    {
      int here = queue[i], x = here % width, y = here / width;
      int next[] = { x > 0 ? here - 1 : -1, x < width - 1 ? here + 1 : -1,
                     y > 0 ? here - width : -1, y < height - 1 ? here + width : -1 };
      for (int j = 0; j < 4; j++)
        if (next[j] >= 0 && !shut[next[j]] && steps[next[j]] < 0)
          steps[queue[length++] = next[j]] = steps[here] + 1;
    }
  return steps;
}

int *
solver_distances (const SolverLevel *level, int x, int y)
{
  return walk (level, x, y, G_MAXUINT32);
}

static const SolverObject *
the_only (const SolverLevel *level, const char *kind)
{
  const SolverObject *found = NULL;
  int count = 0;
  for (guint i = 0; i < level->object_count; i++)
    if (g_str_equal (level->objects[i].kind, kind))
      {
        found = &level->objects[i];
        count++;
      }
  return count == 1 ? found : NULL;
}

Solution
solve (const SolverLevel *level, guint32 withheld)
{
  Solution solution = { .goal_round = -1 };
  int width = width_of (level), height = height_of (level);
  for (int y = 0; y < height; y++)
    {
      g_assert_cmpint (strlen (level->rows[y]), ==, width);
      for (int x = 0; x < width; x++)
        solution.floor += level->rows[y][x] != '#';
    }
  for (guint i = 0; i < level->object_count; i++)
    {
      const SolverObject *object = &level->objects[i];
      g_assert_true (object->x >= 0 && object->x < width && object->y >= 0 && object->y < height);
    }

  const SolverObject *start = the_only (level, "start"), *goal = the_only (level, "goal");
  for (guint32 keys = 0, found = start != NULL; found; keys |= found)
    {
      g_autofree int *steps = walk (level, start->x, start->y, keys);
      int reached = 0;
      for (int i = 0; i < width * height; i++)
        reached += steps[i] >= 0;
      found = 0;
      for (guint i = 0; i < level->object_count; i++)
        {
          const SolverObject *object = &level->objects[i];
          if (g_str_equal (object->kind, "key") && steps[object->y * width + object->x] >= 0)
            found |= 1U << object->lock & ~keys & ~withheld;
        }
      if (goal && !solution.winnable && steps[goal->y * width + goal->x] >= 0)
        {
          solution.winnable = TRUE;
          solution.goal_round = solution.rounds;
        }
      solution.tiles_in_round[solution.rounds] = reached - solution.reached;
      solution.keys_in_round[solution.rounds++] = found;
      solution.reached = reached;
    }
  return solution;
}
