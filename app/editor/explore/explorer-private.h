/* What the files of the explorer share. */
#pragma once

#include "app/editor/explore/errand.h"
#include "app/editor/explore/explorer.h"

/* The design of a subject, which is made and remembered if it is new. That one has the `known`
 * series, and in place of each that is NULL, the present design's if it holds or else a new one. */
LwDesign *lw_explorer_design (LwExplorer *self, const LwSubject *subject,
                              LwSeries *const known[LW_RANGES]);
/* Reads the topic again. */
void lw_explorer_follow (LwExplorer *self);
/* Gives every idle worker its next errand, and emits "changed". */
void lw_explorer_go_on (LwExplorer *self);
void lw_explorer_publish_notes (LwExplorer *self);

void lw_explorer_start_adoption (LwExplorer *self);
void lw_explorer_drop_adoption (LwExplorer *self);
