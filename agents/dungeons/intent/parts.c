#include "agents/dungeons/intent/parts.h"

#include "agents/dungeons/methods/pieces.h"

LwSquare
lw_part_square (const LwPart *part)
{
  return (LwSquare){ lw_get_int (&part->settings, "x"), lw_get_int (&part->settings, "y") };
}

LwRect
lw_part_rect (const LwPart *part)
{
  LwRect rect = lw_rect_round (lw_part_square (part), 0);
  if (lw_settings_find (&part->settings, "width"))
    {
      rect.width = lw_get_int (&part->settings, "width");
      rect.height = lw_get_int (&part->settings, "height");
    }
  return rect;
}

gboolean
lw_part_is_live (const LwFeature *feature, const LwPart *part, const LwPartKind *kind)
{
  return part->kind == kind
         && lw_get_int (&feature->settings, kind == &lw_part_room || kind == &lw_part_wall
                                                ? "use-sketch"
                                            : kind == &lw_part_tile  ? "use-tiles"
                                            : kind == &lw_part_place ? "use-objects"
                                                                     : "use-regions");
}

char *
lw_part_title (const LwPart *part)
{
  const LwSettings *settings = &part->settings;
  const char *label = part->kind == &lw_part_place
                          ? _ (lw_prop_kinds[lw_get_int (settings, "kind")].label)
                          : _ (part->kind->label);
  const char *name = lw_settings_find (settings, "name") ? lw_get_text (settings, "name") : NULL;
  g_autofree char *called =
      name && *name ? g_strdup_printf (_ ("%s “%s”"), label, name) : g_strdup (label);
  if (part->kind == &lw_part_piece)
    return g_steal_pointer (&called);
  return g_strdup_printf (_ ("%s at %d,%d"), called, lw_part_square (part).x,
                          lw_part_square (part).y);
}

static LwSquare
nearest_in (const LwDungeon *plan, LwSquare at)
{
  return (LwSquare){ MIN (at.x, plan->columns - 1), MIN (at.y, plan->rows - 1) };
}

void
lw_blame_part (LwDungeon *plan, gboolean is_conflict, guint index, const char *what)
{
  const LwPart *part = plan->feature->parts->pdata[index];
  g_autofree char *title = lw_part_title (part);
  LwSquare at =
      part->kind == &lw_part_piece ? (LwSquare){ 0 } : nearest_in (plan, lw_part_square (part));
  LwFault *fault = lw_dungeon_add_fault (plan, is_conflict, at, "%s %s", title, what);
  if (is_conflict)
    fault->fix = (LwFix){ .label = _ ("Remove It"), .kind = LW_FIX_REMOVE_PART, .point = index };
}

/* One fault stands for all of them. */
static void
check_tiles (LwDungeon *plan)
{
  LwSquare farthest = { 0 };
  int beyond = 0;
  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    if (lw_part_is_live (plan->feature, part, &lw_part_tile)
        && !lw_dungeon_holds (plan, lw_part_square (part)))
      {
        LwSquare at = lw_part_square (part);
        farthest = (LwSquare){ MAX (farthest.x, at.x), MAX (farthest.y, at.y) };
        beyond++;
      }
  if (!beyond)
    return;
  gboolean is_wider = farthest.x >= plan->columns;
  lw_dungeon_add_fault (plan, TRUE, nearest_in (plan, farthest),
                        g_dngettext (GETTEXT_PACKAGE, "%d painted tile lies beyond the plan",
                                     "%d painted tiles lie beyond the plan", beyond),
                        beyond)
      ->fix = (LwFix){ .label = is_wider ? _ ("Add Columns") : _ ("Add Rows"),
                       .kind = LW_FIX_SET,
                       .param = is_wider ? "columns" : "rows",
                       .value = (is_wider ? farthest.x : farthest.y) + 2 };
}

static void
check_piece (LwDungeon *plan, guint index)
{
  const LwPart *part = plan->feature->parts->pdata[index];
  g_autoptr (GError) error = NULL;
  g_autoptr (LwPiece) piece = lw_piece_parse (lw_get_text (&part->settings, "rows"), &error);
  if (!piece)
    lw_blame_part (plan, lw_get_int (&plan->feature->settings, "method") == LW_KIT, index,
                   error->message);
}

/* Whether a lock holds other tiles than a room or a wall asks for. */
static gboolean
is_overruled (const LwDungeon *plan, LwRect rect, gboolean wants_floor)
{
  LW_FOR_SQUARES (at, rect)
    if (plan->origins[lw_dungeon_index (plan, at)] == LW_FROM_LOCK
        && lw_is_open (plan, at) != wants_floor)
      return TRUE;
  return FALSE;
}

static void
check_place (LwDungeon *plan, guint index)
{
  const LwPart *part = plan->feature->parts->pdata[index];
  gboolean is_room = part->kind == &lw_part_room;
  LwRect rect = lw_part_rect (part);
  LwRect kept = lw_rect_shared (rect, is_room ? lw_rect_inland (plan) : lw_rect_of_plan (plan));
  if (!lw_rect_area (kept))
    lw_blame_part (plan, TRUE, index, _ ("lies beyond the plan"));
  else if (is_room && !lw_count_open (plan, kept))
    lw_blame_part (plan, TRUE, index, _ ("lies wholly under drawn, painted or locked rock"));
  else if (lw_rect_area (kept) < lw_rect_area (rect) && (is_room || part->kind == &lw_part_lock))
    lw_blame_part (plan, FALSE, index, _ ("is cut short by the plan's border"));
  else if ((is_room || part->kind == &lw_part_wall) && is_overruled (plan, kept, is_room))
    lw_blame_part (plan, FALSE, index, _ ("gives way to a lock"));
}

void
lw_check_parts (LwDungeon *plan)
{
  check_tiles (plan);
  LW_FOR_EACH (const LwPart, part, plan->feature->parts)
    if (part->kind == &lw_part_piece)
      check_piece (plan, part_index);
    else if (part->kind != &lw_part_tile && part->kind != &lw_part_design
             && lw_part_is_live (plan->feature, part, part->kind))
      check_place (plan, part_index);
}
