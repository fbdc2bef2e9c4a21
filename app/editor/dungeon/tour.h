/* A walk through a plan, as the editor shows it. It changes neither the plan nor the document. */
#pragma once

#include "agents/dungeons/walk.h"

typedef struct
{
  LwWalker *walker;
  LwDungeon *shown; /* the plan, without what has been taken, opened or beaten */
  LwSquare facing;
  char *news; /* of the last step that had any, or NULL */
  LwStepEvent news_event;
} LwTour;

/* NULL if there is no start to stand on. */
LwTour *lw_tour_new (const LwDungeon *plan);
void lw_tour_free (LwTour *tour);
/* Whether a plan has the same tiles and objects as the one being walked. */
gboolean lw_tour_is_in (const LwTour *tour, const LwDungeon *plan);
/* `way` is one tile along one axis. */
void lw_tour_step (LwTour *tour, LwSquare way);
