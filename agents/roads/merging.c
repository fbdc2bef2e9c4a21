/* Roads that run together become one: the later is drawn on to the earlier's middle line. */
#include "agents/roads/legs.h"

#define BESIDE 11.0     /* metres between their edges */
#define SHORTEST_RUN 14 /* points */
#define TAPER 11.0
#define LONGEST_GAP 14

typedef struct
{
  LwVec onto;
  gboolean near, along;
} Pull;

static Pull
find_pull (const LwWay *way, const LwClaims *claims, guint i)
{
  LwVec at = lw_points (way->line)[i];
  const LwClaim *other =
      lw_claims_nearest (claims, LW_USE_ROAD, LW_MEET_JUNCTION, at, way->width / 2 + 2 * BESIDE);
  if (!other || !lw_can_share (other, way->max_grade))
    return (Pull){ at };
  double parallel =
      fabs (lw_dot (lw_unit (lw_sub (other->to, other->from)), lw_line_direction (way->line, i)));
  return (Pull){ lw_between (other->from, other->to, lw_project (at, other->from, other->to)), TRUE,
                 parallel > 0.85 && lw_claim_distance (other, at) < way->width / 2 + BESIDE };
}

/* The last point of the run that begins at `first`. It ends where the nearest road leaps. */
static guint
end_of_run (const Pull *pulls, guint first, guint count)
{
  guint last = first;
  for (guint i = first + 1; i < count && i <= last + LONGEST_GAP && pulls[i].near
                            && lw_distance (pulls[i].onto, pulls[i - 1].onto) < 2.5 * LW_WAY_STEP;
       i++)
    last = pulls[i].along ? i : last;
  return last;
}

void
lw_merge_way (LwWay *way, const LwClaims *claims)
{
  guint count = way->line->len;
  g_autofree Pull *pulls = g_new0 (Pull, count);
  g_autoptr (LwLine) line = lw_line_copy (way->line);
  g_autoptr (GArray) stations = g_array_copy (way->stations);
  LwVec *p = lw_points (line);
  for (guint i = 0; i < count; i++)
    pulls[i] = find_pull (way, claims, i);
  for (guint first = 0; first < count; first++)
    {
      guint last = pulls[first].along ? end_of_run (pulls, first, count) : first;
      /* An end that is on the other road already has no need to taper off it. */
      double lead = first == 0 && lw_distance (p[0], pulls[0].onto) < 1 ? TAPER : 0;
      double tail = last + 1 == count && lw_distance (p[last], pulls[last].onto) < 1 ? TAPER : 0;
      for (guint i = first; i <= last && last - first >= SHORTEST_RUN; i++)
        p[i] = lw_between (p[i], pulls[i].onto,
                           lw_ease (0, TAPER, lw_min (i - first + lead, last - i + tail)));
      first = last;
    }

  g_array_set_size (way->line, 0);
  g_array_set_size (way->stations, 0);
  for (guint i = 0; i < count; i++)
    {
      const LwStation *station = &g_array_index (stations, LwStation, i);
      if (i > 0 && lw_distance (p[i - 1], p[i]) > 1.15 * LW_WAY_STEP)
        lw_way_add (way, lw_between (p[i - 1], p[i], 0.5), station[-1].grade);
      lw_way_add (way, p[i], station->grade);
      if (!isnan (station->fixed))
        lw_stations (way)[way->line->len - 1].fixed = station->fixed;
    }
}
