#include "agents/towns/network.h"

#define SAME_PLACE 1.0 /* metres */
#define OWN_TAIL 3     /* links */

void
lw_network_init (LwNetwork *network, LwBox box)
{
  *network = (LwNetwork){ g_array_new (FALSE, FALSE, sizeof (LwCorner)),
                          g_array_new (FALSE, FALSE, sizeof (LwLink)),
                          g_array_new (FALSE, FALSE, sizeof (LwStreet)), lw_buckets_new (box, 32) };
}

void
lw_network_clear (LwNetwork *network)
{
  g_array_unref (network->nodes);
  g_array_unref (network->links);
  g_array_unref (network->streets);
  lw_buckets_free (network->index);
}

guint
lw_network_add_node (LwNetwork *network, LwVec at)
{
  return g_array_append_vals (network->nodes, &(LwCorner){ at }, 1)->len - 1;
}

guint
lw_network_add_street (LwNetwork *network, double width, LwWayClass class, gboolean through)
{
  return g_array_append_vals (network->streets,
                              &(LwStreet){ LW_NO_LINK, LW_NO_LINK, width, class, through }, 1)
             ->len
         - 1;
}

static guint
append (LwNetwork *network, LwLink link)
{
  lw_buckets_add (network->index,
                  lw_box_around (lw_network_at (network, link.from),
                                 lw_network_at (network, link.to), SAME_PLACE),
                  network->links->len);
  return g_array_append_val (network->links, link)->len - 1;
}

void
lw_network_add_link (LwNetwork *network, guint street, guint from, guint to, gboolean raised)
{
  LwStreet *own = lw_network_street (network, street);
  guint link = append (network, (LwLink){ from, to, street, LW_NO_LINK, raised });
  *(own->first == LW_NO_LINK ? &own->first : &lw_network_link (network, own->last)->next) = link;
  own->last = link;
  lw_network_node (network, from)->degree++;
  lw_network_node (network, to)->degree++;
}

void
lw_network_drop (LwNetwork *network, LwLink *link)
{
  link->gone = TRUE;
  lw_network_node (network, link->from)->degree--;
  lw_network_node (network, link->to)->degree--;
}

/* A new array of the links near the box that are not gone. */
static GArray *
find_links (const LwNetwork *network, LwBox box)
{
  GArray *near = lw_buckets_find (network->index, box);
  for (guint n = near->len; n > 0; n--)
    if (lw_network_link (network, g_array_index (near, guint, n - 1))->gone)
      g_array_remove_index (near, n - 1);
  return near;
}

guint
lw_network_split (LwNetwork *network, guint link, LwVec at)
{
  LwLink rest = *lw_network_link (network, link);
  if (lw_distance (at, lw_network_at (network, rest.from)) < SAME_PLACE)
    return rest.from;
  if (lw_distance (at, lw_network_at (network, rest.to)) < SAME_PLACE)
    return rest.to;
  rest.from = lw_network_add_node (network, at);
  lw_network_node (network, rest.from)->degree = 2;
  guint second = append (network, rest);
  lw_network_link (network, link)->to = rest.from;
  lw_network_link (network, link)->next = second;
  if (lw_network_street (network, rest.street)->last == link)
    lw_network_street (network, rest.street)->last = second;
  return rest.from;
}

static gboolean
is_tail_of (const LwNetwork *network, guint link, guint street)
{
  if (lw_network_link (network, link)->street != street)
    return FALSE;
  for (int n = 0; n < OWN_TAIL && link != LW_NO_LINK; n++)
    link = lw_network_link (network, link)->next;
  return link == LW_NO_LINK;
}

LwJoin
lw_network_nearest (const LwNetwork *network, LwVec at, double within, guint street)
{
  g_autoptr (GArray) near = find_links (network, lw_box_around (at, at, within));
  LwJoin join = { LW_NO_LINK, at };
  for (guint n = 0; n < near->len; n++)
    {
      guint link = g_array_index (near, guint, n);
      LwVec a = lw_network_at (network, lw_network_link (network, link)->from),
            b = lw_network_at (network, lw_network_link (network, link)->to);
      LwVec point = lw_between (a, b, lw_project (at, a, b));
      if (lw_distance (point, at) < within && !is_tail_of (network, link, street))
        {
          within = lw_distance (point, at);
          join = (LwJoin){ link, point };
        }
    }
  return join;
}

static LwJoin
first_crossing (const LwNetwork *network, guint from, LwVec to)
{
  LwVec start = lw_network_at (network, from);
  g_autoptr (GArray) near = find_links (network, lw_box_around (start, to, 0));
  LwJoin join = { LW_NO_LINK, to };
  for (guint n = 0; n < near->len; n++)
    {
      const LwLink *link = lw_network_link (network, g_array_index (near, guint, n));
      double t = 0;
      if (link->from != from && link->to != from
          && lw_segments_cross (start, join.at, lw_network_at (network, link->from),
                                lw_network_at (network, link->to), &t))
        join = (LwJoin){ g_array_index (near, guint, n), lw_between (start, join.at, t) };
    }
  return join;
}

