/* Which parameters matter, by Danesh's test: one is set to values across its range while the rest
 * stay, and it moves a metric if that takes the metric's mean more than a standard deviation from
 * where it is now. */
#pragma once

#include "agents/explore/subject.h"

typedef enum
{
  LW_NO_INFLUENCE,
  LW_RAISES, /* more of the parameter gives more of the metric */
  LW_LOWERS,
  LW_CHANGES /* up and down again; or the parameter is a choice, which has no order */
} LwDirection;

typedef struct
{
  LwDirection direction;
  double swing; /* from the metric's lowest mean to its highest */
} LwInfluence;

/* Tests one of the subject's knobs, and fills in an influence for each metric. It takes as long as
 * a hundred samples, or fewer if they are slow. FALSE if it is cancelled. */
gboolean lw_find_influences (const LwSubject *subject, guint knob, const LwJob *job,
                             LwInfluence influences[LW_MOST_METRICS]);
