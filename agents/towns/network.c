#include "agents/towns/network.h"

#define MAIN_WIDTH 8.0 /* metres */
#define LANE_WIDTH 5.0
#define SHORTEST_DEAD_END 3 /* links */
#define HEADROOM 1.2        /* between water and a bridge's deck */

void
lw_network_init (LwNetwork *network, LwBox box)
{
  *network = (LwNetwork){ lw_line_new (), g_array_new (FALSE, FALSE, sizeof (LwLink)),
                          g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                          g_array_new (FALSE, FALSE, sizeof (gboolean)), lw_buckets_new (box, 48) };
}

void
lw_network_clear (LwNetwork *network)
{
  g_array_unref (network->nodes);
  g_array_unref (network->links);
  g_ptr_array_unref (network->streets);
  g_array_unref (network->main);
  lw_buckets_free (network->index);
}

guint
lw_network_add_node (LwNetwork *network, LwVec at)
{
  lw_line_add (network->nodes, at);
  return network->nodes->len - 1;
}

guint
lw_network_begin_street (LwNetwork *network, guint node, gboolean main)
{
  g_ptr_array_add (network->streets,
                   g_array_append_val (g_array_new (FALSE, FALSE, sizeof (guint)), node));
  g_array_append_val (network->main, main);
  return network->streets->len - 1;
}

void
lw_network_extend_street (LwNetwork *network, guint street, guint node, gboolean bridge)
{
  GArray *nodes = network->streets->pdata[street];
  LwLink link = { g_array_index (nodes, guint, nodes->len - 1), node, street, bridge };
  lw_buckets_add (
      network->index,
      lw_box_around (lw_network_node (network, link.from), lw_network_node (network, node), 0),
      network->links->len);
  g_array_append_val (network->links, link);
  g_array_append_val (nodes, node);
}

int
lw_network_meet (const LwNetwork *network, guint from, LwVec to, double snap)
{
  LwVec start = lw_network_node (network, from),
        probe = lw_step (to, lw_unit (lw_sub (to, start)), snap);
  g_autoptr (GArray) near = lw_buckets_find (network->index, lw_box_around (start, probe, snap));
  double first = INFINITY, nearest = 0.7 * snap;
  int crossed = -1, beside = -1;
  for (guint n = 0; n < near->len; n++)
    {
      const LwLink *link = lw_network_link (network, g_array_index (near, guint, n));
      if (link->from == from || link->to == from)
        continue;
      LwVec a = lw_network_node (network, link->from), b = lw_network_node (network, link->to);
      double t;
      if (lw_segments_cross (start, probe, a, b, &t) && t < first)
        {
          LwVec at = lw_between (start, probe, t);
          first = t;
          crossed = (int) (lw_distance (at, a) < lw_distance (at, b) ? link->from : link->to);
        }
      if (lw_distance (to, a) < nearest)
        {
          nearest = lw_distance (to, a);
          beside = (int) link->from;
        }
      if (lw_distance (to, b) < nearest)
        {
          nearest = lw_distance (to, b);
          beside = (int) link->to;
        }
    }
  return crossed >= 0 ? crossed : beside;
}

gboolean
lw_network_is_crowded (const LwNetwork *network, guint street, guint from, LwVec to, double gap)
{
  LwVec start = lw_network_node (network, from), way = lw_unit (lw_sub (to, start));
  g_autoptr (GArray) near = lw_buckets_find (network->index, lw_box_around (to, to, gap));
  for (guint n = 0; n < near->len; n++)
    {
      const LwLink *link = lw_network_link (network, g_array_index (near, guint, n));
      LwVec a = lw_network_node (network, link->from), b = lw_network_node (network, link->to),
            other = lw_unit (lw_sub (b, a));
      if (link->from == from || link->to == from)
        {
          if (lw_dot (way, other) * (link->from == from ? 1 : -1) > 0.65)
            return TRUE;
          continue;
        }
      LwVec offset = lw_sub (lw_between (a, b, lw_project (to, a, b)), to);
      double aside = fabs (lw_cross (way, offset));
      if (link->street != street && fabs (lw_dot (way, other)) > 0.8 && lw_length (offset) < gap
          && aside > 7 && fabs (lw_dot (way, offset)) < 0.6 * aside)
        return TRUE;
    }
  return FALSE;
}

