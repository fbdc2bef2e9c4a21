/* The hand edits of a dungeon, as changes to a copy of its feature. */
#pragma once

#include "agents/dungeons/squares.h"

/* In the order of the bits of "locked-layers". */
typedef enum
{
  LW_SKETCH_LAYER,
  LW_TILES_LAYER,
  LW_OBJECTS_LAYER,
  LW_REGIONS_LAYER,
  LW_DUNGEON_LAYERS,
  LW_ON_NO_LAYER = LW_DUNGEON_LAYERS
} LwDungeonLayer;

/* The switch that takes a layer out of the plan. Its label is the layer's name. */
const LwParam *lw_dungeon_layer_switch (LwDungeonLayer layer);
gboolean lw_dungeon_layer_is_used (const LwFeature *feature, LwDungeonLayer layer);
gboolean lw_dungeon_layer_is_locked (const LwFeature *feature, LwDungeonLayer layer);
LwDungeonLayer lw_dungeon_layer_of (const LwPartKind *kind);

/* For parts that are on a layer. One that has no size covers a tile. */
LwRect lw_edit_rect (const LwPart *part);
void lw_edit_set_rect (LwPart *part, LwRect rect);
LwPart *lw_edit_new (const LwPartKind *kind, LwRect rect);
gboolean lw_edit_covers (const LwPart *part, LwSquare at);
/* The last of a kind that covers a tile, or NULL. */
const LwPart *lw_edit_at (const LwFeature *feature, const LwPartKind *kind, LwSquare at);

/* A new <place> that would put the same object there. */
LwPart *lw_edit_from_prop (const LwProp *prop);
LwProp lw_edit_to_prop (const LwPart *place);
/* What to call an object, such as "Enemy, level 3". A new string. */
char *lw_prop_caption (const LwProp *prop);

/* These take a mask with a byte for each of LW_LARGEST_DUNGEON² tiles, row by row. */
void lw_edits_paint (LwFeature *feature, const guint8 *mask, LwTileType type);
/* Removes the parts of a kind whose tile is in the mask. FALSE if there are none. */
gboolean lw_edits_erase (LwFeature *feature, const guint8 *mask, const LwPartKind *kind);

/* Adds a <place>, instead of any on its tile and of any other start or goal. */
void lw_edits_place (LwFeature *feature, const LwPart *place);
/* In both, an `old` part that the feature does not hold stands for a generated object, whose tile
 * is then kept empty. The first is FALSE, and changes nothing, if a placed object is in the way. */
gboolean lw_edits_replace (LwFeature *feature, const LwPart *old, const LwPart *part);
void lw_edits_remove (LwFeature *feature, const LwPart *old);

/* A copy of an older plan with the feature's tiles and objects laid on it, to show until its own
 * plan is made. */
LwDungeon *lw_edits_preview (const LwDungeon *plan, const LwFeature *feature);
