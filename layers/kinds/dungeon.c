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
#define OF_METHODS(bits) .when = "method", .when_choices = (bits)
#define WITH_ROOMS OF_METHODS (1 << LW_BSP | 1 << LW_DIGGER | 1 << LW_LOOKAHEAD)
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
  { "rooms", N_ ("Rooms"), LW_TEXT, .help = N_ ("The rooms that lie in it, wholly or in part"),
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
  { "smallest-room", N_ ("Smallest room"), LW_INTEGER, 3, 24, 4, NULL, N_ ("Tiles along a side"),
    WITH_ROOMS },
  { "largest-room", N_ ("Largest room"), LW_INTEGER, 3, 32, 11, NULL, N_ ("Tiles along a side"),
    WITH_ROOMS },
  { "room-gap", N_ ("Gap"), LW_INTEGER, 1, 12, 3, NULL,
    N_ ("The fewest tiles of rock between two rooms"), OF_METHODS (1 << LW_BSP) },
  { "evenness", N_ ("Evenness"), LW_NUMBER, 0, 1, 0.2, NULL,
    N_ ("From cuts anywhere to cuts in the middle"), OF_METHODS (1 << LW_BSP) },
  { "coverage", N_ ("Coverage"), LW_NUMBER, 0.1, 0.6, 0.35, NULL,
    N_ ("The share of the plan that it digs before it may stop"), OF_METHODS (1 << LW_DIGGER) },
  { "turn-rise", N_ ("Turning"), LW_NUMBER, 0, 1, 0.05, NULL,
    N_ ("How much likelier a turn becomes with each tile"), OF_METHODS (1 << LW_DIGGER) },
  { "room-rise", N_ ("Room making"), LW_NUMBER, 0, 1, 0.02, NULL,
    N_ ("How much likelier a room becomes with each tile"), OF_METHODS (1 << LW_DIGGER) },
  { "longest-corridor", N_ ("Longest corridor"), LW_INTEGER, 3, 32, 8, NULL,
    N_ ("Tiles in a straight line"), OF_METHODS (1 << LW_LOOKAHEAD) },
  { "room-chance", N_ ("Rooms"), LW_NUMBER, 0, 1, 0.6, NULL,
    N_ ("The chance that it looks for space for a room after each corridor"),
    OF_METHODS (1 << LW_LOOKAHEAD) },
  LW_AUTOMATON_PARAMS (OF_METHODS (1 << LW_CAVES)),
  { "corridors", N_ ("Corridors"), LW_NUMBER, 0, 1, 0.5, NULL,
    N_ ("The chance that a room's door leads to a corridor, and not straight to a room"),
    OF_METHODS (1 << LW_KIT) },
  { "caps", N_ ("Caps"), LW_NUMBER, 0, 1, 0.6, NULL,
    N_ ("The chance that a spare door gets a small room; otherwise it is walled up"),
    OF_METHODS (1 << LW_KIT) },
  { "built-in-pieces", N_ ("Built-in pieces"), LW_SWITCH, .fallback = 1,
    .help = N_ ("Use the built-in kit as well as the dungeon's own pieces"),
    OF_METHODS (1 << LW_KIT) },
  { "loops", N_ ("Loops"), LW_NUMBER, 0, 1, 0.35, NULL, N_ ("How many short cuts are added") },
  { "side-areas", N_ ("Side areas"), LW_INTEGER, 0, 64, LW_AUTOMATIC, NULL,
    N_ ("Optional rooms with richer chests; by the plan's size unless given"), .usual = 3 },
  { "chests", N_ ("Chests"), LW_NUMBER, 0, 1, 0.55, NULL,
    N_ ("The share of dead ends that hold one") },
  { "enemies", N_ ("Enemies"), LW_NUMBER, 0, 1, 0.4, NULL, N_ ("From none to a crowd") },
  { "decoration", N_ ("Decoration"), LW_NUMBER, 0, 1, 0.5, NULL, N_ ("From bare to cluttered") },
  { "hardest-enemy", N_ ("Hardest enemy"), LW_INTEGER, 1, LW_HARDEST_LEVEL, LW_HARDEST_LEVEL, NULL,
    N_ ("The level that enemies have risen to at the goal"), LW_PARAM_AGENT },
  { "safe-distance", N_ ("Safe distance"), LW_INTEGER, 0, 100, 10, NULL,
    N_ ("No enemy is this few steps from the start"), LW_PARAM_AGENT },
  { "goal-distance", N_ ("Goal distance"), LW_NUMBER, 0.1, 1, 1, NULL,
    N_ ("How far the goal is from the start, as a share of the longest walk"), LW_PARAM_AGENT },
  { "pools", N_ ("Pools"), LW_NUMBER, 0, 1, 0.4, NULL, N_ ("How much shallow water there is"),
    LW_PARAM_AGENT, OF_METHODS ((1 << LW_KIT) - 1) },
  { "rubble", N_ ("Rubble"), LW_NUMBER, 0, 1, 0.4, NULL, N_ ("How much of the roof has fallen"),
    LW_PARAM_AGENT },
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
