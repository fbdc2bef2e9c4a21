/* What an arena holds in the document: the layout that was chosen for it, in world metres. */
#pragma once

#include "layers/feature.h"

#define LW_MOST_PLAYERS 4
#define LW_MOST_SOURCES 6 /* of one resource, for each player */
#define LW_MOST_FORMATIONS 24

/* The first says what the others were searched for. Without it they are the designer's own. */
extern const LwPartKind lw_part_layout, lw_part_base, lw_part_resource, lw_part_rock;

typedef enum
{
  LW_MINERALS,
  LW_GAS,
  LW_RESOURCE_TYPES
} LwResourceType;
/* Each name is also that of the arena's parameter for how many there are. */
extern const LwChoice lw_resource_types[];

/* Of a base or a resource. Places are kept to the centimetre. */
LwVec lw_part_place_get (const LwPart *part);
void lw_part_place_set (LwPart *part, LwVec at);
LwVec lw_arena_round (LwVec at);
/* A rock's new spine; NULL unless it is one or more points. */
LwLine *lw_part_spine_get (const LwPart *part);
void lw_part_spine_set (LwPart *part, const LwLine *spine);

/* Whether its parts are a whole layout, for the settings that it has now. */
gboolean lw_arena_has_layout (const LwFeature *arena);
/* Whether a search must keep this base. So it must one that was typed without a whole layout. */
gboolean lw_arena_keeps_base (const LwFeature *arena, const LwPart *base);

/* These change a copy of an arena. The first leaves only the bases that a search must keep. */
void lw_arena_forget_layout (LwFeature *arena);
/* Says that its parts are a layout for its present settings and outline. */
void lw_arena_seal_layout (LwFeature *arena);
/* A new copy, if the outline has changed since it was sealed; otherwise NULL. If it was moved as a
 * whole, the copy's parts have moved with it. */
LwFeature *lw_arena_follow_outline (const LwFeature *arena);
