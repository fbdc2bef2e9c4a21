/* The tools that drag out a rectangle of tiles. */
#include "agents/dungeons/regions.h"
#include "app/editor/dungeon/tools/tools.h"
#include "app/editor/dungeon/view/marks.h"
#include "app/editor/map/overlay.h"

static LwRect
dragged_rect (const LwDungeonHand *hand)
{
  return lw_rect_spanning (hand->down ? hand->start : hand->at, hand->at);
}

/* What is dragged out; or else the tool's own part under the pointer, or the room with its walls.
 * FALSE if there is none of those. */
static gboolean
find_region (const LwDungeonHand *hand, LwRect *rect)
{
  const LwDungeonSession *session = hand->session;
  const LwDungeon *plan = session->shown;
  const LwPart *own = session->tool->kind == &lw_part_piece
                          ? NULL
                          : lw_edit_at (session->feature, session->tool->kind, hand->at);
  *rect = own && !hand->dragged ? lw_edit_rect (own) : dragged_rect (hand);
  if (own || hand->dragged || session->tool->actions == &lw_dungeon_unlocking)
    return own || hand->dragged;
  LW_FOR_ROOMS (room, plan)
    if (lw_rect_has (room->rect, hand->at))
      {
        *rect = lw_rect_shared (lw_rect_grown (room->rect, 1), lw_rect_of_plan (plan));
        return TRUE;
      }
  return FALSE;
}

static gboolean
take_region (const LwDungeonHand *hand, LwRect *rect)
{
  gboolean found = find_region (hand, rect);
  if (!found)
    lw_dungeon_session_say (hand->session, _ ("Drag over the tiles, from corner to corner"));
  return found;
}

static void
draw_rect (const LwDungeonHand *hand, cairo_t *cr, LwRect rect)
{
  guint32 colour = lw_mark_colour (hand->session->tool->kind);
  if (!hand->over_plan && !hand->down)
    return;
  if (hand->down)
    lw_mark_wash (cr, hand->camera, rect, colour, 0.3);
  lw_mark_frame (cr, hand->camera, rect, colour, LW_FRAME_BOLD);
  if (hand->dragged)
    lw_mark_size (cr, hand->camera, rect);
}

static void
draw_sketch (const LwDungeonHand *hand, cairo_t *cr)
{
  draw_rect (hand, cr, dragged_rect (hand));
}

static void
draw_region (const LwDungeonHand *hand, cairo_t *cr)
{
  LwRect rect;
  find_region (hand, &rect);
  draw_rect (hand, cr, rect);
}

static void
sketch (LwDungeonHand *hand)
{
  const LwPartKind *kind = hand->session->tool->kind;
  if (kind == &lw_part_room && !hand->dragged)
    {
      lw_dungeon_session_say (hand->session, _ ("Drag over the tiles, from corner to corner"));
      return;
    }
  LwFeature *feature = lw_feature_copy (hand->session->feature);
  lw_dungeon_hand_commit (hand, feature,
                          lw_feature_add_part (feature, lw_edit_new (kind, dragged_rect (hand))));
}

static void
reroll (LwDungeonHand *hand)
{
  LwRect rect;
  if (take_region (hand, &rect))
    g_signal_emit_by_name (hand->session, "reroll", &rect);
}

/* Locking a lock's tiles again bakes them anew. */
static void
lock (LwDungeonHand *hand)
{
  LwRect rect;
  const LwDungeon *plan =
      take_region (hand, &rect) ? lw_dungeon_session_finished_plan (hand->session) : NULL;
  if (!plan)
    return;
  LwFeature *feature = lw_feature_copy (hand->session->feature);
  const LwPart *old = hand->dragged ? NULL : lw_edit_at (feature, &lw_part_lock, hand->at);
  if (old)
    lw_edits_remove (feature, old);
  lw_feature_add_part (feature, lw_dungeon_bake_lock (plan, rect));
  lw_dungeon_hand_commit (hand, feature, NULL);
}

static void
unlock (LwDungeonHand *hand)
{
  const LwFeature *old = hand->session->feature;
  g_autoptr (LwFeature) feature = lw_feature_copy (old);
  const LwPart *clicked = lw_edit_at (old, &lw_part_lock, hand->at);
  for (guint i = old->parts->len; i-- > 0;)
    {
      const LwPart *part = old->parts->pdata[i];
      if (part->kind == &lw_part_lock
          && (hand->dragged ? lw_rects_meet (lw_edit_rect (part), dragged_rect (hand))
                            : part == clicked))
        lw_feature_remove_part (feature, i);
    }
  if (feature->parts->len < old->parts->len)
    lw_dungeon_hand_commit (hand, g_steal_pointer (&feature), NULL);
  else
    lw_dungeon_session_say (hand->session, _ ("Nothing is locked there"));
}

static void
cut (LwDungeonHand *hand)
{
  LwRect rect;
  g_autoptr (GError) error = NULL;
  const LwDungeon *plan =
      take_region (hand, &rect) ? lw_dungeon_session_finished_plan (hand->session) : NULL;
  LwPart *piece = plan ? lw_dungeon_cut_piece (plan, rect, &error) : NULL;
  if (error)
    lw_dungeon_session_say (hand->session, "%s", error->message);
  if (!piece)
    return;
  LwFeature *feature = lw_feature_copy (hand->session->feature);
  lw_dungeon_hand_commit (hand, feature, lw_feature_add_part (feature, piece));
}

const LwDungeonToolActions lw_dungeon_sketching = { lw_dungeon_hand_press, NULL, sketch,
                                                    draw_sketch },
                           lw_dungeon_rerolling = { lw_dungeon_hand_press, NULL, reroll,
                                                    draw_region },
                           lw_dungeon_locking = { lw_dungeon_hand_press, NULL, lock, draw_region },
                           lw_dungeon_unlocking = { lw_dungeon_hand_press, NULL, unlock,
                                                    draw_region },
                           lw_dungeon_cutting = { lw_dungeon_hand_press, NULL, cut, draw_region };
