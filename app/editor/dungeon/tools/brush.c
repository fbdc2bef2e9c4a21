/* Paints tiles, erases edits, and places objects. */
#include "app/editor/dungeon/tools/tools.h"
#include "app/editor/dungeon/view/marks.h"
#include "formats/dungeons/paint.h"

static LwRect
brush_at (const LwDungeonHand *hand, LwSquare at)
{
  int size = lw_get_int (&hand->session->brush, "size");
  return lw_rect_shared ((LwRect){ at.x - (size - 1) / 2, at.y - (size - 1) / 2, size, size },
                         lw_rect_of_plan (hand->session->shown));
}

/* It never steps diagonally, so that a painted passage can be walked and a painted wall is tight.
 */
static void
sweep (LwDungeonHand *hand)
{
  LwSquare at = hand->last, way = { hand->at.x - at.x, hand->at.y - at.y };
  if (!hand->swept)
    hand->swept = g_malloc0_n (LW_LARGEST_DUNGEON, LW_LARGEST_DUNGEON);
  for (int across = 0, down = 0; across <= ABS (way.x) && down <= ABS (way.y);)
    {
      LwRect rect = brush_at (hand, (LwSquare){ at.x + (way.x < 0 ? -across : across),
                                                at.y + (way.y < 0 ? -down : down) });
      LW_FOR_SQUARES (square, rect)
        hand->swept[square.y * LW_LARGEST_DUNGEON + square.x] = TRUE;
      if ((2 * across + 1) * ABS (way.y) < (2 * down + 1) * ABS (way.x))
        across++;
      else
        down++;
    }
}

static LwFeature *
painted (LwDungeonHand *hand)
{
  LwFeature *feature = lw_feature_copy (hand->session->feature);
  sweep (hand);
  lw_edits_paint (feature, hand->swept, hand->session->tool->value);
  return feature;
}

static void
paint_drag (LwDungeonHand *hand)
{
  lw_dungeon_session_set_draft (hand->session, painted (hand));
}
static void
paint_release (LwDungeonHand *hand)
{
  lw_dungeon_hand_commit (hand, painted (hand), NULL);
}

static void
draw_brush (const LwDungeonHand *hand, cairo_t *cr)
{
  if (hand->over_plan)
    lw_mark_frame (cr, hand->camera, brush_at (hand, hand->at), 0xffffff, LW_FRAME_BOLD);
}

const LwDungeonToolActions lw_dungeon_painting = { lw_dungeon_hand_press, paint_drag, paint_release,
                                                   draw_brush };

/* NULL if there was nothing under the brush that it may erase. */
static LwFeature *
erased (LwDungeonHand *hand)
{
  g_autoptr (LwFeature) feature = lw_feature_copy (hand->session->feature);
  gboolean any = FALSE;
  sweep (hand);
  if (!lw_dungeon_layer_is_locked (feature, LW_TILES_LAYER))
    any |= lw_edits_erase (feature, hand->swept, &lw_part_tile);
  if (!lw_dungeon_layer_is_locked (feature, LW_OBJECTS_LAYER))
    any |= lw_edits_erase (feature, hand->swept, &lw_part_place);
  return any ? g_steal_pointer (&feature) : NULL;
}

static void
erase_drag (LwDungeonHand *hand)
{
  lw_dungeon_session_set_draft (hand->session, erased (hand));
}

static void
erase_release (LwDungeonHand *hand)
{
  static const LwPartKind *const kinds[] = { &lw_part_place, &lw_part_tile, &lw_part_wall,
                                             &lw_part_room, &lw_part_reroll };
  LwDungeonSession *session = hand->session;
  LwFeature *feature = erased (hand);
  const LwPart *part = NULL;
  for (guint i = 0; i < G_N_ELEMENTS (kinds) && !part && !hand->dragged; i++)
    part = lw_edit_at (session->feature, kinds[i], hand->at);
  if (!feature && !part)
    lw_dungeon_session_say (session, _ ("There are no edits there that can be erased"));
  else if (!feature && lw_dungeon_session_may_edit (session, lw_dungeon_layer_of (part->kind)))
    {
      feature = lw_feature_copy (session->feature);
      lw_edits_remove (feature, part);
    }
  if (feature)
    lw_dungeon_hand_commit (hand, feature, NULL);
}

const LwDungeonToolActions lw_dungeon_erasing = { lw_dungeon_hand_press, erase_drag, erase_release,
                                                  draw_brush };

static LwProp
prop_in_hand (const LwDungeonHand *hand)
{
  LwProp prop = lw_edit_to_prop (hand->session->pattern);
  prop.at = hand->at;
  return prop;
}

static void
place_release (LwDungeonHand *hand)
{
  LwProp prop = prop_in_hand (hand);
  const char *name = lw_get_text (&hand->session->pattern->settings, "name");
  g_autoptr (LwPart) place = lw_edit_from_prop (&prop);
  LwFeature *feature = lw_feature_copy (hand->session->feature);
  if (*name)
    lw_set_text (&place->settings, "name", name);
  lw_edits_place (feature, place);
  lw_dungeon_hand_commit (hand, feature, NULL);
}

static void
draw_prop (const LwDungeonHand *hand, cairo_t *cr)
{
  LwProp prop = prop_in_hand (hand);
  if (!hand->over_plan)
    return;
  cairo_save (cr);
  lw_camera_apply (hand->camera, cr);
  lw_paint_prop (cr, &prop);
  cairo_restore (cr);
  lw_mark_frame (cr, hand->camera, lw_rect_spanning (hand->at, hand->at), 0xffffff, LW_FRAME_THIN);
}

const LwDungeonToolActions lw_dungeon_placing = { lw_dungeon_hand_press, NULL, place_release,
                                                  draw_prop };
