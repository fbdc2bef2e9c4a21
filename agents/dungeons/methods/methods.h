/* The ways to dig. Each is one file in this folder and one entry in lw_digging_methods. A method is
 * given a plan of any size that is all rock, and reads its parameters from the plan's feature. */
#pragma once

#include "agents/dungeons/dice.h"
#include "agents/dungeons/digging/carving.h"

typedef struct
{
  /* What it leaves apart is joined afterwards. */
  void (*dig) (LwDungeon *plan, LwHash seed);
  /* Digs a rectangle anew so that it runs on from the tiles round it; or NULL. */
  void (*blend) (LwDungeon *plan, LwRect rect, LwHash seed);
  gboolean is_rough;    /* natural rock, with no rooms */
  gboolean is_finished; /* it makes its own loops, pools and niches */
} LwDiggingMethod;

extern const LwDiggingMethod lw_method_bsp, lw_method_digger, lw_method_lookahead, lw_method_caves,
    lw_method_kit;

const LwDiggingMethod *lw_digging_method (const LwFeature *feature);

/* The range of a room's sides that the feature asks for, or as near as fits the plan. */
void lw_room_sides (const LwDungeon *plan, int *least, int *most);
