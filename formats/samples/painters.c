#include "formats/samples/painters.h"

#include "agents/explore/makers/makers.h"

static const struct
{
  const LwMaker *maker;
  LwSamplePainter *paint;
} painters[] = {
  { &lw_maker_cave, lw_paint_cave_sample },
};

cairo_surface_t *
lw_paint_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  for (guint i = 0; i < G_N_ELEMENTS (painters); i++)
    if (painters[i].maker == subject->maker)
      return painters[i].paint (subject, recipe, size, job);
  return NULL;
}
