#include "formats/sketches/meaning.h"

#include "layers/error.h"

/* Each list has a space before and after every word. */
static const struct
{
  const char *words;
  LwMeaning meaning;
} nouns[] = {
  { " coast coastline shore shoreline island isle islet land landmass continent ",
    { &lw_kind_coast } },
  { " sea ocean ", { &lw_kind_coast, .is_sea = TRUE } },
  { " mountain mount ridge range peak volcano ", { &lw_kind_mountains } },
  { " ecotope ", { &lw_kind_ecotope } },
  { " plain grassland steppe ", { &lw_kind_ecotope, "plains" } },
  { " hill upland ", { &lw_kind_ecotope, "hills" } },
  { " plateau mesa ", { &lw_kind_ecotope, "plateau" } },
  { " desert dune ", { &lw_kind_ecotope, "desert" } },
  { " wetland marsh swamp bog fen ", { &lw_kind_ecotope, "wetland" } },
  { " tundra ", { &lw_kind_ecotope, "tundra" } },
  { " badland ", { &lw_kind_ecotope, "badlands" } },
  { " river stream creek brook beck canal waterway ", { &lw_kind_river } },
  { " lake pond loch tarn reservoir water ", { &lw_kind_lake } },
  { " forest wood woodland ", { &lw_kind_forest } },
  { " conifer ", { &lw_kind_forest, "conifer" } },
  { " broadleaf ", { &lw_kind_forest, "broadleaf" } },
  { " road ", { &lw_kind_road } },
  { " highway motorway ", { &lw_kind_road, "highway" } },
  { " track trail ", { &lw_kind_road, "track" } },
  { " city cities town village settlement ", { &lw_kind_city } },
  { " district ", { &lw_kind_district } },
  { " park ", { &lw_kind_district, "park" } },
  { " street ", { &lw_kind_street } },
  { " marker ", { &lw_kind_object, "marker" } },
  { " building ", { &lw_kind_object, "building" } },
  { " tree ", { &lw_kind_object, "tree" } },
  { " clear clearing ", { &lw_kind_clear } },
};

/* The first that fits counts. No values means any. */
static const struct
{
  const char *key, *values;
  LwMeaning meaning;
} tags[] = {
  { "building", NULL, { &lw_kind_object, "building" } },
  { "natural", " coastline ", { &lw_kind_coast } },
  { "natural", " water ", { &lw_kind_lake } },
  { "natural", " wood ", { &lw_kind_forest } },
  { "natural", " ridge arete peak volcano mountain_range ", { &lw_kind_mountains } },
  { "natural", " wetland ", { &lw_kind_ecotope, "wetland" } },
  { "natural", " sand dune desert ", { &lw_kind_ecotope, "desert" } },
  { "natural", " tundra fell ", { &lw_kind_ecotope, "tundra" } },
  { "natural", " tree ", { &lw_kind_object, "tree" } },
  { "waterway", " river stream canal ", { &lw_kind_river } },
  { "highway", " motorway trunk motorway_link trunk_link ", { &lw_kind_road, "highway" } },
  { "highway",
    " primary secondary tertiary unclassified road primary_link secondary_link tertiary_link ",
    { &lw_kind_road, "main" } },
  { "highway", " track path bridleway ", { &lw_kind_road, "track" } },
  { "highway", " residential living_street pedestrian ", { &lw_kind_street } },
  { "landuse", " forest ", { &lw_kind_forest } },
  { "landuse", " reservoir basin ", { &lw_kind_lake } },
  { "landuse", " residential ", { &lw_kind_city } },
  { "landuse", " industrial ", { &lw_kind_district, "industry" } },
  { "landuse", " commercial retail ", { &lw_kind_district, "centre" } },
  { "leisure", " park ", { &lw_kind_district, "park" } },
  { "place", " island islet ", { &lw_kind_coast } },
  { "place", " city town village hamlet ", { &lw_kind_city } },
};

static gboolean
is_listed (const char *list, const char *word, gsize length)
{
  for (const char *space = list; length > 0 && space; space = strchr (space + 1, ' '))
    if (g_ascii_strncasecmp (space + 1, word, length) == 0 && space[length + 1] == ' ')
      return TRUE;
  return FALSE;
}