/* Two junctions a few metres apart would make a sliver, so a street takes the one that is there. */
static LwJoin
prefer_junction (const LwNetwork *network, guint from, LwJoin join, double snap)
{
  g_autoptr (GArray) near = find_links (network, lw_box_around (join.at, join.at, snap));
  LwJoin best = join;
  for (guint n = 0; n < 2 * near->len; n++)
    {
      guint link = g_array_index (near, guint, n / 2),
            node =
                n % 2 ? lw_network_link (network, link)->from : lw_network_link (network, link)->to;
      const LwCorner *corner = lw_network_node (network, node);
      if (corner->degree != 2 && node != from && !lw_network_link (network, link)->raised
          && lw_distance (corner->at, join.at) < snap)
        {
          snap = lw_distance (corner->at, join.at);
          best = (LwJoin){ link, corner->at };
        }
    }
  return best;
}

LwJoin
lw_network_meet (const LwNetwork *network, guint street, guint from, LwVec to, double snap)
{
  LwVec start = lw_network_at (network, from);
  LwJoin join = first_crossing (network, from, lw_step (to, lw_unit (lw_sub (to, start)), snap));
  if (join.link == LW_NO_LINK)
    join = lw_network_nearest (network, to, 0.6 * lw_min (snap, lw_distance (start, to)), street);
  if (join.link == LW_NO_LINK)
    return join;
  join = prefer_junction (network, from, join, 0.8 * snap);
  LwJoin sooner = first_crossing (network, from, lw_between (start, join.at, 0.98));
  return sooner.link == LW_NO_LINK ? join : sooner;
}

gboolean
lw_network_is_crowded (const LwNetwork *network, guint street, guint from, LwVec to, double gap)
{
  LwVec start = lw_network_at (network, from), way = lw_unit (lw_sub (to, start));
  g_autoptr (GArray) near = find_links (
      network, lw_box_join (lw_box_around (to, to, gap), lw_box_around (start, start, 0)));
  for (guint n = 0; n < near->len; n++)
    {
      const LwLink *link = lw_network_link (network, g_array_index (near, guint, n));
      LwVec a = lw_network_at (network, link->from), b = lw_network_at (network, link->to),
            other = lw_unit (lw_sub (b, a));
      if (link->from == from || link->to == from)
        {
          if (lw_dot (way, other) * (link->from == from ? 1 : -1) > 0.72)
            return TRUE;
          continue;
        }
      LwVec offset = lw_sub (lw_between (a, b, lw_project (to, a, b)), to);
      double aside = fabs (lw_cross (way, offset));
      if (link->street != street && fabs (lw_dot (way, other)) > 0.82 && lw_length (offset) < gap
          && aside > 4 && fabs (lw_dot (way, offset)) < 0.6 * aside)
        return TRUE;
    }
  return FALSE;
}

gboolean
lw_network_has_bridge (const LwNetwork *network, LwVec at, double within)
{
  g_autoptr (GArray) near = find_links (network, lw_box_around (at, at, within));
  for (guint n = 0; n < near->len; n++)
    {
      const LwLink *link = lw_network_link (network, g_array_index (near, guint, n));
      if (link->raised
          && lw_segment_distance (at, lw_network_at (network, link->from),
                                  lw_network_at (network, link->to))
                 < within)
        return TRUE;
    }
  return FALSE;
}

void
lw_network_add_road (LwNetwork *network, const LwWay *way, LwBox box)
{
  guint street = lw_network_add_street (network, way->width, way->class, TRUE), before = LW_NO_LINK;
  gboolean was_shared = FALSE;
  for (guint i = 0; i < way->line->len; i++)
    {
      LwVec at = lw_points (way->line)[i];
      LwCarriage carriage = lw_stations (way)[i - (i > 0)].carriage;
      if (!lw_box_holds (box, at) || carriage == LW_IN_TUNNEL)
        {
          before = LW_NO_LINK;
          continue;
        }
      LwJoin join = lw_network_nearest (network, at, LW_SAME_ROAD, street);
      gboolean shared = join.link != LW_NO_LINK;
      guint node = shared ? lw_network_split (network, join.link, join.at)
                          : lw_network_add_node (network, at);
      if (before != LW_NO_LINK && before != node && !(shared && was_shared))
        lw_network_add_link (network, street, before, node, carriage != LW_ON_GROUND);
      before = node;
      was_shared = shared;
    }
}
