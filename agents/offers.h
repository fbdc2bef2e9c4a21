/* Fixes that problems of many kinds have in common. Each goes to the problem added last. */
#pragma once

#include "agents/problems.h"

void lw_offer_deletion (GPtrArray *problems, const char *id);
/* For a feature outside the world: the shortest move that brings all of it in, or centres it. */
void lw_offer_move_in (GPtrArray *problems, const LwFeature *feature, LwBox world);
/* Leaves the height at a point to the generator. */
void lw_offer_free_height (GPtrArray *problems, const LwFeature *feature, guint point);
/* Gives a parameter a value. `label` is a translated format. */
void lw_offer_setting (GPtrArray *problems, const char *id, const char *param, double value,
                       const char *label, ...) G_GNUC_PRINTF (5, 6);
