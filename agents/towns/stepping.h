/* Where a street agent can put its next link. Private to this folder. */
#pragma once

#include "agents/towns/network.h"
#include "agents/towns/pattern.h"

#define LW_STREET_STEP 14.0 /* metres */

typedef struct
{
  LwAgent agent;
  LwVec bearing;   /* the way that an organic street means to go, whatever the ground makes it do */
  LwCourse course; /* the line that any other street follows */
  guint node, street;
  LwWayClass class;
  gboolean free;       /* it is organic, whatever the town's style */
  double to_branch[2]; /* metres until the next side street, to the left and the right */
} LwBuilder;

/* Tries the wished place, then ways farther and farther round. FALSE if none will do. */
gboolean lw_choose_step (const LwSite *site, const LwNetwork *network, const LwBuilder *builder,
                         LwVec *to, gboolean *bridge);
/* Whether a link between these is within the grade, and off the steepest hillsides. */
gboolean lw_is_easy (const LwSite *site, LwWayClass class, LwVec from, LwVec to);
