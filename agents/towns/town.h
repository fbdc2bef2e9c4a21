/* A town: streets that suit the ground, the lots between them, and what stands on those. Immutable
 * once made. */
#pragma once

#include "agents/roads/way.h"
#include "agents/run.h"
#include "layers/geometry/convex.h"

typedef struct
{
  LwLine *outline; /* anticlockwise, round the body and the wing */
  LwConvex body;
  LwConvex wing; /* behind it; empty if there is none */
  LwVec facing;  /* toward its street */
  LwBuildingType type;
  gboolean detached;
  double floor, height;
  LwHash hash;        /* of its place: lasts as long as the building does */
  const char *object; /* the id of the document's object, if the designer placed it */
} LwBuilding;

/* Gives it a new outline, from its body and its wing. */
void lw_building_draw_outline (LwBuilding *building);

/* One piece of ground with one use: a lot, a square, a park or a field. */
typedef struct
{
  LwUse use;
  LwLine *outline;
  LwVec grain; /* the direction of a field's furrows */
  LwHash hash;
} LwParcel;

typedef struct
{
  char *source; /* the district drawn, or the town */
  LwDistrictType type;
  GPtrArray *outlines; /* as lw_field_outlines() gives them */
} LwDistrict;

typedef struct
{
  LwVec from, to;
  double width, height;
} LwPier;

typedef struct
{
  char *source;
  LwVec centre;
  LwBox reach;
  LwHash key;
  guint size;           /* the buildings that it would have, if no edit or lock took any */
  GPtrArray *streets;   /* LwWay */
  GPtrArray *districts; /* LwDistrict */
  GArray *parcels, *buildings, *piers;
  LwBuckets *parcel_index, *index; /* the second is of the buildings */
  GArray *claims;
  GPtrArray *vacated; /* the outlines of the buildings and lots that gave way to an edit */
  GPtrArray *problems, *trails;
} LwTown;

/* Builds them into plan->towns, and claims their ground. Where outlines overlap, the later city has
 * the ground. */
void lw_build_towns (const LwRun *run, LwPlan *plan);
/* An empty one. `source` may be NULL. */
LwTown *lw_town_new (const char *source, LwBox reach);
void lw_town_unref (LwTown *town);
/* Each takes the outline. */
void lw_town_add_building (LwTown *town, LwBuilding building);
void lw_town_add_parcel (LwTown *town, LwParcel parcel);

/* An array of LwParcel. */
GArray *lw_parcels_new (void);
