/* Turns an edit of a generated thing into features of the document. The thing becomes the
 * designer's own and its old place is cleared, so the edit does not depend on its being generated
 * again. */
#pragma once

#include "agents/edits/picking.h"

/* A new array of the features that make the pick into `as`: its own feature, changed or not, or
 * NULL to delete it. That one comes last. A feature with the id of the pick's source replaces the
 * source; the rest are to be added. */
GPtrArray *lw_adopt (const LwPick *pick, const LwFeature *as);

/* A new string: the id that it will have, unless that is taken. It comes from where the thing was
 * found, so it stays the same while that is dragged. */
char *lw_adopted_id (const LwPick *pick);

/* A new pick of a bridge as it is once adopted. It is no feature of its own, so this is how it
 * stays selected. */
LwPick *lw_adopted_bridge (const LwPick *pick, const LwFeature *as, const LwFeature *road);

/* A new reroll of an outline's buildings alone. */
LwFeature *lw_reroll_of_district (const LwLine *outline);

/* These change a copy. Heights stay with their points. */
void lw_feature_shift (LwFeature *feature, LwVec shift);
/* Anticlockwise about its middle. An object turns on the spot. */
void lw_feature_turn (LwFeature *feature, double degrees);
