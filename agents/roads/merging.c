/* Roads that run together become one: the later is drawn on to the earlier's middle line. */
#include "agents/roads/legs.h"
#include "layers/each.h"

#define BESIDE 11.0     /* metres between their edges */
#define SHORTEST_RUN 10 /* points */
#define LONGEST_GAP 20

typedef struct
{
  LwVec onto;
  gboolean near, along;
} Pull;

/* Toward the one road named. */
static Pull
find_pull (const LwWay *way, const LwClaims *claims, const char *source, const LwLine *line,
           guint i)
{
  LwVec at = lw_points (line)[i];
  double least = way->width / 2 + 2 * BESIDE;
  g_autoptr (GPtrArray) near = lw_claims_near (claims, lw_box_around (at, at, least));
  const LwClaim *other = NULL;
  LW_FOR_EACH (const LwClaim, claim, near)
    if (claim->source == source && lw_claim_distance (claim, at) < least)
      {
        least = lw_claim_distance (claim, at);
        other = claim;
      }
  if (!other || !lw_can_share (other, way->max_grade))
    return (Pull){ at };
  double parallel =
      fabs (lw_dot (lw_unit (lw_sub (other->to, other->from)), lw_line_direction (line, i)));
  return (Pull){ lw_between (other->from, other->to, lw_project (at, other->from, other->to)), TRUE,
                 parallel > 0.85 && least < way->width / 2 + BESIDE };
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

/* Points that are on a stronger road already are `settled`, and stay. */
static void
merge_with (const LwWay *way, const LwClaims *claims, const char *source, LwLine *line,
            double *settled)
{
  guint count = line->len;
  g_autofree Pull *pulls = g_new0 (Pull, count);
  LwVec *p = lw_points (line);
  for (guint i = 0; i < count; i++)
    pulls[i] = find_pull (way, claims, source, line, i);
  for (guint first = 0; first < count; first++)
    {
      guint last = pulls[first].along ? end_of_run (pulls, first, count) : first;
      double taper = lw_min (6 + lw_way_rules[way->class].radius / 6, (last - first) / 2.0);
      /* An end that is on the other road already has no need to taper off it. */
      double lead = first == 0 && lw_distance (p[0], pulls[0].onto) < 1 ? taper : 0;
      double tail = last + 1 == count && lw_distance (p[last], pulls[last].onto) < 1 ? taper : 0;
      for (guint i = first; i <= last && last - first >= SHORTEST_RUN; i++)
        {
          double pull = lw_ease (0, taper, lw_min (i - first + lead, last - i + tail));
          p[i] = lw_between (p[i], pulls[i].onto, pull * (1 - settled[i]));
          settled[i] = lw_max (settled[i], lw_ease (0.8, 1, pull));
        }
      first = last;
    }
}

void
lw_merge_way (LwWay *way, const LwClaims *claims)
{
  guint count = way->line->len;
  g_autofree double *settled = g_new0 (double, count);
  g_autoptr (LwLine) line = lw_line_copy (way->line);
  g_autoptr (GArray) stations = g_array_copy (way->stations);
  g_autoptr (GPtrArray) near = lw_claims_near (claims, lw_line_box (line));
  const LwVec *p = lw_points (line);
  const char *source = NULL;
  for (guint i = 0; i < count; i++)
    settled[i] = !isnan (lw_stations (way)[i].fixed);
  LW_FOR_EACH (const LwClaim, claim, near)
    if (claim->use == LW_USE_ROAD && claim->source != source)
      merge_with (way, claims, source = claim->source, line, settled);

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
