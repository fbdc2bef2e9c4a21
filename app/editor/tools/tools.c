#include "app/editor/tools/tools.h"

#include "layers/number.h"

static const LwTool selector = { "select",
                                 N_("Select"), "v",
                                     N_("Click to select. Drag a line or a point; drag a small dot to add a point; right-click a point to remove it."),
                                         &lw_selecting };
static const LwTool coast = {
  "coast",
  N_("Coast"), "c",
      N_("Drag to draw a coast, or click its points and then the first one again."), &lw_drawing,
          &lw_kind_coast, .starts_group = TRUE };
static const LwTool
    mountains = { "mountains",
                  N_("Mountains"),
                      "m",
                      N_("Drag along the ridge, or click its points and double-click the last."),
                          &lw_drawing,
                          &lw_kind_mountains };
static const LwTool
    ecotope = {
      "ecotope",
      N_("Ecotope"),
          "e",
          N_("Drag round an area of hills, desert or other country, or click its points."),
              &lw_drawing,
              &lw_kind_ecotope };
static const LwTool
    river = { "river",
              N_("River"),
                  "r",
                  N_("Drag along the river, or click its points and double-click the last."),
                      &lw_drawing,
                      &lw_kind_river };
static const LwTool
    lake = { "lake",
             N_("Lake"),
                 "l",
                 N_("Drag round a lake, or click its points and then the first one again."),
                     &lw_drawing,
                     &lw_kind_lake };
static const LwTool
    forest = { "forest",
               N_("Forest"),
                   "w",
                   N_("Drag round a forest, or click its points and then the first one again."),
                       &lw_drawing,
                       &lw_kind_forest };
static const LwTool road = { "road",
                             N_("Road"), "o",
                                 N_("Click where the road must pass, and double-click its end. It snaps to other roads unless you hold Shift."),
                                     &lw_drawing, &lw_kind_road, .starts_group = TRUE };
static const LwTool
    town = { "town",
             N_("Town"),
                 "t",
                 N_("Drag round a town, or click its points and then the first one again."),
                     &lw_drawing,
                     &lw_kind_city };
static const LwTool street = { "street",
                               N_("Street"), "h",
                                   N_("Drag along a street in a town, or click its points. It snaps to roads and streets unless you hold Shift."),
                                       &lw_drawing, &lw_kind_street };
static const LwTool district = { "district",
                                 N_("District"), "i",
                                     N_("Drag round a park or other part of a town, or click its points and then the first one again."),
                                         &lw_drawing, &lw_kind_district };
static const LwTool sight = {
  "sight",     N_("Line of Sight"),
                   "y",         N_("Click two places that must be seen from each other."),
                                    &lw_drawing, &lw_kind_constraint,
                                    "type",      LW_LINE_OF_SIGHT,
                                    TRUE };
static const LwTool route = {
  "route",     N_("Route"),
                   "k",         N_("Click two places that a player must be able to walk between."),
                                    &lw_drawing, &lw_kind_constraint,
                                    "type",      LW_ROUTE };
static const LwTool flat = { "flat",
                             N_("Flat Area"), "x",
                                 N_("Drag round an area that must stay level, or click its points and then the first one again."),
                                     &lw_drawing, &lw_kind_constraint, "type", LW_FLAT };
static const LwTool paint = {
  "paint",      N_("Paint"),
                    "p",          N_("Drag to paint an ecotope. [ and ] change the radius."),
                                      &lw_brushing, &lw_kind_ecotope,
                                      "radius",     350,
                                      TRUE };
static const LwTool
    raise_ground = { "raise",
                     N_("Raise"),
                         "u",
                         N_("Click or drag to raise the ground. [ and ] change the radius."),
                             &lw_brushing,
                             &lw_kind_stroke,
                             "tool",
                             LW_RAISE };
static const LwTool
    lower_ground = { "lower",
                     N_("Lower"),
                         "d",
                         N_("Click or drag to lower the ground. [ and ] change the radius."),
                             &lw_brushing,
                             &lw_kind_stroke,
                             "tool",
                             LW_LOWER };
static const LwTool flatten = {
  "flatten",
  N_("Flatten"), "f",
      N_("Drag to level the ground to the height where you start. [ and ] change the radius."),
          &lw_brushing, &lw_kind_stroke, "tool", LW_FLATTEN };

const LwTool *const lw_tools[] = { &selector, &coast,  &mountains, &river,        &lake,
                                   &ecotope,  &forest, &road,      &town,         &street,
                                   &district, &paint,  &flatten,   &raise_ground, &lower_ground,
                                   &sight,    &route,  &flat,      NULL };

void
lw_hand_drop (LwHand *hand)
{
  g_array_set_size (hand->points, 0);
  g_clear_pointer (&hand->held, lw_feature_unref);
}

LwVec
lw_hand_tidy (const LwHand *hand, LwVec point)
{
  double parts = hand->scale > 2 ? 1 : hand->scale > 0.2 ? 10 : 100;
  return (LwVec){ lw_number_round (point.x, parts), lw_number_round (point.y, parts) };
}
