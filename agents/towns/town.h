/* A town: streets that suit the ground, and buildings along them. Immutable once made. */
#pragma once

#include "agents/detail/tile.h"
#include "agents/marks.h"
#include "agents/run.h"
#include "layers/geometry/buckets.h"

typedef struct LwPlan LwPlan;

typedef struct
{
  LwLine *line;
  GArray *heights; /* a double for each point: the surface, or a bridge's deck */
  double width;
  gboolean main;
} LwStreet;

/* A rectangle on the map. */
typedef struct
{
  LwVec centre, along;
  double length, depth;
} LwPlot;

typedef enum
{
  LW_HOUSE,
  LW_SHOP,
  LW_HALL
} LwBuildingType;

typedef struct
{
  LwPlot body; /* its street lies to the right of `along` */
  LwPlot wing; /* behind one end of the body; of no length if there is none */
  LwBuildingType type;
  double floor, height;
  LwHash hash; /* of its place: lasts as long as the building does */
} LwBuilding;

typedef struct
{
  char *source;
  GPtrArray *streets, *bridges; /* LwStreet; a bridge repeats a stretch of its street */
  GArray *buildings;
  LwBuckets *index; /* of the buildings, with the ground that they level */
  LwBox reach;
  LwHash key;
  GPtrArray *problems, *trails;
} LwTown;

/* Finds or makes the town of `cities[index]`, on a plan that has no towns yet. Where outlines
 * overlap, the later city has the ground. */
LwTown *lw_town_get (const LwRun *run, const LwPlan *plan, const GPtrArray *cities, guint index);
void lw_town_unref (LwTown *town);

/* Levels the ground under the buildings, except where it is guarded. */
void lw_towns_level_ground (const GPtrArray *towns, LwTile *tile);

/* Anticlockwise. */
void lw_plot_corners (const LwPlot *plot, LwVec corners[4]);
/* 0 inside it. */
double lw_plot_distance (const LwPlot *plot, LwVec point);
/* A new anticlockwise outline. */
LwLine *lw_building_outline (const LwBuilding *building);
