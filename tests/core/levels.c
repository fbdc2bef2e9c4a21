#include "tests/core/levels.h"

LwFeature *
dungeon_of (const char *attributes, const char *parts_format, ...)
{
  va_list arguments;
  va_start (arguments, parts_format);
  g_autofree char *parts = g_strdup_vprintf (parts_format, arguments);
  va_end (arguments);
  g_autofree char *xml =
      g_strdup_printf ("<dungeon id='d' points='500,500' %s>%s</dungeon>", attributes, parts);
  g_autoptr (LwWorld) world = world_of (LAND_WORLD, xml);
  return lw_feature_copy (lw_world_find (world, "d", NULL));
}

LwFeature *
random_dungeon (GRand *random, int least, int most)
{
  LwFeature *feature = dungeon_of ("", " ");
  lw_set (&feature->settings, "method", g_rand_int_range (random, 0, LW_DUNGEON_METHODS));
  lw_set (&feature->settings, "seed", g_rand_int (random));
  lw_set (&feature->settings, "columns", g_rand_int_range (random, least, most + 1));
  lw_set (&feature->settings, "rows", g_rand_int_range (random, least, most + 1));
  return feature;
}

LwDungeon *
make_dungeon (const LwFeature *feature)
{
  return lw_dungeon_make (feature, 1, NULL, NULL);
}

LwPart *
add_part_over (LwFeature *feature, const LwPartKind *kind, LwRect rect)
{
  LwPart *part = lw_feature_add_part (feature, lw_part_new (kind));
  lw_set (&part->settings, "x", rect.x);
  lw_set (&part->settings, "y", rect.y);
  if (lw_settings_find (&part->settings, "width"))
    {
      lw_set (&part->settings, "width", rect.width);
      lw_set (&part->settings, "height", rect.height);
    }
  return part;
}

static GStrv
rows_of (const LwDungeon *plan)
{
  GStrv rows = g_new0 (char *, plan->rows + 1);
  for (int y = 0; y < plan->rows; y++)
    {
      rows[y] = g_malloc0 (plan->columns + 1);
      for (int x = 0; x < plan->columns; x++)
        rows[y][x] = LW_TILE_LETTERS[plan->tiles[y * plan->columns + x]];
    }
  return rows;
}

Solution
solve_dungeon (const LwDungeon *plan)
{
  g_auto (GStrv) rows = rows_of (plan);
  g_autofree SolverObject *objects = g_new (SolverObject, plan->props->len + 1);
  guint count = 0;
  FOR_PROPS (prop, plan)
    objects[count++] =
        (SolverObject){ lw_prop_kinds[prop->kind].name, prop->at.x, prop->at.y, prop->lock };
  return solve (&(SolverLevel){ (const char *const *) rows, objects, count }, 0);
}

int *
walks_from (const LwDungeon *plan, LwSquare from)
{
  g_auto (GStrv) rows = rows_of (plan);
  return solver_distances (&(SolverLevel){ (const char *const *) rows }, from.x, from.y);
}

static void
show (const LwDungeon *plan)
{
  g_auto (GStrv) rows = rows_of (plan);
  g_autofree char *xml = lw_feature_format (plan->feature), *picture = g_strjoinv ("\n", rows);
  g_printerr ("%s\n%s\n", xml, picture);
}

void
assert_playable (const LwDungeon *plan)
{
  Solution solution = solve_dungeon (plan);
  if (!solution.winnable || solution.reached < solution.floor)
    show (plan);
  g_assert_true (solution.winnable);
  g_assert_cmpint (solution.reached, ==, solution.floor);
  g_assert_true (plan->winnable);

  g_autofree guint8 *is_taken = g_malloc0 ((gsize) plan->columns * plan->rows);
  FOR_PROPS (prop, plan)
    {
      g_assert_cmpint (lw_dungeon_tile (plan, prop->at), !=, LW_TILE_SOLID);
      g_assert_cmpint (is_taken[lw_dungeon_index (plan, prop->at)]++, ==, 0);
    }
  LW_FOR_ROOMS (room, plan)
    LW_FOR_ROOMS (other, plan)
      {
        LwRect a = room->rect, b = other->rect;
        g_assert_true (room == other || room->part >= 0 || a.x >= b.x + b.width
                       || b.x >= a.x + a.width || a.y >= b.y + b.height || b.y >= a.y + a.height);
      }
}

void
assert_tidy (const LwDungeon *plan)
{
  for (int y = 0; y < plan->rows; y++)
    for (int x = 0; x < plan->columns; x++)
      {
        const guint8 *tile = plan->tiles + y * plan->columns + x, *below = tile + plan->columns;
        if (x == 0 || y == 0 || x == plan->columns - 1 || y == plan->rows - 1)
          g_assert_cmpint (*tile, ==, LW_TILE_SOLID);
        else if (!tile[0] == !below[1] && !tile[1] == !below[0] && !tile[0] != !tile[1])
          {
            show (plan);
            g_error ("Floor touches only at a corner, at %d,%d", x, y);
          }
      }
}

const LwFault *
find_fault (const LwDungeon *plan, const char *words)
{
  for (guint i = 0; i < plan->faults->len; i++)
    if (strstr (g_array_index (plan->faults, LwFault, i).message, words))
      return &g_array_index (plan->faults, LwFault, i);
  return NULL;
}

gboolean
has_prop (const LwDungeon *plan, const LwProp *prop)
{
  const LwProp *there = lw_dungeon_prop_at (plan, prop->at);
  return there && there->kind == prop->kind && there->lock == prop->lock
         && there->barrier == prop->barrier && there->decor == prop->decor;
}

int
count_changed_tiles (const LwDungeon *a, const LwDungeon *b, LwRect rect, gboolean inside)
{
  int count = 0;
  LwRect whole = lw_rect_of_plan (a);
  LW_FOR_SQUARES (at, whole)
    count += lw_rect_has (rect, at) == inside && lw_dungeon_tile (a, at) != lw_dungeon_tile (b, at);
  return count;
}

int
count_changed_props (const LwDungeon *a, const LwDungeon *b, LwRect rect, gboolean inside)
{
  int count = 0;
  FOR_PROPS (prop, a)
    count += lw_rect_has (rect, prop->at) == inside && !has_prop (b, prop);
  FOR_PROPS (prop, b)
    count += lw_rect_has (rect, prop->at) == inside && !has_prop (a, prop);
  return count;
}

void
assert_same_level (const LwDungeon *a, const LwDungeon *b)
{
  if (count_changed_props (a, b, lw_rect_of_plan (a), TRUE))
    {
      show (b);
    }
  g_assert_cmpmem (a->tiles, a->columns * a->rows, b->tiles, b->columns * b->rows);
  g_assert_cmpint (count_changed_props (a, b, lw_rect_of_plan (a), TRUE), ==, 0);
  FOR_PROPS (prop, a)
    g_assert_cmpint (prop->level, ==, lw_dungeon_prop_at (b, prop->at)->level);
}
