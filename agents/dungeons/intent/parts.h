/* Reads a dungeon's parts, and reports on them. */
#pragma once

#include "agents/dungeons/digging/carving.h"
#include "layers/each.h"

/* Of a part with a place; one tile if it has no size. It may lie beyond the plan. */
LwRect lw_part_rect (const LwPart *part);
LwSquare lw_part_square (const LwPart *part);
/* Whether it is of this kind, and its layer is in use. */
gboolean lw_part_is_live (const LwFeature *feature, const LwPart *part, const LwPartKind *kind);
/* A new string to begin a message with, such as: Room “Crypt” at 4,5 */
char *lw_part_title (const LwPart *part);

/* Adds a fault whose message is the part's title and then `what`. A conflict offers to remove it.
 */
void lw_blame_part (LwDungeon *plan, gboolean is_conflict, guint index, const char *what);
/* Reports the parts that lie beyond the plan or under others, and the pieces that are none. */
void lw_check_parts (LwDungeon *plan);
