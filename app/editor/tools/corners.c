/* A picture or a heightmap stores two corners, and is shown and handled as a rectangle. */
#include "app/editor/tools/tools.h"

#define SMALLEST_PIXELS                                                                            \
  (2 * LW_GRAB_PIXELS) /* along its diagonal, so that its handles stay apart */

gboolean
lw_is_shown_closed (const LwFeature *feature)
{
  return feature->kind->shape == LW_SHAPE_CORNERS || lw_feature_is_outline (feature);
}

LwLine *
lw_shown_line (const LwFeature *feature)
{
  if (feature->kind->shape != LW_SHAPE_CORNERS)
    return g_array_ref (feature->points);
  LwBox box = lw_line_box (feature->points);
  const LwVec corners[] = {
    { box.x0, box.y0 }, { box.x1, box.y0 }, { box.x1, box.y1 }, { box.x0, box.y1 }
  };
  return g_array_append_vals (lw_line_new (), corners, G_N_ELEMENTS (corners));
}

void
lw_hand_resize (LwHand *hand)
{
  g_autoptr (LwLine) outline = lw_shown_line (hand->held);
  g_autoptr (LwFeature) resized = lw_feature_copy (hand->held);
  LwVec fixed = lw_points (outline)[(hand->point + 2) % 4];
  LwVec diagonal = lw_sub (lw_points (outline)[hand->point], fixed);
  LwVec wanted = lw_add (diagonal, lw_sub (hand->at, hand->start));
  double length = lw_length (diagonal), smallest = SMALLEST_PIXELS * hand->scale;
  if (!hand->unsnapped && diagonal.x != 0 && diagonal.y != 0)
    wanted = lw_scale (
        diagonal, lw_max (lw_dot (wanted, diagonal) / length, lw_min (smallest, length)) / length);
  LwBox box = lw_box_around (fixed, lw_hand_tidy (hand, lw_add (fixed, wanted)), 0);
  if (box.x0 == box.x1 || box.y0 == box.y1)
    return;
  box = lw_box_clip (box, lw_box_grow ((LwBox){ 0 }, LW_FARTHEST_POINT));
  lw_points (resized->points)[0] = (LwVec){ box.x0, box.y0 };
  lw_points (resized->points)[1] = (LwVec){ box.x1, box.y1 };
  lw_hand_put (hand, resized, _ ("Resize"), "drag");
}
