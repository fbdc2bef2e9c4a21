/* The ways to dig. Each is one file in this folder and one entry in lw_digging_methods. A method is
 * given a plan of any size that is all rock, and reads its parameters from the plan's feature. */
#pragma once

#include "agents/dungeons/dice.h"
#include "agents/dungeons/digging/carving.h"

typedef struct
{
  /* With its loops. What it leaves apart is joined afterwards. */
  void (*dig) (LwDungeon *plan, LwHash seed);
  /* Digs a rectangle anew so that it runs on from the tiles round it; or NULL. */
  void (*blend) (LwDungeon *plan, LwRect rect, LwHash seed);
  gboolean is_rough;  /* natural rock, with no rooms */
  gboolean is_pieced; /* its rooms have shapes of their own, which are not to be cut into */
} LwDiggingMethod;

extern const LwDiggingMethod lw_method_bsp, lw_method_digger, lw_method_lookahead, lw_method_caves,
    lw_method_kit;

const LwDiggingMethod *lw_digging_method (const LwFeature *feature);

/* A new plan of 5 by 5 tiles or more, as the feature's method digs it with no regard to the
 * designer's parts: joined up and weathered, and with its share of the side areas. */
LwDungeon *lw_dig_by_method (const LwFeature *feature, int columns, int rows, LwHash seed);

/* The range of a room's sides that the feature asks for, or as near as fits the plan. */
void lw_room_sides (const LwDungeon *plan, int *least, int *most);
