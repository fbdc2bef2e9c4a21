/* Repairs a plan after something has been laid over it, as near to that place as it can. */
#pragma once

#include "agents/dungeons/digging/pockets.h"

typedef struct
{
  LwDungeon *plan;
  LwDungeon *before;
  LwTunneller *tunneller;
  LwRect within; /* nothing is filled outside it, and as little as possible is dug */
} LwMending;

/* Call it before the change. It borrows the plan. */
LwMending *lw_mending_begin (LwDungeon *plan, LwRect within, LwHash seed);
void lw_mending_free (LwMending *mending);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwMending, lw_mending_free)

/* Takes away as little of a generated room as keeps it out of `rect`; all of it if what is left
 * would be no room. Returns whether there is still a room at that index. */
gboolean lw_cut_room (LwDungeon *plan, guint index, LwRect rect);
/* Does that to all that touch a new room, and fills it and its walls with rock. */
void lw_make_way (LwDungeon *plan, LwRect room);

/* Digs on from a dead end in `rect` to the floor outside it, if that is near. */
void lw_mending_lead_out (LwMending *mending, LwSquare end, LwRect rect);
/* Leads the corridors that have been cut short near `rect` into its floor, if the way is no more
 * than `slack` tiles longer than that to its edge. */
void lw_mending_lead_into (LwMending *mending, LwRect rect, int slack);
/* Joins all the floor. If it `prunes`, corridors that are still cut short are then filled. */
void lw_mending_finish (LwMending *mending, gboolean prunes);
