/* Turns what the street agents laid into built ways, and lays the square. */
#include "agents/plan.h"
#include "agents/towns/network.h"

#define SHORTEST_DEAD_END 30.0 /* metres */
#define SMOOTHING_ROUNDS 2

static guint
root_of (guint *parents, guint node)
{
  while (parents[node] != node)
    node = parents[node] = parents[parents[node]];
  return node;
}

void
lw_drop_outliers (LwNetwork *network)
{
  g_autofree guint *parents = g_new0 (guint, network->nodes->len);
  g_autofree guint *sizes = g_new0 (guint, network->nodes->len);
  guint largest = 0;
  for (guint n = 0; n < network->nodes->len; n++)
    parents[n] = n;
  for (guint n = 0; n < network->links->len; n++)
    if (!lw_network_link (network, n)->gone)
      parents[root_of (parents, lw_network_link (network, n)->from)] =
          root_of (parents, lw_network_link (network, n)->to);
  for (guint n = 0; n < network->links->len; n++)
    {
      guint root = root_of (parents, lw_network_link (network, n)->from);
      sizes[root] += !lw_network_link (network, n)->gone
                     && !lw_network_street (network, lw_network_link (network, n)->street)->through;
      largest = sizes[root] > sizes[largest] ? root : largest;
    }
  for (guint n = 0; n < network->links->len; n++)
    {
      LwLink *link = lw_network_link (network, n);
      if (!link->gone && root_of (parents, link->from) != largest
          && !lw_network_street (network, link->street)->through)
        lw_network_drop (network, link);
    }
}

/* The end of a street beyond its last junction, if that is short. A bridge to nowhere goes too. */
static void
drop_stub (LwNetwork *network, const LwStreet *street)
{
  if (street->through || street->first == LW_NO_LINK
      || lw_network_node (network, lw_network_link (network, street->last)->to)->degree != 1)
    return;
  guint stub = street->first;
  double length = 0;
  for (guint n = street->first; n != LW_NO_LINK; n = lw_network_link (network, n)->next)
    {
      const LwLink *link = lw_network_link (network, n);
      if (lw_network_node (network, link->from)->degree > 2)
        {
          stub = n;
          length = 0;
        }
      length += link->raised ? 0
                             : lw_distance (lw_network_at (network, link->from),
                                            lw_network_at (network, link->to));
    }
  for (; stub != LW_NO_LINK && length < SHORTEST_DEAD_END * (street->class == LW_WAY_STEPS ? 2 : 1);
       stub = lw_network_link (network, stub)->next)
    if (!lw_network_link (network, stub)->gone)
      lw_network_drop (network, lw_network_link (network, stub));
}

static void
smooth (const LwSite *site, LwNetwork *network, guint first)
{
  for (guint n = 0; n < SMOOTHING_ROUNDS * network->links->len; n++)
    {
      const LwLink *in = lw_network_link (network, n % network->links->len),
                   *out = in->next != LW_NO_LINK ? lw_network_link (network, in->next) : NULL;
      LwCorner *node = lw_network_node (network, in->to);
      if (!out || in->street < first || node->degree != 2 || in->gone || out->gone || in->raised
          || out->raised || lw_network_street (network, in->street)->through)
        continue;
      LwVec a = lw_network_at (network, in->from), b = lw_network_at (network, out->to);
      LwVec to = lw_between (node->at, lw_between (a, b, lw_project (node->at, a, b)),
                             site->style == LW_RADIAL ? 0.15 : 0.4);
      if (lw_site_wettest (site, a, to) > 5 && lw_site_wettest (site, to, b) > 5)
        node->at = to;
    }
}

void
lw_tidy_streets (const LwSite *site, LwNetwork *network, guint first)
{
  for (guint n = network->streets->len; n > first && site->girth > 45; n--)
    drop_stub (network, lw_network_street (network, n - 1));
  smooth (site, network, first);
}

static gboolean
is_unlocked (LwVec at, gconstpointer locks)
{
  return !lw_locks_at (locks, at);
}

/* From the link `first`, as far as the street is unbroken. What lies in a lock is the lock's. */
static void
pave (const LwSite *site, const LwNetwork *network, const LwStreet *street, guint first,
      LwTown *town)
{
  g_autoptr (LwWay) way =
      lw_way_new (town->source, street->class, street->width, lw_site_grade (site, street->class));
  for (guint n = first; n != LW_NO_LINK && !lw_network_link (network, n)->gone;
       n = lw_network_link (network, n)->next)
    {
      LwVec a = lw_network_at (network, lw_network_link (network, n)->from),
            b = lw_network_at (network, lw_network_link (network, n)->to);
      /* Only by water does it need the short steps that find a stream. */
      int pieces =
          lw_ceil (lw_distance (a, b)
                   / (lw_site_wettest (site, a, b) < 12 ? LW_WAY_STEP : 1.6 * LW_WAY_STEP));
      for (int k = n != first; k <= pieces; k++)
        lw_way_add (way, k < pieces ? lw_between (a, b, (double) k / pieces) : b, way->max_grade);
    }
  if (way->line->len < 2)
    return;
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (LwClaim));
  lw_way_grade (way, site->plan, site->claims);
  lw_way_claim (way, claims);
  for (guint n = 0; n < claims->len; n++)
    g_array_index (claims, LwClaim, n).source = town->source;
  lw_claims_extend (site->claims, claims);
  GPtrArray *parts = lw_way_parts (way, is_unlocked, site->plan->locks);
  LW_FOR_EACH (const LwWay, part, parts)
    lw_way_claim (part, town->claims);
  g_ptr_array_extend_and_steal (town->streets, parts);
}

static void
lay_square (LwSite *site, LwTown *town)
{
  LwConvex shape =
      lw_convex_rectangle (site->centre, site->axis, 2.4 * site->square, 1.8 * site->square);
  for (int k = 0; k < shape.count && site->style == LW_ORGANIC; k++)
    shape.p[k] = lw_between (site->centre, shape.p[k],
                             lw_mix (0.78, 1.1, lw_random (site->seed, 30 + (guint) k)));
  for (int k = 0; k < LW_CONVEX_CORNERS && site->style == LW_RADIAL; k++)
    {
      shape.count = k + 1;
      shape.p[k] =
          lw_step (site->centre, lw_turn (site->axis, (k + 0.5) * LW_TURN / LW_CONVEX_CORNERS),
                   1.15 * site->square);
    }
  site->square_shape = shape;
  lw_site_add_parcel (site, town, LW_USE_SQUARE, lw_convex_outline (&shape));
}

void
lw_pave_streets (LwSite *site, LwNetwork *network, LwTown *town)
{
  for (LwWayClass class = LW_WAY_HIGH_STREET; class <= LW_WAY_STEPS; class ++)
    for (guint s = 0; s < network->streets->len; s++)
      {
        const LwStreet *street = lw_network_street (network, s);
        gboolean broken = TRUE;
        for (guint n = street->first; n != LW_NO_LINK && !street->through && street->class == class;
             n = lw_network_link (network, n)->next)
          {
            if (broken)
              pave (site, network, street, n, town);
            broken = lw_network_link (network, n)->gone;
          }
      }
  if (lw_claims_nearest (site->claims, LW_USE_STREET, LW_MEET_JUNCTION, site->centre, 1))
    lay_square (site, town);
}
