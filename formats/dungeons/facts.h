/* What the JSON and the TMX both say about a dungeon, under the same names. */
#pragma once

#include "agents/dungeons/dungeon.h"

/* A whole number, if it has no text. Lists end with one that has no name. */
typedef struct
{
  const char *name, *text;
  int number;
} LwFact;

typedef struct
{
  LwFact all[6];
} LwFacts;

LwFacts lw_dungeon_facts (const LwDungeon *dungeon);
/* Those that its kind has. */
LwFacts lw_prop_facts (const LwProp *prop);
/* What the designer called the room or the object that comes from a part; or "". */
const char *lw_dungeon_part_name (const LwDungeon *dungeon, int part);
