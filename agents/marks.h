/* A fingerprint of the plan for each block of the world. Where two plans have the same marks they
 * give the same tiles, so the marks tell exactly how far an edit reached. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/geometry/hash.h"

typedef struct LwMarks LwMarks;

/* `everywhere` stands for whatever bears on the whole world. */
LwMarks *lw_marks_new (LwBox world, double plan_cell, LwHash everywhere);
LwMarks *lw_marks_copy (const LwMarks *marks);
void lw_marks_free (LwMarks *marks);

/* The order in which these are added makes no difference. */
void lw_marks_add (LwMarks *marks, LwBox reach, LwHash hash);
/* For things whose order matters. Chain them all before anything else is added. */
void lw_marks_chain (LwMarks *marks, LwBox reach, LwHash hash);
/* Samples of 0 leave no mark, so that an absent grid equals an empty one. */
void lw_marks_add_grid (LwMarks *marks, const LwGrid *grid, LwHash name);
LwHash lw_marks_within (const LwMarks *marks, LwBox box);
