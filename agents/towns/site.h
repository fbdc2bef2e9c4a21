/* The ground that a town is built on, as its agents see it. Private to this folder. */
#pragma once

#include "agents/towns/town.h"

typedef struct
{
  const LwPlan *plan;
  LwHash seed;
  LwCityStyle style;
  double density, max_grade;
  LwSurvey *ground;
  LwGrid *broad;    /* the ground, without its bumps */
  LwGrid *dry;      /* metres from water; negative in it */
  LwGrid *inside;   /* metres within the outline */
  LwGrid *open;     /* the same, but negative in the parks drawn */
  double girth;     /* the most of that */
  LwClaims *claims; /* those of the plan near it, and its own as they are made */

  LwVec centre;
  LwVec axis;           /* the direction of a grid's streets */
  double square;        /* metres from the centre to the square's sides */
  LwVec harbour, works; /* the middles of those districts; NaN where there is none */
  GPtrArray *drawn;     /* the district features that reach it, the uppermost last */
  /* Once it is zoned: an LwDistrictType, or LW_DISTRICT_TYPES and up for each of `drawn`; negative
   * where nothing is built. */
  LwGrid *zones;
  LwConvex square_shape; /* empty until it is laid */
} LwSite;

/* FALSE if there is nowhere to build. It must be cleared either way. */
gboolean lw_site_survey (LwSite *site, const LwRun *run, const LwPlan *plan,
                         const GPtrArray *cities, guint index, LwBox box);
void lw_site_clear (LwSite *site);

/* 0..1: how built-up a place should be. It falls toward the edge. */
double lw_site_bustle (const LwSite *site, LwVec at);
static inline double
lw_site_grade (const LwSite *site, LwWayClass class)
{
  return class == LW_WAY_STEPS ? lw_max (lw_way_rules[class].grade, site->max_grade)
                               : site->max_grade;
}

/* 0 where a street can go any way, and 1 where it must keep near the contour. */
double lw_site_hilliness (const LwSite *site, LwVec at);
/* The least distance from water along a straight line. */
double lw_site_wettest (const LwSite *site, LwVec from, LwVec to);
/* Claims ground for the town, where its own agents see it too. */
void lw_site_claim (const LwSite *site, LwTown *town, LwClaim claim);
/* Takes the outline, and claims it. If an edit bars it, the other lots still keep off. */
void lw_site_add_parcel (const LwSite *site, LwTown *town, LwUse use, LwLine *outline);

/* Chooses the harbour and the industrial quarter, before there are streets. */
void lw_place_districts (LwSite *site);
/* What a place is meant for. Once the town is zoned, it is its block that decides. */
LwDistrictType lw_site_district (const LwSite *site, LwVec at);

/* A lot, and what is known of its place. */
typedef struct
{
  LwConvex shape;
  LwVec front;  /* the middle of its frontage */
  LwVec inward; /* square to the street */
  LwBuildingType type;
  gboolean terraced;
  double bustle;
  LwHash hash;
} LwLot;

/* FALSE if nothing fits on it. */
gboolean lw_build_on_lot (const LwSite *site, const LwLot *lot, LwTown *town);
void lw_build_piers (const LwSite *site, LwTown *town);