static LwMeaning
meaning_of_word (const char *word, gsize length)
{
  gsize ending = g_ascii_tolower (word[length - 1]) == 's';
  gboolean es = length > 3 && g_ascii_strncasecmp (word + length - 3, "hes", 3) == 0;
  for (guint i = 0; i < G_N_ELEMENTS (nouns); i++)
    if (is_listed (nouns[i].words, word, length)
        || is_listed (nouns[i].words, word, length - ending - es))
      return nouns[i].meaning;
  return (LwMeaning){ 0 };
}

static gboolean
is_letter (char c)
{
  return g_ascii_isalpha (c) || (guchar) c > 127;
}

/* The last noun counts, as in “Lake Road” and “forest track”. */
LwMeaning
lw_meaning_of_words (const char *text, gboolean *only)
{
  LwMeaning found = { 0 };
  guint count = 0;
  for (const char *word = text ? text : "", *end = NULL; *word; word = end)
    {
      end = word + 1;
      if (!is_letter (*word))
        continue;
      while (is_letter (*end) && !(g_ascii_isupper (*end) && g_ascii_islower (end[-1])))
        end++;
      count++;
      LwMeaning meaning = meaning_of_word (word, (gsize) (end - word));
      if (meaning.kind && (meaning.kind != found.kind || meaning.choice))
        found = meaning;
    }
  if (only)
    *only = found.kind && count == 1;
  return found;
}

const char *
lw_property_find (const GPtrArray *properties, const char *name)
{
  for (guint i = 0; properties && i < properties->len; i += 2)
    if (g_ascii_strcasecmp (properties->pdata[i], name) == 0)
      return properties->pdata[i + 1];
  return NULL;
}

static LwMeaning
meaning_of_tags (const GPtrArray *properties)
{
  static const char *const others[] = { "railway", "power", "barrier", "boundary", "amenity" };
  const char *leaves = lw_property_find (properties, "leaf_type");
  gboolean tagged = FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (tags); i++)
    {
      const char *value = lw_property_find (properties, tags[i].key);
      if (!value || !*value || g_ascii_strcasecmp (value, "no") == 0)
        continue;
      tagged = TRUE;
      if (tags[i].values && !is_listed (tags[i].values, value, strlen (value)))
        continue;
      LwMeaning meaning = tags[i].meaning;
      if (meaning.kind == &lw_kind_forest && leaves)
        meaning.choice = g_ascii_strcasecmp (leaves, "needleleaved") == 0  ? "conifer"
                         : g_ascii_strcasecmp (leaves, "broadleaved") == 0 ? "broadleaf"
                                                                           : NULL;
      return meaning;
    }
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    tagged |= lw_property_find (properties, others[i]) != NULL;
  return (LwMeaning){
    .unwanted = tagged ? _ ("shapes whose OpenStreetMap tags match no kind of feature") : NULL
  };
}

LwMeaning
lw_meaning_of_properties (const GPtrArray *properties)
{
  static const char *const keys[] = {
    "type", "featurecla", "fclass", "class", "category", "layer"
  };
  LwMeaning meaning = lw_meaning_of_words (lw_property_find (properties, "kind"), NULL);
  if (!meaning.kind)
    meaning = meaning_of_tags (properties);
  for (guint i = 0; i < G_N_ELEMENTS (keys) && !lw_meaning_is_known (meaning); i++)
    meaning = lw_meaning_of_words (lw_property_find (properties, keys[i]), NULL);
  return meaning;
}

gboolean
lw_meaning_parse (const char *word, LwMeaning *meaning, GError **error)
{
  gboolean only = FALSE;
  *meaning = lw_meaning_of_words (word, &only);
  return only
         || lw_fail_usage (
             error, _ ("“%s” is not one of %s"), word,
             "coast, sea, mountains, plains, hills, plateau, desert, wetland, tundra, "
             "badlands, river, lake, forest, conifer, broadleaf, road, highway, track, "
             "city, district, park, street, marker, building, tree, clear");
}
