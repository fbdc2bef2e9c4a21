/* The drawings of a dungeon's objects. Each is a list of shapes that ends with one that has no
 * path, on a square of 100 units with y down. */
#pragma once

#include "layers/kinds/dungeon.h"

/* Stands for the colour of the object's lock or level. */
#define LW_OWN_COLOUR 1

typedef struct
{
  /* Whole numbers after M, L, C and Z, as in SVG; R x y width height; and O x y radius. */
  const char *path;
  guint32 fill, line; /* 0xAARRGGBB, or 0 for none */
  int width;          /* of the line */
} LwIconShape;

extern const LwIconShape lw_icon_start[], lw_icon_goal[], lw_icon_chest[];
extern const LwIconShape *const lw_icon_enemies[LW_HARDEST_LEVEL];
extern const LwIconShape *const lw_icon_gates[LW_BARRIERS], *const lw_icon_keys[LW_BARRIERS];
extern const LwIconShape *const lw_icon_decors[LW_DECORS];
/* What stands for each kind where there is no room for its drawing. */
extern const LwIconShape *const lw_icon_marks[LW_PROP_KINDS];

/* Paths from 1 up, to be stroked. They are 40 by 60 units, round the square's middle. */
extern const char *const lw_icon_digits[LW_MOST_GATES];
