/* Selects, moves and resizes. */
#include "app/editor/dungeon/tools/tools.h"
#include "app/editor/dungeon/view/marks.h"

#define CORNERS 4 /* bit 0 is the right, and bit 1 the bottom */

static gboolean
is_shown (const LwDungeonSession *session, const LwPartKind *kind)
{
  return !(session->hidden_layers >> lw_dungeon_layer_of (kind) & 1);
}

/* A region is held by its edge, so that what is inside it stays within reach. */
static gboolean
is_held_at (const LwPart *part, LwSquare at)
{
  return lw_edit_covers (part, at)
         && (lw_dungeon_layer_of (part->kind) == LW_SKETCH_LAYER
             || !lw_rect_has (lw_rect_grown (lw_edit_rect (part), -1), at));
}

/* Where tiles are tiny, an object is taken hold of from a little way off. */
static LwSquare
aim (const LwDungeonHand *hand)
{
  const LwDungeon *plan = hand->session->shown;
  LwSquare found = hand->at;
  double nearest = lw_dungeon_prop_at (plan, found) ? 0 : LW_GRAB_PIXELS - 1;
  for (guint i = 0; i < plan->props->len; i++)
    {
      LwSquare at = g_array_index (plan->props, LwProp, i).at;
      double pixels =
          lw_distance (lw_camera_to_screen (hand->camera, lw_square_middle (at)), hand->pixel);
      if (pixels < nearest)
        {
          nearest = pixels;
          found = at;
        }
    }
  return found;
}

/* A new reference to what a click would select, or NULL. */
static LwPart *
find (const LwDungeonHand *hand)
{
  const LwDungeonSession *session = hand->session;
  if (!hand->over_plan)
    return NULL;
  LwSquare aimed = aim (hand);
  const LwProp *prop = lw_dungeon_prop_at (session->shown, aimed);
  const LwPart *found = lw_edit_at (session->feature, &lw_part_place, aimed);
  if (found && (prop || is_shown (session, found->kind)))
    return lw_part_ref (found);
  if (prop)
    return lw_edit_from_prop (prop);
  int least = G_MAXINT;
  found = NULL;
  LW_FOR_EACH (const LwPart, part, session->feature->parts)
    {
      LwDungeonLayer layer = lw_dungeon_layer_of (part->kind);
      if ((layer != LW_SKETCH_LAYER && layer != LW_REGIONS_LAYER)
          || !is_shown (session, part->kind))
        continue;
      LwRect rect = lw_edit_rect (part);
      if (is_held_at (part, hand->at) && rect.width * rect.height <= least)
        {
          least = rect.width * rect.height;
          found = part;
        }
    }
  return found ? lw_part_ref (found) : NULL;
}

static gboolean
can_move (const LwPart *part)
{
  return part && part->kind != &lw_part_lock && part->kind != &lw_part_piece;
}
static gboolean
can_resize (const LwPart *part)
{
  return can_move (part) && part->kind != &lw_part_place;
}

static LwVec
corner_pixel (const LwCamera *camera, LwRect rect, int corner)
{
  LwBox box = lw_camera_box (camera, rect);
  return (LwVec){ corner & 1 ? box.x1 : box.x0, corner & 2 ? box.y1 : box.y0 };
}

static int
corner_under_pointer (const LwDungeonHand *hand)
{
  const LwPart *part = hand->session->selected;
  for (int corner = 0; corner < CORNERS && can_resize (part); corner++)
    if (lw_distance (corner_pixel (hand->camera, lw_edit_rect (part), corner), hand->pixel)
        <= LW_GRAB_PIXELS - 2)
      return corner;
  return -1;
}

static gboolean
press (LwDungeonHand *hand)
{
  hand->corner = corner_under_pointer (hand);
  if (hand->corner >= 0)
    return TRUE;
  g_autoptr (LwPart) part = find (hand);
  lw_dungeon_session_select (hand->session, part);
  return can_move (part);
}

