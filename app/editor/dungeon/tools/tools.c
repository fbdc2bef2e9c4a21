#include "app/editor/dungeon/tools/tools.h"

/* clang-format off */
#define PAINT(name, label, key, step, type, starts)                                                \
  { { name, label, key, N_ ("Drag to paint. Painted tiles stay through every reroll."),            \
      .starts_group = (starts) }, &lw_dungeon_painting, step, &lw_part_tile, type }
#define PLACE(name, label, key, hint, step, kind, starts)                                          \
  { { name, label, key, hint, .starts_group = (starts) },                                          \
    &lw_dungeon_placing, step, &lw_part_place, kind }

const LwDungeonTool lw_dungeon_tools[] = {
  { { "select", N_ ("Select"), "v",
      N_ ("Click an object or a drawn room, then drag it or press Delete. Drag elsewhere to pan.") },
    &lw_dungeon_selecting },
  { { "room", N_ ("Room"), "r", N_ ("Drag out a room’s floor. Every method builds round it.") },
    &lw_dungeon_sketching, N_ ("Draw Room"), &lw_part_room },
  { { "wall", N_ ("Wall"), "w", N_ ("Drag out a wall. No method digs through it.") },
    &lw_dungeon_sketching, N_ ("Draw Wall"), &lw_part_wall },

  PAINT ("floor", N_ ("Floor"), "1", N_ ("Paint Floor"), LW_TILE_FLOOR, TRUE),
  PAINT ("solid", N_ ("Rock"), "2", N_ ("Paint Rock"), LW_TILE_SOLID, FALSE),
  PAINT ("corridor", N_ ("Corridor"), "3", N_ ("Paint Corridor"), LW_TILE_CORRIDOR, FALSE),
  PAINT ("doorway", N_ ("Doorway"), "4", N_ ("Paint Doorway"), LW_TILE_DOOR, FALSE),
  PAINT ("water", N_ ("Water"), "5", N_ ("Paint Water"), LW_TILE_WATER, FALSE),
  PAINT ("rubble", N_ ("Rubble"), "6", N_ ("Paint Rubble"), LW_TILE_RUBBLE, FALSE),

  PLACE ("start", N_ ("Start"), "s", N_ ("Click where the player starts."),
         N_ ("Place Start"), LW_PROP_START, TRUE),
  PLACE ("goal", N_ ("Goal"), "g", N_ ("Click where the level is won."),
         N_ ("Place Goal"), LW_PROP_GOAL, FALSE),
  PLACE ("chest", N_ ("Chest"), "c", N_ ("Click to place a chest."),
         N_ ("Place Chest"), LW_PROP_CHEST, FALSE),
  PLACE ("enemy", N_ ("Enemy"), "e", N_ ("Click to place an enemy."),
         N_ ("Place Enemy"), LW_PROP_ENEMY, FALSE),
  PLACE ("gate", N_ ("Gate"), "b", N_ ("Click to bar a passage. The key with its number opens it."),
         N_ ("Place Gate"), LW_PROP_GATE, FALSE),
  PLACE ("key", N_ ("Key"), "k", N_ ("Click to place a key or a power-up."),
         N_ ("Place Key"), LW_PROP_KEY, FALSE),
  PLACE ("decoration", N_ ("Decoration"), "d", N_ ("Click to place a decoration."),
         N_ ("Place Decoration"), LW_PROP_DECORATION, FALSE),

  { { "reroll", N_ ("Reroll"), "<Shift>r",
      N_ ("Drag over tiles, or click a room, to dig there anew. Your edits stay."),
      .starts_group = TRUE },
    &lw_dungeon_rerolling, N_ ("Reroll"), &lw_part_reroll },
  { { "lock", N_ ("Lock"), "<Shift>l",
      N_ ("Drag over tiles, or click a room, to keep them and their objects as they are.") },
    &lw_dungeon_locking, N_ ("Lock"), &lw_part_lock },
  { { "unlock", N_ ("Unlock"), "<Shift>u", N_ ("Click a lock, or drag over several, to remove it.") },
    &lw_dungeon_unlocking, N_ ("Unlock"), &lw_part_lock },
  { { "erase", N_ ("Erase"), "<Shift>e",
      N_ ("Drag over painted tiles and placed objects, or click a room, wall or reroll.") },
    &lw_dungeon_erasing, N_ ("Erase Edits") },
  { { "piece", N_ ("Cut a Piece"), "p",
      N_ ("Click a room, or drag over it and its walls, to add it to the kit.") },
    &lw_dungeon_cutting, N_ ("Cut Piece"), &lw_part_piece },
  { { 0 } },
};
/* clang-format on */

gboolean
lw_dungeon_hand_press (LwDungeonHand *hand)
{
  return hand->over_plan
         && lw_dungeon_session_may_edit (hand->session,
                                         lw_dungeon_layer_of (hand->session->tool->kind));
}

void
lw_dungeon_hand_commit (LwDungeonHand *hand, LwFeature *feature, const LwPart *selected)
{
  LwDungeonSession *session = hand->session;
  lw_dungeon_session_warn_if_unused (session, lw_dungeon_layer_of (session->tool->kind));
  lw_dungeon_session_commit (session, _ (session->tool->step), NULL, feature, selected);
}

void
lw_dungeon_hand_drop (LwDungeonHand *hand)
{
  hand->down = hand->dragged = FALSE;
  g_clear_pointer (&hand->swept, g_free);
  g_clear_pointer (&hand->moved, lw_part_unref);
  lw_dungeon_session_set_draft (hand->session, NULL);
}
