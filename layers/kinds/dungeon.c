#include "layers/kinds/dungeon.h"

#include "layers/kinds/gates.h"

static const LwChoice methods[] = { { "bsp", N_ ("Space partitioning") },
                                    { "digger", N_ ("Blind digger") },
                                    { "lookahead", N_ ("Look-ahead digger") },
                                    { "caves", N_ ("Caves") },
                                    { "kit", N_ ("Kit of rooms") },
                                    { 0 } };

const LwChoice lw_tile_types[] = { { "solid", N_ ("Rock") },
                                   { "floor", N_ ("Floor") },
                                   { "corridor", N_ ("Corridor") },
                                   { "door", N_ ("Doorway") },
                                   { "water", N_ ("Shallow water") },
                                   { "rubble", N_ ("Rubble") },
                                   { 0 } };

const LwChoice lw_prop_kinds[] = {
  { "start", N_ ("Start") },           { "goal", N_ ("Goal") },       { "chest", N_ ("Chest") },
  { "enemy", N_ ("Enemy") },           { "gate", N_ ("Gate") },       { "key", N_ ("Key") },
  { "decoration", N_ ("Decoration") }, { "nothing", N_ ("Nothing") }, { 0 }
};

const LwChoice lw_barriers[] = { { "door", N_ ("Locked door") },
                                 { "water", N_ ("Deep water") },
                                 { "wall", N_ ("Cracked wall") },
                                 { "chasm", N_ ("Chasm") },
                                 { 0 } };

const LwChoice lw_decors[] = {
  { "torch", N_ ("Torch") },         { "barrel", N_ ("Barrel") },   { "crate", N_ ("Crate") },
  { "bones", N_ ("Bones") },         { "statue", N_ ("Statue") },   { "rug", N_ ("Rug") },
  { "mushrooms", N_ ("Mushrooms") }, { "crystal", N_ ("Crystal") }, { 0 }
};

/* clang-format off */
#define AT_A_TILE                                                                                  \
  { "x", N_ ("Column"), LW_INTEGER, 0, LW_LARGEST_DUNGEON - 1, 0, NULL, N_ ("From the left") },    \
  { "y", N_ ("Row"), LW_INTEGER, 0, LW_LARGEST_DUNGEON - 1, 0, NULL, N_ ("From the top") }
#define OVER_TILES                                                                                 \
  AT_A_TILE,                                                                                       \
  { "width", N_ ("Width"), LW_INTEGER, 1, LW_LARGEST_DUNGEON, 1, NULL, N_ ("In tiles") },          \
  { "height", N_ ("Height"), LW_INTEGER, 1, LW_LARGEST_DUNGEON, 1, NULL, N_ ("In tiles") }
#define OF_KINDS(bits) .when = "kind", .when_choices = (bits)
/* clang-format on */

static const LwParam room_params[] = { LW_NAME_PARAM, OVER_TILES, { 0 } };
static const LwParam wall_params[] = { OVER_TILES, { 0 } };
static const LwParam reroll_params[] = { OVER_TILES, LW_SEED_PARAM, { 0 } };
static const LwParam design_params[] = { LW_DESIGN_PARAMS, { 0 } };

static const LwParam tile_params[] = {
  AT_A_TILE,
  { "type", N_ ("Type"), LW_CHOICE, .fallback = LW_TILE_FLOOR, .help = N_ ("What it is made of"),
    .choices = lw_tile_types },
  { 0 },
};

static const LwParam place_params[] = {
  LW_NAME_PARAM,
  { "kind", N_ ("Kind"), LW_CHOICE, .fallback = LW_PROP_CHEST, .help = N_ ("What stands there"),
    .choices = lw_prop_kinds },
  AT_A_TILE,
  { "level", N_ ("Level"), LW_INTEGER, 1, LW_HARDEST_LEVEL, 1, NULL,
    N_ ("How hard an enemy is, or how rich a chest"),
    OF_KINDS (1 << LW_PROP_CHEST | 1 << LW_PROP_ENEMY) },
  { "lock", N_ ("Lock"), LW_INTEGER, 1, LW_MOST_GATES, 1, NULL,
    N_ ("A key opens the gates with the same number"),
    OF_KINDS (1 << LW_PROP_GATE | 1 << LW_PROP_KEY) },
  { "barrier", N_ ("Barrier"), LW_CHOICE, .fallback = LW_BARRIER_DOOR,
    .help = N_ ("What the gate is, or what the key gets past"), .choices = lw_barriers,
    OF_KINDS (1 << LW_PROP_GATE | 1 << LW_PROP_KEY) },
  { "decor", N_ ("Type"), LW_CHOICE, .fallback = LW_DECOR_TORCH,
    .help = N_ ("Which decoration it is"), .choices = lw_decors,
    OF_KINDS (1 << LW_PROP_DECORATION) },
  { 0 },
};

