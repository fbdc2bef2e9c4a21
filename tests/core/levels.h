/* Dungeons to test with, and what the solver makes of them. */
#pragma once

#include "agents/dungeons/squares.h"
#include "tests/core/fixtures.h"
#include "tests/core/solver.h"

/* A copy of the dungeon that a world file would hold with these attributes and children. */
LwFeature *dungeon_of (const char *attributes, const char *parts_format, ...) G_GNUC_PRINTF (2, 3);
/* Of a random method and seed, with sides in that range. */
LwFeature *random_dungeon (GRand *random, int least, int most);
LwDungeon *make_dungeon (const LwFeature *feature);
/* Adds a part that covers the rectangle, or stands at its corner. */
LwPart *add_part_over (LwFeature *feature, const LwPartKind *kind, LwRect rect);

Solution solve_dungeon (const LwDungeon *plan);
/* A new array of the steps from a tile, by the solver. */
int *walks_from (const LwDungeon *plan, LwSquare from);
/* It can be won, all its floor is reached, objects stand alone on floor, and no generated room
 * overlaps another room. */
void assert_playable (const LwDungeon *plan);
/* Its border is solid, and no floor touches other floor only at a corner. */
void assert_tidy (const LwDungeon *plan);

/* The first with these words, or NULL. */
const LwFault *find_fault (const LwDungeon *plan, const char *words);
/* Whether the plan has one like it, in its place. */
gboolean has_prop (const LwDungeon *plan, const LwProp *prop);
/* How many tiles differ, of those in the rectangle or of those outside it. */
int count_changed_tiles (const LwDungeon *a, const LwDungeon *b, LwRect rect, gboolean inside);
/* How many objects are in only one of the plans. */
int count_changed_props (const LwDungeon *a, const LwDungeon *b, LwRect rect, gboolean inside);
void assert_same_level (const LwDungeon *a, const LwDungeon *b);

/* NOLINTBEGIN(bugprone-macro-parentheses): it declares the name */
#define FOR_PROPS(prop, plan)                                                                      \
  for (const LwProp *prop = (const LwProp *) (plan)->props->data;                                  \
       prop && prop < (const LwProp *) (plan)->props->data + (plan)->props->len; prop++)
/* NOLINTEND(bugprone-macro-parentheses) */
