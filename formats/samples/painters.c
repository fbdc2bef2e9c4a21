#include "formats/samples/painters.h"

#include "agents/explore/makers/makers.h"

static const struct
{
  const LwMaker *maker;
  LwSamplePainter *paint;
} painters[] = {
  { &lw_maker_cave, lw_paint_cave_sample },       { &lw_maker_terrain, lw_paint_land_sample },
  { &lw_maker_mountains, lw_paint_land_sample },  { &lw_maker_coast, lw_paint_land_sample },
  { &lw_maker_ecotope, lw_paint_land_sample },    { &lw_maker_river, lw_paint_land_sample },
  { &lw_maker_road, lw_paint_sited_sample },      { &lw_maker_town, lw_paint_sited_sample },
  { &lw_maker_forest, lw_paint_sited_sample },    { &lw_maker_tree, lw_paint_tree_sample },
  { &lw_maker_dungeon, lw_paint_dungeon_sample }, { &lw_maker_arena, lw_paint_arena_sample },
};

cairo_surface_t *
lw_paint_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  for (guint i = 0; i < G_N_ELEMENTS (painters); i++)
    if (painters[i].maker == subject->maker)
      return painters[i].paint (subject, recipe, size, job);
  return NULL;
}