static const LwParam lock_params[] = {
  OVER_TILES,
  { "tiles", N_ ("Tiles"), LW_TEXT, .help = N_ ("Its rows, with spaces between them"),
    .flags = LW_PARAM_HIDDEN },
  { "objects", N_ ("Objects"), LW_TEXT, .help = N_ ("What stands in it"),
    .flags = LW_PARAM_HIDDEN },
  { 0 },
};

static const LwParam piece_params[] = {
  { "name", N_ ("Name"), LW_TEXT, .help = N_ ("What it is called") },
  { "rows", N_ ("Rows"), LW_TEXT,
    .help = N_ ("Its tiles and walls, with spaces between the rows and + for each door") },
  { "weight", N_ ("Weight"), LW_NUMBER, 0, 100, 1, NULL, N_ ("How often it is chosen") },
  { 0 },
};

const LwPartKind lw_part_room = { "room", N_ ("Room"), N_ ("A room that every method builds round"),
                                  room_params };
const LwPartKind lw_part_wall = { "wall", N_ ("Wall"), N_ ("Rock that no method digs"),
                                  wall_params };
const LwPartKind lw_part_tile = { "tile", N_ ("Tile"), N_ ("A painted tile"), tile_params };
const LwPartKind lw_part_place = { "place", N_ ("Object"),
                                   N_ ("An object that stays where it is put"), place_params };
const LwPartKind lw_part_reroll = { "reroll", N_ ("Reroll"),
                                    N_ ("Tiles that are dug from another seed"), reroll_params };
const LwPartKind lw_part_lock = { "lock", N_ ("Lock"),
                                  N_ ("Tiles and objects that are baked into the file"),
                                  lock_params };
const LwPartKind lw_part_piece = { "piece", N_ ("Piece"), N_ ("A room that extends the kit"),
                                   piece_params };
const LwPartKind lw_part_design = { "design", N_ ("Design"), N_ ("What the search for gates found"),
                                    design_params };

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "method", N_ ("Method"), LW_CHOICE, .fallback = LW_BSP, .help = N_ ("How it is dug"),
    .choices = methods },
  { "columns", N_ ("Columns"), LW_INTEGER, 16, LW_LARGEST_DUNGEON, 64, NULL, N_ ("Tiles across") },
  { "rows", N_ ("Rows"), LW_INTEGER, 16, LW_LARGEST_DUNGEON, 64, NULL, N_ ("Tiles down") },
  LW_GATES_PARAMS,
  { "path", N_ ("Path"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Lay a path from its entrance to the nearest road") },
  LW_SEED_PARAM,
  { "use-sketch", N_ ("Rooms and walls"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Use its layer of drawn rooms and walls"), .flags = LW_PARAM_HIDDEN },
  { "use-tiles", N_ ("Painted tiles"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Use its layer of painted tiles"), .flags = LW_PARAM_HIDDEN },
  { "use-objects", N_ ("Placed objects"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Use its layer of placed objects"), .flags = LW_PARAM_HIDDEN },
  { "use-regions", N_ ("Rerolls and locks"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Use its layer of rerolls and locks"), .flags = LW_PARAM_HIDDEN },
  { "locked-layers", N_ ("Locked layers"), LW_INTEGER, 0, 15, 0, NULL,
    N_ ("Those of the four that are guarded from the tools, a bit for each"),
    LW_PARAM_HIDDEN | LW_PARAM_INERT },
  { 0 },
};

const LwKind lw_kind_dungeon = {
  .name = "dungeon",
  .label = N_ ("Dungeon"),
  .help = N_ ("The entrance of a level made of tiles"),
  .layer = "play",
  .shape = LW_SHAPE_POINT,
  .fewest_points = 1,
  .colour = 0xc061cb,
  .params = params,
  .parts = (const LwPartKind *const[]){ &lw_part_room, &lw_part_wall, &lw_part_tile, &lw_part_place,
                                        &lw_part_reroll, &lw_part_lock, &lw_part_piece,
                                        &lw_part_design, NULL },
};
