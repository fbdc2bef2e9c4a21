/* How well trees do at a place, and which. Single trees and the canopy seen from afar both come
 * from here, which is why they agree. */
#pragma once

#include "agents/cover/cover.h"
#include "agents/plan.h"

#define LW_HABITAT_CELL 8.0 /* metres between the samples that trees are planted by */
#define LW_TREE_GROUPS (1U << LW_GROUP_BROADLEAF | 1U << LW_GROUP_CONIFER)

typedef struct
{
  double warmth, moisture, slope, exposure;
  double soil;   /* 0..1: none on water, sand, rock or snow, or above the tree line */
  double vigour; /* the share of their height that trees reach */
  /* The shares of the places for a plant that are taken where no forest is drawn. */
  double trees, shrubs;
} LwHabitat;

/* For a sample that is not on the tile's border, and its cover. */
LwHabitat lw_habitat_at (const LwPlan *plan, const LwTile *tile, int col, int row,
                         const LwCover *cover);
LwHabitat lw_habitat_between (const LwHabitat *a, const LwHabitat *b, double t);

typedef struct
{
  const LwForest *forest; /* the uppermost here, or NULL */
  double presence;        /* 0..1: it fades at its edge and in clearings, and on poor soil */
  double stocking;        /* the share of the places for a tree that are taken */
} LwStand;

LwStand lw_stand_at (const LwWoods *woods, const LwHabitat *habitat, LwVec at);
/* 0..1: how far a sample lies in a drawn forest, as it has grown. Not for the tile's border. */
double lw_forest_share (const LwPlan *plan, const LwTile *tile, int col, int row);
/* The share of a sample's places for a tree that are taken, as claims, brushes and locks allow. */
double lw_stocking_at (const LwPlan *plan, const LwTile *tile, int col, int row,
                       const LwHabitat *habitat, const LwStand *stand);
/* The share of the parkland's places for a tree that are taken. */
double lw_park_stocking (const LwWoods *woods, LwVec at);
/* A species' weight against the others at a place. `forest` may be NULL. */
double lw_plant_weight (const LwPlant *plant, const LwForest *forest, const LwHabitat *habitat,
                        LwVec at);