gboolean
lw_network_has_bridge (const LwNetwork *network, LwVec at, double within)
{
  g_autoptr (GArray) near = lw_buckets_find (network->index, lw_box_around (at, at, within));
  for (guint n = 0; n < near->len; n++)
    {
      const LwLink *link = lw_network_link (network, g_array_index (near, guint, n));
      if (link->bridge
          && lw_segment_distance (at, lw_network_node (network, link->from),
                                  lw_network_node (network, link->to))
                 < within)
        return TRUE;
    }
  return FALSE;
}

static LwStreet *
add_street (GPtrArray *streets, gboolean main)
{
  LwStreet street = { lw_line_new (), g_array_new (FALSE, FALSE, sizeof (double)),
                      main ? MAIN_WIDTH : LANE_WIDTH, main };
  g_ptr_array_add (streets, g_memdup2 (&street, sizeof street));
  return streets->pdata[streets->len - 1];
}

static void
add_point (LwStreet *street, LwVec at, double height)
{
  lw_line_add (street->line, at);
  g_array_append_val (street->heights, height);
}

/* A deck runs from bank to bank, arched if it must be to clear the water. */
static void
add_link (const LwSite *site, LwTown *town, LwStreet *street, LwVec a, LwVec b, gboolean is_bridge)
{
  double from = lw_grid_at (site->height, a), to = lw_grid_at (site->height, b), water = -INFINITY;
  int pieces = lw_ceil (lw_distance (a, b) / 4);
  LwStreet *bridge = is_bridge ? add_street (town->bridges, street->main) : NULL;
  for (int n = 0; n <= pieces; n++)
    {
      LwVec at = lw_between (a, b, (double) n / pieces);
      if (lw_grid_at (site->dry, at) < 2)
        water = lw_max (water, lw_grid_at (site->level, at));
    }
  for (int n = 0; n <= pieces; n++)
    {
      double t = (double) n / pieces, straight = lw_mix (from, to, t);
      LwVec at = n == pieces ? b : lw_between (a, b, t);
      double height = lw_grid_at (site->height, at);
      if (bridge)
        height = lw_max (height, lw_mix (straight, lw_max (straight, water + HEADROOM),
                                         lw_min (6 * lw_min (t, 1 - t), 1)));
      if (bridge && lw_grid_at (site->dry, at) < 7)
        add_point (bridge, at, height);
      if (n > 0 || street->line->len == 0)
        add_point (street, at, height);
    }
  if (bridge && bridge->line->len < 2)
    g_ptr_array_remove_index (town->bridges, town->bridges->len - 1);
}

void
lw_network_finish (const LwNetwork *network, const LwSite *site, LwTown *town)
{
  g_autofree guint *uses = g_new0 (guint, network->nodes->len);
  g_autofree guint *kept = g_new0 (guint, network->streets->len + 1); /* links of each street */
  g_autofree LwStreet **made = g_new0 (LwStreet *, network->streets->len + 1);
  for (guint n = 0; n < network->links->len; n++)
    {
      uses[lw_network_link (network, n)->from]++;
      uses[lw_network_link (network, n)->to]++;
    }
  LW_FOR_EACH (const GArray, nodes, network->streets)
    {
      guint links = nodes->len - 1, loose = 0;
      while (loose < links
             && uses[g_array_index (nodes, guint, links - loose)] == (loose ? 2U : 1U))
        loose++;
      kept[nodes_index] =
          loose < SHORTEST_DEAD_END && network->links->len > 20 ? links - loose : links;
    }
  for (guint n = 0; n < network->links->len; n++)
    {
      const LwLink *link = lw_network_link (network, n);
      if (kept[link->street] == 0)
        continue;
      kept[link->street]--;
      if (!made[link->street])
        made[link->street] =
            add_street (town->streets, g_array_index (network->main, gboolean, link->street));
      add_link (site, town, made[link->street], lw_network_node (network, link->from),
                lw_network_node (network, link->to), link->bridge);
    }
}