static LwRect
shifted (LwRect rect, LwSquare way, const LwDungeon *plan)
{
  rect.x = CLAMP (rect.x + way.x, 0, MAX (plan->columns - rect.width, 0));
  rect.y = CLAMP (rect.y + way.y, 0, MAX (plan->rows - rect.height, 0));
  return rect;
}

static LwRect
stretched (LwRect rect, int corner, LwSquare to)
{
  int right = rect.x + rect.width - 1, bottom = rect.y + rect.height - 1;
  return lw_rect_spanning ((LwSquare){ corner & 1 ? rect.x : right, corner & 2 ? rect.y : bottom },
                           to);
}

/* A copy of the part over other tiles; NULL if they are the same. */
static LwPart *
part_over (const LwPart *old, LwRect rect)
{
  LwRect before = lw_edit_rect (old);
  if (memcmp (&before, &rect, sizeof rect) == 0)
    return NULL;
  LwPart *part = lw_part_copy (old);
  lw_edit_set_rect (part, rect);
  return part;
}

static void
drag (LwDungeonHand *hand)
{
  LwDungeonSession *session = hand->session;
  const LwPart *old = session->selected;
  LwSquare way = { hand->at.x - hand->start.x, hand->at.y - hand->start.y };
  g_clear_pointer (&hand->moved, lw_part_unref);
  if (hand->dragged && can_move (old)
      && lw_dungeon_session_may_edit (session, lw_dungeon_layer_of (old->kind)))
    hand->moved =
        part_over (old, hand->corner < 0 ? shifted (lw_edit_rect (old), way, session->shown)
                                         : stretched (lw_edit_rect (old), hand->corner, hand->at));
  g_autoptr (LwFeature) draft = lw_feature_copy (session->feature);
  lw_dungeon_session_set_draft (session, hand->moved && lw_edits_replace (draft, old, hand->moved)
                                             ? g_steal_pointer (&draft)
                                             : NULL);
}

static void
release (LwDungeonHand *hand)
{
  if (!hand->moved || !hand->session->selected)
    return;
  g_autofree char *label = g_strdup_printf (hand->corner < 0 ? _ ("Move %s") : _ ("Resize %s"),
                                            _ (hand->moved->kind->label));
  lw_dungeon_session_replace_selection (hand->session, label, NULL, hand->moved);
}

void
lw_dungeon_nudge_selection (LwDungeonSession *session, LwSquare way)
{
  const LwPart *old = session->selected;
  g_autoptr (LwPart) part =
      can_move (old) ? part_over (old, shifted (lw_edit_rect (old), way, session->shown)) : NULL;
  if (!part)
    return;
  g_autofree char *label = g_strdup_printf (_ ("Move %s"), _ (part->kind->label));
  lw_dungeon_session_replace_selection (session, label, "dungeon nudge", part);
}

static void
draw (const LwDungeonHand *hand, cairo_t *cr)
{
  const LwPart *selected = hand->moved ? hand->moved : hand->session->selected;
  g_autoptr (LwPart) hovered = hand->down || corner_under_pointer (hand) >= 0 ? NULL : find (hand);
  if (hovered)
    lw_mark_wash (cr, hand->camera, lw_edit_rect (hovered), 0xffffff, 0.15);
  if (hovered || (hand->over_plan && !hand->down))
    lw_mark_frame (cr, hand->camera,
                   hovered ? lw_edit_rect (hovered) : lw_rect_spanning (hand->at, hand->at),
                   0xffffff, LW_FRAME_THIN);
  if (!can_resize (selected))
    return;
  for (int corner = 0; corner < CORNERS; corner++)
    lw_mark_handle (cr, corner_pixel (hand->camera, lw_edit_rect (selected), corner));
  if (hand->dragged)
    lw_mark_size (cr, hand->camera, lw_edit_rect (selected));
}

const LwDungeonToolActions lw_dungeon_selecting = { press, drag, release, draw };
