/* Samples of the land and of what stands on it, as the map shows them. */
#include "agents/explore/makers/rough.h"
#include "agents/explore/makers/sited.h"
#include "formats/map/paint.h"
#include "formats/samples/painters.h"

#define MARGIN 0.06     /* of the longer side */
#define LEAST_MARGIN 20 /* metres */
#define NARROWEST 0.6   /* of the longer side, so that a road is more than a strip */

static cairo_surface_t *
paint (const LwPlan *plan, LwBox box, int size)
{
  double width = box.x1 - box.x0, height = box.y1 - box.y0, step = lw_max (width, height) / size;
  LwWindow window = { .origin = { box.x0 + step / 2, box.y0 + step / 2 },
                      .step = { step, step },
                      .cols = MAX ((int) (width / step + 0.5), 1),
                      .rows = MAX ((int) (height / step + 0.5), 1) };
  g_autofree guint32 *pixels = lw_paint_map (plan, window, LW_STYLE_NATURAL);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, window.cols, window.rows);
  if (cairo_image_surface_get_data (image))
    memcpy (cairo_image_surface_get_data (image), pixels,
            lw_window_count (&window) * sizeof *pixels);
  cairo_surface_mark_dirty (image);
  return image;
}

cairo_surface_t *
lw_paint_land_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  g_autoptr (LwPlan) plan = lw_rough_plan (subject, recipe, TRUE, job);
  return plan ? paint (plan, plan->land->box, size) : NULL;
}

cairo_surface_t *
lw_paint_sited_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  g_autoptr (LwPlan) plan = lw_sited_plan (subject, recipe, job);
  if (!plan)
    return NULL;
  LwBox box = lw_line_box (lw_subject_feature (subject)->points);
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (g_str_equal (road->source, subject->id) && road->way->line->len > 0)
      box = lw_box_join (box, lw_line_box (road->way->line));
  box = lw_box_clip (box, plan->land->box);
  double side = lw_max (box.x1 - box.x0, box.y1 - box.y0);
  box = lw_box_join (
      box, lw_box_around (lw_box_centre (box), lw_box_centre (box), NARROWEST * side / 2));
  return paint (
      plan, lw_box_clip (lw_box_grow (box, MARGIN * side + LEAST_MARGIN), plan->land->box), size);
}
