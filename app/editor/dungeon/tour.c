#include "app/editor/dungeon/tour.h"

LwTour *
lw_tour_new (const LwDungeon *plan)
{
  LwTour tour = { lw_walker_new (plan), .facing = { 0, 1 } };
  if (!tour.walker)
    return NULL;
  tour.shown = lw_dungeon_ref (plan);
  return g_memdup2 (&tour, sizeof tour);
}

void
lw_tour_free (LwTour *tour)
{
  lw_walker_free (tour->walker);
  lw_dungeon_unref (tour->shown);
  g_free (tour->news);
  g_free (tour);
}

gboolean
lw_tour_is_in (const LwTour *tour, const LwDungeon *plan)
{
  const LwDungeon *own = tour->walker->dungeon;
  return own->columns == plan->columns && own->rows == plan->rows
         && own->props->len == plan->props->len
         && memcmp (own->tiles, plan->tiles, (gsize) plan->columns * (gsize) plan->rows) == 0
         && memcmp (own->props->data, plan->props->data, plan->props->len * sizeof (LwProp)) == 0;
}

/* Deep water and chasms are crossed, and stay. */
static gboolean
goes_when_spent (const LwProp *prop)
{
  return prop->kind == LW_PROP_GATE
             ? prop->barrier == LW_BARRIER_DOOR || prop->barrier == LW_BARRIER_WALL
             : prop->kind != LW_PROP_GOAL;
}

void
lw_tour_step (LwTour *tour, LwSquare way)
{
  const LwDungeon *plan = tour->walker->dungeon;
  LwStep step = lw_walker_step (tour->walker, way.x > 0   ? LW_WALK_EAST
                                              : way.x < 0 ? LW_WALK_WEST
                                              : way.y > 0 ? LW_WALK_SOUTH
                                                          : LW_WALK_NORTH);
  char *news = step.event == LW_STEP_HIT_ROCK ? NULL : lw_step_describe (step);
  tour->facing = way;
  if (news)
    {
      g_free (tour->news);
      tour->news = news;
      tour->news_event = step.event;
    }
  if (!step.prop || step.event == LW_STEP_HIT_GATE)
    return;
  lw_dungeon_unref (tour->shown);
  tour->shown = lw_dungeon_copy (plan);
  for (guint i = plan->props->len; i-- > 0;)
    if (tour->walker->spent[i] && goes_when_spent (&g_array_index (plan->props, LwProp, i)))
      g_array_remove_index (tour->shown->props, i);
}
