#include "layers/kinds/kinds.h"

static const LwChoice kinds[] = {
  { "tree", N_ ("Tree") }, { "building", N_ ("Building") }, { "marker", N_ ("Marker") }, { 0 }
};

const LwChoice lw_building_types[] = { { "house", N_ ("House") },
                                       { "shop", N_ ("Shop") },
                                       { "hall", N_ ("Hall") },
                                       { "church", N_ ("Church") },
                                       { "works", N_ ("Works") },
                                       { "warehouse", N_ ("Warehouse") },
                                       { 0 } };

#define OF_A_TREE .when = "kind", .when_choices = 1 << LW_OBJECT_TREE
#define OF_A_BUILDING .when = "kind", .when_choices = 1 << LW_OBJECT_BUILDING

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "kind", N_ ("Kind"), LW_CHOICE, .fallback = LW_OBJECT_MARKER, .help = N_ ("What stands there"),
    .choices = kinds },
  { "angle", N_ ("Angle"), LW_NUMBER, -360, 360, 0, "°",
    N_ ("The way that it faces, anticlockwise from east") },
  { "scale", N_ ("Scale"), LW_NUMBER, 0.01, 20, 1, NULL, N_ ("Times its usual size") },
  { "species", N_ ("Species"), LW_TEXT,
    .help = N_ ("The id of a species; the first one unless given"), OF_A_TREE },
  { "variant", N_ ("Variant"), LW_INTEGER, 0, 2, 0, NULL,
    N_ ("Which of the species' three shapes it has"), OF_A_TREE },
  { "type", N_ ("Type"), LW_CHOICE, .fallback = LW_HOUSE, .help = N_ ("What the building is for"),
    .choices = lw_building_types, OF_A_BUILDING },
  { "width", N_ ("Width"), LW_NUMBER, 1, 500, 12, "m", N_ ("Along its front"), OF_A_BUILDING },
  { "depth", N_ ("Depth"), LW_NUMBER, 1, 500, 9, "m", N_ ("From front to back"), OF_A_BUILDING },
  { "height", N_ ("Height"), LW_NUMBER, 1, 500, 8, "m", N_ ("To the top of its roof"),
    OF_A_BUILDING },
  { "footprint", N_ ("Footprint"), LW_TEXT, .flags = LW_PARAM_HIDDEN, OF_A_BUILDING,
    .help = N_ ("Its shape, if that is no rectangle: convex corners, as x,y in depths forward and "
                "widths to the left; then / and those of a wing") },
  { "asset", N_ ("Asset"), LW_TEXT, .help = N_ ("Its name in the game engine"),
    .flags = LW_PARAM_INERT },
  LW_SEED_PARAM,
  LW_FOLLOWS_PARAMS,
  { 0 },
};

const LwKind lw_kind_object = {
  .name = "object",
  .label = N_ ("Object"),
  .help = N_ ("A tree, building or marker that stays where it is put"),
  .layer = "edits",
  .known_by = "kind",
  .shape = LW_SHAPE_POINT,
  .fewest_points = 1,
  .colour = 0xffffff,
  .params = params,
};
