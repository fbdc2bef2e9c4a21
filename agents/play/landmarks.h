/* The places for play that a game must know of: entrances, bases and resources. */
#pragma once

#include "layers/feature.h"

typedef struct LwPlan LwPlan;

typedef enum
{
  LW_LANDMARK_ENTRANCE,
  LW_LANDMARK_BASE,
  LW_LANDMARK_RESOURCE,
  LW_LANDMARK_KINDS
} LwLandmarkKind;

/* As they are exported. */
extern const char *const lw_landmark_kinds[LW_LANDMARK_KINDS];

typedef struct
{
  LwLandmarkKind kind;
  const LwFeature *source;
  char *id;
  const char *name; /* an entrance's is its dungeon's, and may be empty */
  const char *type; /* that of a resource; the others' is their kind */
  int which;        /* a base's player, from 0, or an LwResourceType */
  LwVec at, facing;
  double radius; /* of its level ground, in metres; a resource has that of its arena's bases */
} LwLandmark;

/* Fills plan->landmarks, and marks their ground. */
void lw_find_landmarks (LwPlan *plan);
void lw_landmark_free (LwLandmark *landmark);
