/* What a shape stands for, as far as the words and tags round it tell. */
#pragma once

#include "layers/kinds/kinds.h"

typedef struct
{
  const LwKind *kind; /* NULL if nothing tells */
  const char *choice; /* a word that one of the kind's choices has, such as "hills"; or NULL */
  gboolean is_sea;    /* its outline is that of water, where a coast's is usually that of land */
  /* Instead of a kind: why it is left out whatever the designer chooses. For lw_tally(). */
  const char *unwanted;
} LwMeaning;

static inline gboolean
lw_meaning_is_known (LwMeaning meaning)
{
  return meaning.kind || meaning.unwanted;
}

/* Of a name such as “Pine forests”, “river_3” or “mainRoads”. `text` may be NULL. `only` is set,
 * if given, to whether the text says nothing else. */
LwMeaning lw_meaning_of_words (const char *text, gboolean *only);
/* Of OpenStreetMap's tags, or of a property such as "kind". The array is name, value, … */
LwMeaning lw_meaning_of_properties (const GPtrArray *properties);
/* Of a word that the designer gives. Otherwise the error is LW_ERROR_USAGE, and lists the kinds. */
gboolean lw_meaning_parse (const char *word, LwMeaning *meaning, GError **error);
/* In any letter case. NULL if there is none. */
const char *lw_property_find (const GPtrArray *properties, const char *name);
