/* Finds the strokes that no longer make sense. They stand all the same. */
#include "agents/detail/ground.h"
#include "agents/edits/stroke.h"
#include "agents/offers.h"

#define FARTHEST_MOVE 12 /* radii */

/* The first node of a drawn river, from the `*next`th of those near, that the stroke would hold if
 * it were moved by `shift`. */
static const LwSegment *
find_under (const LwStroke *stroke, const LwWaters *waters, const GArray *near, LwVec shift,
            guint *next)
{
  while (*next < near->len)
    {
      const LwSegment *segment =
          &g_array_index (waters->segments, LwSegment, g_array_index (near, guint, (*next)++));
      const LwNode *node = &lw_nodes (lw_waters_reach (waters, segment->reach))[segment->node];
      if (lw_line_nearest (stroke->feature->points, FALSE, lw_sub (node->at, shift)).distance
          <= lw_stroke_guarded (stroke) + (lw_length (shift) > 0) * node->width)
        return segment;
    }
  return NULL;
}

static void
offer_move (const LwStroke *stroke, const LwLand *land, GPtrArray *problems)
{
  g_autoptr (GArray) near = lw_buckets_find (
      land->waters->index, lw_box_grow (stroke->reach, FARTHEST_MOVE * stroke->radius));
  for (int n = 8; n < 8 * 2 * FARTHEST_MOVE; n++)
    {
      int ring = n / 8;
      LwVec shift = lw_scale (lw_heading (n * LW_TURN / 8), ring * stroke->radius / 2);
      guint next = 0;
      shift = (LwVec){ round (shift.x), round (shift.y) };
      if (find_under (stroke, land->waters, near, shift, &next)
          || !lw_box_holds (land->box, lw_add (lw_feature_middle (stroke->feature), shift)))
        continue;
      g_autofree char *label = g_strdup_printf (_ ("Move It %.0f m Aside"), lw_length (shift));
      lw_problems_offer (problems,
                         (LwFix){ label, LW_FIX_SHIFT, stroke->feature->id, .to = shift });
      return;
    }
}

static void
check_dams (const LwStrokes *strokes, const LwStroke *stroke, const LwLand *land,
            GPtrArray *problems)
{
  g_autoptr (GArray) near = lw_buckets_find (land->waters->index, stroke->reach);
  const LwReach *reported = NULL;
  guint next = 0;
  for (const LwSegment *segment;
       (segment = find_under (stroke, land->waters, near, (LwVec){ 0, 0 }, &next));)
    {
      const LwReach *reach = lw_waters_reach (land->waters, segment->reach);
      const LwNode *node = &lw_nodes (reach)[segment->node];
      float ground = (float) lw_ground_at (land, node->at, 1, NULL), guard = 0;
      lw_strokes_apply (strokes, NULL,
                        &(LwTile){ .window = { node->at, { 1, 1 }, 0, 0, 1, 1 },
                                   .height = &ground,
                                   .guard = &guard });
      if (reach == reported || ground < node->level || guard < 0.01)
        continue;
      reported = reach;
      lw_problems_add (problems, LW_CONFLICT, stroke->feature->id, reach->source, node->at,
                       _ ("This stroke dams the river. The stroke stands; move one of them."));
      offer_move (stroke, land, problems);
      lw_problems_offer (problems,
                         (LwFix){ _ ("Delete the Stroke"), LW_FIX_DELETE, stroke->feature->id });
    }
}

void
lw_strokes_check (const LwStrokes *strokes, const LwLand *land, GPtrArray *problems)
{
  for (guint n = 0; n < strokes->list->len; n++)
    {
      const LwStroke *stroke = lw_strokes_nth (strokes, n);
      if (lw_stroke_guards (stroke))
        check_dams (strokes, stroke, land, problems);
      if (lw_boxes_touch (stroke->reach, land->box))
        continue;
      lw_problems_add (problems, LW_CONFLICT, stroke->feature->id, NULL,
                       lw_feature_middle (stroke->feature),
                       _ ("This stroke lies outside the world. Move it in."));
      lw_offer_move_in (problems, stroke->feature, land->box);
      lw_offer_deletion (problems, stroke->feature->id);
    }
}
