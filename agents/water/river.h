/* One river while it is laid. Private to this folder. */
#pragma once

#include "agents/water/steps.h"

typedef struct
{
  LwLand *land;
  const GPtrArray *locks;
  const LwGrid *coarse; /* the ground, for finding ways */
  const char *source;
  LwCourse course;
  double full_at;       /* metres from the spring at which it has its full width */
  const LwLine *sketch; /* of the stretch being followed, which starts at `sketch_along` */
  double sketch_along, along, head_along;
  guint *laid;    /* reaches so far from this source */
  LwReach *reach; /* the one being laid, or NULL before it has left the water that it starts in */
  int from_lake;
  gboolean starts_in_lake, drawn;
  gboolean upset; /* as the land's */
} LwRiver;

/* Follows the line through any lakes. Returns where it stopped, and sets `*stop` to that point. */
LwEnd lw_river_follow (LwRiver *river, const LwLine *line, guint *stop);
/* Takes a river that stands on dry land, or in a lake, on to other water. Returns the distance. */
double lw_river_complete (LwRiver *river, const LwLine *so_far);
