#include "agents/explore/makers/cave.h"

#include "agents/dungeons/methods/automaton.h"
#include "agents/explore/makers/makers.h"

#define MOST_RUNS (LW_CAVE_SIDE * (LW_CAVE_SIDE + 1) / 2)

void
lw_cave_grow (LwCave *cave, const LwRecipe *recipe)
{
  LwAutomaton automaton = lw_automaton_read (&recipe->settings);
  cave->columns = cave->rows = LW_CAVE_SIDE;
  lw_automaton_run_narrow (&automaton, lw_hash (0, recipe->seed), cave->floor, cave->columns,
                           cave->rows);
}

/* Without a call, which is what the builtin comes to on the oldest processors. */
static int
count_bits (guint64 bits)
{
  bits -= bits >> 1 & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
  return (int) (((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
}

/* Floor from wall to wall along a row. Runs that touch are joined into a tree, whose root knows
 * their area. */
typedef struct
{
  guint64 tiles;
  int parent, area;
} Run;

static int
root_of (Run *runs, int run)
{
  while (runs[run].parent != run)
    run = runs[run].parent = runs[runs[run].parent].parent;
  return run;
}

static int
largest_area (const LwCave *cave)
{
  Run runs[MOST_RUNS];
  int count = 0, above = 0, largest = 0;
  for (int y = 0; y < cave->rows; y++)
    {
      int first = count;
      for (guint64 left = cave->floor[y]; left; count++)
        {
          guint64 lowest = left & -left, tiles = left & ~(left + lowest);
          left ^= tiles;
          runs[count] = (Run){ tiles, count, count_bits (tiles) };
          while (above < first && runs[above].tiles < lowest)
            above++;
          for (int other = above; other < first && runs[other].tiles & tiles; other++)
            {
              int root = root_of (runs, other);
              runs[count].area += root == count ? 0 : runs[root].area;
              runs[root].parent = count;
            }
          largest = MAX (largest, runs[count].area);
        }
      above = first;
    }
  return largest;
}

void
lw_cave_measure (const LwCave *cave, double metrics[LW_CAVE_METRICS])
{
  int empty = 0, open = 0, jagged = 0;
  for (int y = 0; y < cave->rows; y++)
    {
      guint64 row = cave->floor[y], north = y > 0 ? cave->floor[y - 1] : 0;
      guint64 south = y + 1 < cave->rows ? cave->floor[y + 1] : 0, column = north & row & south;
      empty += count_bits (row);
      open += count_bits (column & column << 1 & column >> 1);
      jagged += count_bits (row & ~((north | south) & (row << 1 | row >> 1)));
    }
  double all = cave->columns * cave->rows, of_empty = MAX (empty, 1);
  metrics[LW_CAVE_CONNECTEDNESS] = largest_area (cave) / of_empty;
  metrics[LW_CAVE_DENSITY] = (all - empty) / all;
  metrics[LW_CAVE_OPENNESS] = open / of_empty;
  metrics[LW_CAVE_JAGGEDNESS] = jagged / of_empty;
  metrics[LW_CAVE_WALL_DISTRIBUTION] = (empty - open) / all;
}

static gboolean
measure (const LwSubject *subject, const LwRecipe *recipe, const LwJob *job, double *metrics)
{
  LwCave cave;
  lw_cave_grow (&cave, recipe);
  lw_cave_measure (&cave, metrics);
  return TRUE;
}

static const LwParam params[] = { LW_AUTOMATON_PARAMS (.when = NULL), { 0 } };

static const LwKnob knobs[] = {
  { "initial-chance" }, { "iterations" }, { "birth-limit" }, { "death-limit" }, { 0 }
};

static const LwMetric metrics[] = {
  { "connectedness", N_ ("Connectedness"),
    N_ ("The share of the floor that is in its largest connected area") },
  { "density", N_ ("Density"), N_ ("The share of all tiles that are rock") },
  { "openness", N_ ("Openness"), N_ ("The share of the floor that touches no rock") },
  { "jaggedness", N_ ("Jaggedness"),
    N_ ("The share of the floor that has rock on two opposite sides") },
  { "wall-distribution", N_ ("Wall distribution"),
    N_ ("The share of all tiles that are floor and touch rock") },
  { 0 },
};

const LwMaker lw_maker_cave = {
  .name = "cave",
  .label = N_ ("Cave"),
  .help = N_ ("The cellular automaton on 50 by 50 tiles, before any repair"),
  .params = params,
  .knobs = knobs,
  .metrics = metrics,
  .cost = 15e-6,
  .measure = measure,
};
