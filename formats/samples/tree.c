/* A species' portrait. */
#include "agents/explore/makers/tree.h"

#include "formats/map/portrait.h"
#include "formats/samples/painters.h"

#define TURN 0.5 /* radians */
#define TILT 0.2

cairo_surface_t *
lw_paint_tree_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  g_autoptr (LwModel) model = lw_tree_sample (recipe);
  if (model->fault || lw_job_cancelled (job))
    return NULL;
  g_autoptr (GPtrArray) all = lw_world_species (subject->world);
  LwPortrait portrait = { .model = model, .width = size, .height = size };
  lw_species_colour (lw_species_find (all, subject->id), &portrait.colour);
  return lw_portrait_in_the_round (&portrait, TURN, TILT);
}
