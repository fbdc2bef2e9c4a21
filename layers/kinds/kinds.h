/* The kinds of feature. Each is one file in this folder and one entry in lw_kinds. */
#pragma once

#include "layers/settings.h"

#include <glib/gi18n-lib.h>

typedef enum
{
  LW_SHAPE_OUTLINE,
  LW_SHAPE_LINE,
  LW_SHAPE_POINT,
  LW_SHAPE_CORNERS /* two opposite ones, of an upright rectangle */
} LwShape;

/* A kind of child element; see layers/part.h. */
typedef struct
{
  const char *name;
  const char *label, *help;
  const LwParam *params;
} LwPartKind;

typedef struct
{
  const char *name; /* the XML element */
  const char *label, *help;
  const char *layer;    /* the kind of layer that it is drawn into */
  const char *known_by; /* a choice whose value says more than the label does, or NULL */
  LwShape shape;
  guint outline_choices; /* the values of `known_by` that make a line an outline, a bit for each */
  guint fewest_points;
  gboolean takes_heights; /* its points may be x,y,z */
  gboolean in_order; /* a later one lies over an earlier one; otherwise their order is nothing */
  gboolean is_baked; /* it holds what was generated there, so its points cannot be changed */
  guint32 colour;    /* of its sketch, as 0xRRGGBB */
  /* A kind with a "radius" above 0 is a brush's path, whatever its shape. */
  const LwParam *params;
  const LwPartKind *const *parts; /* ends with NULL; or NULL if it has none */
} LwKind;

#define LW_NAME_PARAM                                                                              \
  {                                                                                                \
    "name", N_ ("Name"), LW_TEXT, .help = N_ ("What it is called"), .flags = LW_PARAM_INERT        \
  }
#define LW_SEED_PARAM                                                                              \
  {                                                                                                \
    "seed", N_ ("Seed"), LW_INTEGER, 0, LW_HIGHEST_SEED, 0, NULL,                                  \
        N_ ("Another number gives other detail from the same sketch")                              \
  }

#define LW_FOLLOWS_PARAMS                                                                          \
  { "follows", N_ ("Follows"), LW_TEXT,                                                            \
    .help = N_ ("The feature that it moves with; in the file, its id"), .flags = LW_PARAM_INERT }, \
  {                                                                                                \
    "anchor", N_ ("Anchor"), LW_TEXT,                                                              \
        .help = N_ (                                                                               \
            "Where the mean of that feature's points was, as x,y, when this was last in place"),   \
        .flags = LW_PARAM_INERT | LW_PARAM_HIDDEN                                                  \
  }

#define LW_LEADS_PARAM                                                                             \
  {                                                                                                \
    "leads", N_ ("Leads the town"), LW_SWITCH,                                                     \
        .fallback = 1,                                                                             \
        .help =                                                                                    \
            N_ ("The town's streets are laid to suit it; otherwise they stay, and only give way")  \
  }

extern const LwKind lw_kind_coast, lw_kind_ecotope, lw_kind_mountains, lw_kind_river, lw_kind_lake,
    lw_kind_forest, lw_kind_road, lw_kind_city, lw_kind_district, lw_kind_street,
    lw_kind_constraint, lw_kind_stroke, lw_kind_object, lw_kind_clear, lw_kind_reroll, lw_kind_lock,
    lw_kind_heightmap, lw_kind_picture, lw_kind_dungeon, lw_kind_arena;
/* Ends with NULL. */
extern const LwKind *const lw_kinds[];

/* In any letter case. NULL if there is none. */
const LwKind *lw_kind_find (const char *name);

/* The values of the choices, in the order declared. */
typedef enum
{
  LW_PLAINS,
  LW_HILLS,
  LW_PLATEAU,
  LW_DESERT,
  LW_WETLAND,
  LW_TUNDRA,
  LW_BADLANDS,
  LW_ECOTOPE_TYPES
} LwEcotopeType;
typedef enum
{
  LW_ORGANIC,
  LW_GRID,
  LW_RADIAL
} LwCityStyle;

typedef enum
{
  LW_CENTRE,
  LW_HOUSING,
  LW_INDUSTRY,
  LW_HARBOUR,
  LW_PARK,
  LW_DISTRICT_TYPES
} LwDistrictType;

extern const LwChoice lw_district_types[];

typedef enum
{
  LW_BROADLEAF,
  LW_CONIFER,
  LW_MIXED
} LwForestType;

extern const LwChoice lw_forest_types[];

typedef enum
{
  LW_HIGHWAY,
  LW_MAIN_ROAD,
  LW_TRACK
} LwRoadClass;

typedef enum
{
  LW_LINE_OF_SIGHT,
  LW_ROUTE,
  LW_FLAT
} LwConstraintType;
typedef enum
{
  LW_RAISE,
  LW_LOWER,
  LW_FLATTEN,
  LW_SMOOTH,
  LW_ROUGHEN,
  LW_RAMP,
  LW_PAINT,
  LW_PLANT,
  LW_FELL,
  LW_ERASE
} LwStrokeTool;

typedef enum
{
  LW_SAND,
  LW_GRASS,
  LW_SCRUB,
  LW_MARSH,
  LW_DIRT,
  LW_ROCK,
  LW_SNOW,
  LW_COVERS
} LwCoverKind;

typedef enum
{
  LW_OBJECT_TREE,
  LW_OBJECT_BUILDING,
  LW_OBJECT_MARKER
} LwObjectKind;

typedef enum
{
  LW_HOUSE,
  LW_SHOP,
  LW_HALL,
  LW_CHURCH,
  LW_WORKS,
  LW_WAREHOUSE,
  LW_BUILDING_TYPES
} LwBuildingType;

extern const LwChoice lw_building_types[];

typedef enum
{
  LW_CLEAR_ALL,
  LW_CLEAR_TREES,
  LW_CLEAR_BUILDINGS,
  LW_CLEAR_STREETS,
  LW_CLEAR_FIELDS,
  LW_CLEAR_BRIDGES,
  LW_CLEAR_STREAMS
} LwClearKind;
