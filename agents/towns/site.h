/* The ground that a town is built on, as its agents see it. Private to this folder. */
#pragma once

#include "agents/towns/town.h"

typedef struct
{
  LwHash seed;
  LwCityStyle style;
  double density, max_grade;
  LwGrid *height;
  LwGrid *level;  /* of the water, or of the ground where it is dry */
  LwGrid *dry;    /* metres from water; negative in it */
  LwGrid *inside; /* metres within the outline */
  double girth;   /* the most of that */
  LwVec centre;
  LwVec axis; /* the direction of a grid's streets */
} LwSite;

/* FALSE if there is nowhere to build. It must be cleared either way. */
gboolean lw_site_survey (LwSite *site, const LwRun *run, const LwPlan *plan,
                         const GPtrArray *cities, guint index, LwBox box);
void lw_site_clear (LwSite *site);
/* 0..1: how built-up a place should be. It falls toward the edge. */
double lw_site_bustle (const LwSite *site, LwVec at);

void lw_lay_streets (const LwSite *site, LwTown *town);
void lw_build_houses (const LwSite *site, LwTown *town);
