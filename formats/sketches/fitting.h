/* Where a drawing goes in a world. Its shapes always keep their proportions. */
#pragma once

#include "formats/sketches/drawing.h"

typedef enum
{
  LW_PLACE_AUTOMATICALLY, /* a page fills the world; a survey keeps its true size if it can */
  LW_PLACE_TO_FILL,       /* the shapes fill the world, but for a margin */
  LW_PLACE_AS_IT_IS,      /* the numbers are the world's metres */
  LW_PLACE_BY_BOUNDS      /* the given part of the drawing fills the world */
} LwPlacing;

typedef struct
{
  LwVec from, to; /* a place in the drawing, and where it goes */
  LwVec scale;
  gboolean wraps; /* its longitudes pass 180° */
} LwFitting;

/* `bounds` is in the file's own numbers, and is only for LW_PLACE_BY_BOUNDS. What is guessed is
 * added to `notes`. */
LwFitting lw_fitting_find (const LwDrawing *drawing, LwPlacing placing, LwBox bounds, LwBox world,
                           GPtrArray *notes);
LwVec lw_fitting_apply (const LwFitting *fitting, LwVec at);
/* The bounds that give the same fitting, and so line another drawing up with this one. */
LwBox lw_fitting_bounds (const LwFitting *fitting, const LwDrawing *drawing, LwBox world);
