/* The objects that the designer placed, and the areas that were cleared.
 *
 * Their claims are kept apart from the plan's, in plan->edits. A stage first generates as if there
 * were none, and then gives way only where it runs into one. So pinning or deleting a house leaves
 * every other house as it was. */
#pragma once

#include "agents/forests/trees.h"

/* Sets plan->edits and plan->objects, and marks their ground. */
void lw_claim_edits (const LwRun *run, LwPlan *plan);
/* Once the ground is finished: builds the placed buildings, and hands the claims on to the plan. */
void lw_place_objects (LwPlan *plan);
/* Reports the objects that stand in water, on a road or in a view, and edits that follow nothing.
 */
void lw_check_objects (LwPlan *plan);
/* The same for the place of one object or dungeon's entrance. Returns whether it stands well. */
gboolean lw_check_place (LwPlan *plan, const LwFeature *feature);
/* Appends the LwTree of those placed in the box, which leaves out its north and east edges. */
void lw_placed_trees (const LwPlan *plan, LwBox box, GArray *trees);

/* New objects, without ids, that stand exactly where and as the generated ones did. */
LwFeature *lw_object_from_building (const LwBuilding *building);
LwFeature *lw_object_from_tree (const LwTree *tree);
/* With a new outline, and no floor yet. FALSE if the object is no building. */
gboolean lw_object_to_building (const LwFeature *object, LwBuilding *building);
/* A building's new footprint; NULL for any other object. */
LwLine *lw_object_outline (const LwFeature *object);
