#include "agents/arenas/stored.h"

#include "agents/arenas/layout.h"
#include "layers/each.h"

static gboolean
is_among (const int *parts, int index)
{
  for (int player = 0; player < LW_MOST_PLAYERS; player++)
    if (parts[player] == index)
      return TRUE;
  return FALSE;
}

/* Bases first take the players that they name, and the rest take whoever is left. */
int
lw_arena_find_bases (const LwFeature *feature, gboolean only_kept, int parts[LW_MOST_PLAYERS])
{
  int players = lw_get_int (&feature->settings, "players");
  for (int player = 0; player < LW_MOST_PLAYERS; player++)
    parts[player] = LW_NO_PART;
  for (int pass = 0; pass < 2; pass++)
    LW_FOR_EACH (const LwPart, part, feature->parts)
      {
        if (part->kind != &lw_part_base || is_among (parts, (int) part_index)
            || (only_kept && !lw_arena_keeps_base (feature, part)))
          continue;
        int player = 0;
        while (player < players
               && (parts[player] != LW_NO_PART
                   || (pass == 0 && lw_get (&part->settings, "player") != player + 1)))
          player++;
        if (player < players)
          parts[player] = (int) part_index;
        else if (pass == 1)
          return (int) part_index;
      }
  return LW_NO_PART;
}

LwLayout *
lw_arena_stored_layout (const LwArenaGround *ground)
{
  const LwFeature *feature = ground->feature;
  if (!lw_arena_has_layout (feature))
    return NULL;
  LwLayout *layout = lw_layout_new (ground);
  int bases[LW_MOST_PLAYERS];
  lw_arena_find_bases (feature, FALSE, bases);
  for (int player = 0; player < layout->players; player++)
    {
      const LwPart *base = feature->parts->pdata[bases[player]];
      layout->bases[player] =
          (LwArenaBase){ lw_part_place_get (base), lw_arena_keeps_base (feature, base) };
    }
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      LwLine *spine = part->kind == &lw_part_rock ? lw_part_spine_get (part) : NULL;
      if (spine)
        g_ptr_array_add (layout->rocks, spine);
      if (part->kind == &lw_part_resource)
        g_array_append_vals (
            layout->resources,
            &(LwResource){ lw_part_place_get (part), lw_get_int (&part->settings, "type") }, 1);
    }
  lw_layout_measure (layout, ground);
  return layout;
}

/* A pinned base keeps its element, and so whatever else the designer wrote there. */
void
lw_arena_store (LwFeature *feature, const LwLayout *layout)
{
  int bases[LW_MOST_PLAYERS];
  lw_arena_forget_layout (feature);
  lw_arena_find_bases (feature, FALSE, bases);
  for (int player = 0; player < layout->players; player++)
    {
      LwPart *base = bases[player] == LW_NO_PART
                         ? lw_feature_add_part (feature, lw_part_new (&lw_part_base))
                         : lw_feature_edit_part (feature, (guint) bases[player]);
      lw_set (&base->settings, "player", player + 1);
      lw_set (&base->settings, "pinned", layout->bases[player].pinned ? TRUE : LW_AUTOMATIC);
      lw_part_place_set (base, layout->bases[player].at);
    }
  for (guint n = 0; n < layout->resources->len; n++)
    {
      const LwResource *resource = &g_array_index (layout->resources, LwResource, n);
      LwPart *part = lw_feature_add_part (feature, lw_part_new (&lw_part_resource));
      lw_set (&part->settings, "type", resource->type);
      lw_part_place_set (part, resource->at);
    }
  LW_FOR_EACH (const LwLine, spine, layout->rocks)
    lw_part_spine_set (lw_feature_add_part (feature, lw_part_new (&lw_part_rock)), spine);
  lw_arena_seal_layout (feature);
}

static LwPart *
edit_base (LwFeature *feature, int player)
{
  int bases[LW_MOST_PLAYERS];
  lw_arena_find_bases (feature, FALSE, bases);
  g_return_val_if_fail (player >= 0 && player < LW_MOST_PLAYERS && bases[player] != LW_NO_PART,
                        NULL);
  LwPart *base = lw_feature_edit_part (feature, (guint) bases[player]);
  lw_set (&base->settings, "player", player + 1);
  return base;
}

void
lw_arena_move_base (LwFeature *feature, int player, LwVec to)
{
  LwPart *base = edit_base (feature, player);
  if (base)
    lw_part_place_set (base, to);
  lw_arena_pin_base (feature, player, TRUE);
}

void
lw_arena_pin_base (LwFeature *feature, int player, gboolean pinned)
{
  LwPart *base = edit_base (feature, player);
  if (base)
    lw_set (&base->settings, "pinned", pinned ? TRUE : LW_AUTOMATIC);
}

void
lw_arena_move_resource (LwFeature *feature, guint index, LwVec to)
{
  for (guint n = 0; n < feature->parts->len; n++)
    if (((const LwPart *) feature->parts->pdata[n])->kind == &lw_part_resource && index-- == 0)
      {
        lw_part_place_set (lw_feature_edit_part (feature, n), to);
        return;
      }
}
