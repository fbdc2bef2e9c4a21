/* The plan of a grid or radial town: two coordinates, with a street wherever one is a whole number.
 * The agents follow those lines as far as the ground lets them. Private to this folder. */
#pragma once

#include "agents/towns/site.h"

/* In a radial town, family 0 are the rings and family 1 the spokes. */
typedef struct
{
  int family, number;
} LwCourse;

/* The next place to aim for, `step` ahead. FALSE if the street has strayed too far to go on. */
gboolean lw_pattern_follow (const LwSite *site, LwCourse course, LwVec at, LwVec heading,
                            double step, LwVec *to);
/* The first street of a family that the way from `from` to `to` crosses, and where. */
gboolean lw_pattern_cross (const LwSite *site, int family, LwVec from, LwVec to, LwCourse *course,
                           LwVec *at);
/* The course's direction there, one way or the other. */
LwVec lw_pattern_direction (const LwSite *site, LwCourse course, LwVec at);
/* Whether the plan has that street at that place. */
gboolean lw_pattern_has (const LwSite *site, LwCourse course, LwVec at);
gboolean lw_pattern_is_main (const LwSite *site, LwCourse course);

#define LW_SPOKES 96 /* round a radial town, of which only some reach in to the middle */
#define LW_MAIN_SPOKES 6
