/* How much a world file may hold. Each is far above real use, and docs/format.md lists them. */
#pragma once

/* In a world, and in each of its snapshots. */
#define LW_MOST_LAYERS 1000
#define LW_MOST_FEATURES 200000
#define LW_MOST_SPECIES 1000
#define LW_MOST_ASSETS 2000

#define LW_MOST_PARTS 200000 /* of one feature */
#define LW_MOST_SNAPSHOTS 10000
#define LW_MOST_POINTS_IN_ALL 10000000 /* with those that the snapshots store */

/* In any XML. */
#define LW_DEEPEST_NESTING 200
#define LW_MOST_ELEMENTS 4000000
#define LW_MOST_ATTRIBUTES 250 /* of one element */
#define LW_LONGEST_PIECE_MB 8  /* a tag with its attributes, a comment, or a run of text */
