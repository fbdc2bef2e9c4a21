#include "app/editor/tools/tools.h"

#include "layers/number.h"

/* In the order of the toolbox, three to a row. */
/* clang-format off */
const LwTool *const lw_tools[] = {
  &(const LwTool){ "select", N_("Select"), "v",
    N_("Click to select; zoom in to select a generated tree, building, street or stream. Drag a line or a point; right-click a point to remove it."),
    &lw_selecting },
  &(const LwTool){ "coast", N_("Coast"), "c",
    N_("Drag to draw a coast, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_coast, .starts_group = TRUE },
  &(const LwTool){ "mountains", N_("Mountains"), "m",
    N_("Drag along the ridge, or click its points and double-click the last."),
    &lw_drawing, &lw_kind_mountains },
  &(const LwTool){ "ecotope", N_("Ecotope"), "e",
    N_("Drag round an area of hills, desert or other country, or click its points."),
    &lw_drawing, &lw_kind_ecotope },
  &(const LwTool){ "river", N_("River"), "r",
    N_("Drag along the river, or click its points and double-click the last."),
    &lw_drawing, &lw_kind_river },
  &(const LwTool){ "lake", N_("Lake"), "l",
    N_("Drag round a lake, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_lake },
  &(const LwTool){ "forest", N_("Forest"), "w",
    N_("Drag round a forest, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_forest },
  &(const LwTool){ "road", N_("Road"), "o",
    N_("Click where the road must pass, and double-click its end. It snaps to other roads unless you hold Shift."),
    &lw_drawing, &lw_kind_road, .starts_group = TRUE },
  &(const LwTool){ "town", N_("Town"), "t",
    N_("Drag round a town, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_city },
  &(const LwTool){ "street", N_("Street"), "h",
    N_("Drag along a street in a town, or click its points. It snaps to roads and streets unless you hold Shift."),
    &lw_drawing, &lw_kind_street },
  &(const LwTool){ "district", N_("District"), "i",
    N_("Drag round a park or other part of a town, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_district },
  &(const LwTool){ "building", N_("Building"), "b",
    N_("Click to place a building, or drag to where it should face. Comma and full stop turn it."),
    &lw_placing, &lw_kind_object,
    { { "kind", LW_OBJECT_BUILDING } } },
  &(const LwTool){ "marker", N_("Marker"), "<Shift>m",
    N_("Click to place a marker, and name it in the inspector. Drag to give it a direction."),
    &lw_placing, &lw_kind_object,
    { { "kind", LW_OBJECT_MARKER } } },
  &(const LwTool){ "raise", N_("Raise"), "u",
    N_("Click or drag to raise the ground. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_RAISE } }, .starts_group = TRUE },
  &(const LwTool){ "lower", N_("Lower"), "d",
    N_("Click or drag to lower the ground. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_LOWER } } },
  &(const LwTool){ "flatten", N_("Flatten"), "f",
    N_("Drag to level the ground to the height where you start. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_FLATTEN } } },
  &(const LwTool){ "smooth", N_("Smooth"), "<Shift>s",
    N_("Drag to even out the ground. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_SMOOTH } } },
  &(const LwTool){ "roughen", N_("Roughen"), "j",
    N_("Drag to make the ground bumpy. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_ROUGHEN }, { "amount", 4 } } },
  &(const LwTool){ "ramp", N_("Ramp"), "z",
    N_("Drag from one end of an even slope to the other. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_RAMP }, { "radius", 30 } } },
  &(const LwTool){ "paint", N_("Paint"), "p",
    N_("Drag to paint an ecotope. [ and ] change the radius."),
    &lw_brushing, &lw_kind_ecotope,
    { { "radius", 350 } } },
  &(const LwTool){ "cover", N_("Cover"), "<Shift>p",
    N_("Drag to paint sand, grass, rock or another cover. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_PAINT }, { "radius", 40 } } },
  &(const LwTool){ "erase", N_("Erase"), "<Shift>e",
    N_("Drag to take back earlier strokes where you pass. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_ERASE } } },
  &(const LwTool){ "tree", N_("Tree"), "<Shift>t",
    N_("Click to place one tree."),
    &lw_placing, &lw_kind_object,
    { { "kind", LW_OBJECT_TREE } }, .starts_group = TRUE },
  &(const LwTool){ "plant", N_("Plant Trees"), "<Shift>w",
    N_("Drag to plant trees. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_PLANT }, { "radius", 50 } } },
  &(const LwTool){ "fell", N_("Clear Trees"), "<Shift>d",
    N_("Drag to clear trees away. [ and ] change the radius, { and } the falloff, comma and full stop the strength."),
    &lw_brushing, &lw_kind_stroke,
    { { "tool", LW_FELL }, { "radius", 50 } } },
  &(const LwTool){ "sight", N_("Line of Sight"), "y",
    N_("Click two places that must be seen from each other."),
    &lw_drawing, &lw_kind_constraint,
    { { "type", LW_LINE_OF_SIGHT } }, .starts_group = TRUE },
  &(const LwTool){ "route", N_("Route"), "k",
    N_("Click two places that a player must be able to walk between."),
    &lw_drawing, &lw_kind_constraint,
    { { "type", LW_ROUTE } } },
  &(const LwTool){ "flat", N_("Flat Area"), "x",
    N_("Drag round an area that must stay level, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_constraint,
    { { "type", LW_FLAT } } },
  &(const LwTool){ "dungeon", N_("Dungeon"), "<Shift>g",
    N_("Click to place the entrance of a dungeon, and press Enter to open it."),
    &lw_placing, &lw_kind_dungeon },
  &(const LwTool){ "arena", N_("Arena"), "<Shift>a",
    N_("Drag round a battlefield, or click its points and then the first one again."),
    &lw_drawing, &lw_kind_arena },
  &(const LwTool){ "clear", N_("Clear Area"), "<Shift>c",
    N_("Drag round an area where nothing should be generated, or click its points."),
    &lw_drawing, &lw_kind_clear, .starts_group = TRUE },
  &(const LwTool){ "reroll", N_("Reroll"), "<Shift>r",
    N_("Drag round a region to choose among other versions of it."),
    &lw_drawing, &lw_kind_reroll },
  &(const LwTool){ "lock", N_("Lock"), "<Shift>l",
    N_("Drag round a region to keep it exactly as it is now."),
    &lw_drawing, &lw_kind_lock },
  NULL,
};
/* clang-format on */

void
lw_hand_drop (LwHand *hand)
{
  g_array_set_size (hand->points, 0);
  g_clear_pointer (&hand->held, lw_feature_unref);
  g_clear_pointer (&hand->held_pick, lw_pick_unref);
  g_clear_pointer (&hand->before, lw_world_unref);
  g_clear_pointer (&hand->ground, lw_plan_unref);
  lw_hand_forget_hover (hand);
}

void
lw_hand_forget_hover (LwHand *hand)
{
  g_clear_pointer (&hand->hovered, lw_feature_unref);
  g_clear_pointer (&hand->hovered_pick, lw_pick_unref);
}

LwVec
lw_hand_tidy (const LwHand *hand, LwVec point)
{
  double parts = hand->scale > 2 ? 1 : hand->scale > 0.2 ? 10 : 100;
  return (LwVec){ lw_number_round (point.x, parts), lw_number_round (point.y, parts) };
}
