#include "agents/roads/profile.h"

#define GIVE 1.06       /* by which a grade that cannot be kept is raised, until it can */
#define SLIDE_ROUNDS 40 /* enough to balance the cut and fill of small bumps */
#define MIXES 4

/* The least heights at or above these (for a `sign` of 1) or the greatest at or below them (-1)
 * that rise and fall by no more than `rises`. */
static void
envelop (double *z, const double *rises, guint count, double sign)
{
  for (guint i = 1; i < count; i++)
    z[i] = sign * lw_max (sign * z[i], sign * z[i - 1] - rises[i - 1]);
  for (guint i = count - 1; i > 0; i--)
    z[i - 1] = sign * lw_max (sign * z[i - 1], sign * z[i] - rises[i - 1]);
}

static void
find_bounds (const LwPost *posts, guint count, double *rises, double *lowest, double *highest)
{
  for (gboolean crossed = TRUE; crossed;)
    {
      for (guint i = 0; i < count; i++)
        {
          lowest[i] = posts[i].lowest;
          highest[i] = lw_max (posts[i].highest, posts[i].lowest);
        }
      envelop (lowest, rises, count, 1);
      envelop (highest, rises, count, -1);
      crossed = FALSE;
      for (guint i = 0; i + 1 < count; i++)
        if (lowest[i] > highest[i] + 1e-6 && lowest[i + 1] > highest[i + 1] + 1e-6)
          {
            rises[i] = rises[i] * GIVE + 1e-4;
            crossed = TRUE;
          }
    }
}

/* Along straight lines between neighbours, so that no piece gets steeper than any was. */
static void
round_off (const LwPost *posts, guint count, double *z, int rounds)
{
  for (int round = 0; round < rounds; round++)
    {
      double before = z[0];
      for (guint i = 1; i + 1 < count; i++)
        {
          double here = z[i], t = posts[i - 1].length / (posts[i - 1].length + posts[i].length);
          z[i] = lw_mix (here, lw_mix (before, z[i + 1], t), 0.5);
          before = here;
        }
    }
}

/* Earth slides from the top of each piece that is too steep to its foot. */
static void
slide (double *z, const double *rises, guint count)
{
  for (guint round = 0; round < 2 * SLIDE_ROUNDS; round++)
    for (guint i = round % 2; i + 1 < count; i += 2)
      {
        double rise = z[i + 1] - z[i], excess = (rise - lw_clamp (rise, -rises[i], rises[i])) / 2;
        z[i] += excess;
        z[i + 1] -= excess;
      }
}

static double
earthwork_cost (const LwWayRules *rules, double above)
{
  double most = above > 0 ? 1.5 * rules->highest : rules->tunnels ? rules->deepest : INFINITY;
  return lw_square (lw_min (fabs (above), most));
}

/* Between the line that only cuts and the line that only fills, each stretch takes the cheapest
 * mix: a tunnel through a hill, a viaduct over a gorge, or some of each. */
static void
choose_mixes (const LwPost *posts, guint count, const LwWayRules *rules, const double *cut,
              const double *filled, double *z)
{
  for (guint first = 0, end = 1; first < count; first = end++)
    {
      while (end < count && filled[end] > cut[end] + 1e-9)
        end++;
      double least = INFINITY;
      for (int mix = 0; mix <= MIXES; mix++)
        {
          double cost = 0, share = (double) mix / MIXES;
          for (guint i = first; i < end; i++)
            cost += earthwork_cost (rules, lw_mix (cut[i], filled[i], share) - posts[i].wish);
          for (guint i = first; i < end && cost < least; i++)
            z[i] = lw_mix (cut[i], filled[i], share);
          least = lw_min (least, cost);
        }
    }
}

void
lw_fit_profile (const LwPost *posts, guint count, const LwWayRules *rules, double *z)
{
  g_autofree double *all = g_new0 (double, 5 * (gsize) count);
  double *rises = all, *lowest = rises + count, *highest = lowest + count, *cut = highest + count,
         *filled = cut + count;
  int rounds = (int) (3 * rules->easy * rules->easy);
  for (guint i = 0; i < count; i++)
    {
      rises[i] = posts[i].length * posts[i].grade;
      z[i] = posts[i].wish;
    }
  find_bounds (posts, count, rises, lowest, highest);
  round_off (posts, count, z, rounds);
  slide (z, rises, count);
  for (guint i = 0; i < count; i++)
    cut[i] = filled[i] = lw_clamp (z[i], lowest[i], highest[i]);
  envelop (cut, rises, count, -1);
  envelop (filled, rises, count, 1);
  choose_mixes (posts, count, rules, cut, filled, z);
  round_off (posts, count, z, rounds);
  /* Rounding may have carried a steeper grade over to a piece that must keep a gentler one. */
  envelop (z, rises, count, -1);
  for (guint i = 0; i < count; i++)
    z[i] = lw_clamp (z[i], lowest[i], highest[i]);
}
