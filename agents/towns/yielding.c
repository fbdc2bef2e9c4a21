/* Once its streets have grown, a town gives way to the hand edits in it, and only there. */
#include "agents/plan.h"
#include "agents/towns/branching.h"

#define KERB 5.0  /* metres from a street's middle that it may cover */
#define SAME 0.05 /* metres */

typedef gboolean (*LinkTest) (const LwSite *site, const LwNetwork *network, const LwLink *link,
                              gconstpointer data);

static LwVec
along_link (const LwNetwork *network, const LwLink *link, double t)
{
  return lw_between (lw_network_at (network, link->from), lw_network_at (network, link->to), t);
}

/* Returns a new array of the links that it dropped, as they were. */
static GArray *
drop_where (const LwSite *site, LwNetwork *network, LinkTest test, gconstpointer data)
{
  GArray *dropped = g_array_new (FALSE, FALSE, sizeof (LwLink));
  for (guint n = 0; n < network->links->len; n++)
    {
      LwLink *link = lw_network_link (network, n);
      if (link->gone || lw_network_street (network, link->street)->through
          || !test (site, network, link, data))
        continue;
      g_array_append_val (dropped, *link);
      lw_network_drop (network, link);
    }
  return dropped;
}

static gboolean
is_rerolled (const LwSite *site, const LwNetwork *network, const LwLink *link, gconstpointer reroll)
{
  gboolean is_main = lw_network_street (network, link->street)->class == LW_WAY_HIGH_STREET;
  return !is_main && lw_reroll_weight (reroll, along_link (network, link, 0)) > 0
         && lw_reroll_weight (reroll, along_link (network, link, 1)) > 0;
}

/* The main streets stay, since the rest of the town hangs on them. The lanes grow again, from those
 * and from the loose ends round the edge. */
static void
reroll_streets (const LwSite *site, LwNetwork *network, LwTown *town, const LwReroll *reroll)
{
  g_autoptr (GArray) dropped = drop_where (site, network, is_rerolled, reroll);
  g_autoptr (LwGrid) open = lw_grid_copy (site->open);
  LwSite region = *site;
  LW_FOR_CELLS (open, i)
    if (lw_reroll_weight (reroll, lw_grid_position_of (open, i)) == 0)
      open->v[i] = MIN (open->v[i], 0);
  region.open = open;
  region.seed = lw_hash (site->seed, reroll->seed);
  g_auto (LwWorks) works = lw_works_start (&region, network, town);
  for (guint n = 0; n < 2 * dropped->len; n++)
    {
      const LwLink *link = &g_array_index (dropped, LwLink, n / 2);
      guint node = n % 2 ? link->to : link->from, other = n % 2 ? link->from : link->to;
      if (lw_network_node (network, node)->degree == 1)
        lw_send_lane (
            &works, node,
            lw_unit (lw_sub (lw_network_at (network, other), lw_network_at (network, node))));
    }
  for (guint n = 0, count = network->streets->len; n < count; n++)
    if (lw_network_street (network, n)->through
        || lw_network_street (network, n)->class == LW_WAY_HIGH_STREET)
      lw_send_from_road (&works, n);
  lw_works_run (&works);
}

static gboolean
runs_along (const LwSite *site, const LwNetwork *network, const LwLink *link, gconstpointer data)
{
  const LwWay *way = data;
  LwVec middle = along_link (network, link, 0.5);
  if (!lw_box_holds (lw_box_grow (way->box, 20), middle))
    return FALSE;
  LwNearest nearest = lw_line_nearest (way->line, FALSE, middle);
  LwVec own = lw_unit (lw_sub (along_link (network, link, 1), middle)),
        other = lw_line_direction (way->line, nearest.segment);
  return nearest.distance < (way->width + lw_network_street (network, link->street)->width) / 2 + 2
         && fabs (lw_dot (own, other)) > 0.82
         && fabs (lw_dot (other, lw_sub (middle, nearest.at))) < 1;
}

static gboolean
is_barred (const LwSite *site, const LwNetwork *network, const LwLink *link, gconstpointer data)
{
  g_autoptr (LwLine) line = g_array_append_vals (
      lw_line_new (), (LwVec[]){ along_link (network, link, 0), along_link (network, link, 1) }, 2);
  double radius = lw_network_street (network, link->street)->width / 2;
  g_autoptr (GPtrArray) near =
      lw_claims_near (site->plan->edits, lw_box_grow (lw_line_box (line), radius));
  LW_FOR_EACH (const LwClaim, claim, near)
    {
      /* A deleted street's place is cleared of streets alone, and those that cross it may stay. */
      if (claim->bars == 1U << LW_USE_STREET
              ? lw_claim_distance (claim, along_link (network, link, 0.5)) < 0
              : (lw_claim_meeting (claim, LW_USE_STREET) == LW_MEET_CONFLICT
                 || (link->raised && lw_claim_meeting (claim, LW_USE_BRIDGE) == LW_MEET_CONFLICT))
                    && lw_claim_touches (claim, line, radius))
        return TRUE;
    }
  return FALSE;
}

static gboolean
enters (const LwSite *site, const LwNetwork *network, const LwLink *link, gconstpointer lock)
{
  for (int n = 0; n <= 4; n++)
    if (lw_lock_inside (lock, along_link (network, link, n / 4.0)) > -KERB)
      return TRUE;
  return FALSE;
}

/* Whether the streets have grown through the lock just as it baked them. */
static gboolean
agrees (const LwNetwork *network, const LwLock *lock, const LwClaims *baked)
{
  for (guint n = 0; n < baked->list->len; n++)
    {
      const LwClaim *piece = &g_array_index (baked->list, LwClaim, n);
      if (lw_network_nearest (network, lw_between (piece->from, piece->to, 0.5), SAME, LW_NO_LINK)
              .link
          == LW_NO_LINK)
        return FALSE;
    }
  for (guint n = 0; n < network->links->len; n++)
    {
      const LwLink *link = lw_network_link (network, n);
      LwVec middle = along_link (network, link, 0.5);
      if (!link->gone && !lw_network_street (network, link->street)->through
          && lw_lock_inside (lock, middle) > LW_WAY_STEP
          && !lw_claims_nearest (baked, LW_USE_STREET, LW_MEET_JUNCTION, middle, 0))
        return FALSE;
    }
  return TRUE;
}

static void
meet_lock (const LwSite *site, LwNetwork *network, LwTown *town, const LwLock *lock)
{
  g_autoptr (GPtrArray) streets = g_ptr_array_new ();
  g_autoptr (GArray) claims = g_array_new (FALSE, FALSE, sizeof (LwClaim));
  g_autoptr (LwClaims) baked = lw_claims_new (lock->box);
  LW_FOR_EACH (const LwTown, other, lock->towns)
    if (g_str_equal (other->source, town->source))
      g_ptr_array_extend (streets, other->streets, NULL, NULL);
  LW_FOR_EACH (const LwWay, street, streets)
    lw_way_claim (street, claims);
  lw_claims_extend (baked, claims);
  lw_claims_extend (site->claims, claims);
  if (agrees (network, lock, baked))
    return;

  g_array_unref (drop_where (site, network, enters, lock));
  guint first = network->links->len;
  LW_FOR_EACH (const LwWay, street, streets)
    lw_network_add_road (network, street, town->reach);
  g_autoptr (LwGrid) open = lw_grid_copy (site->open);
  LwSite outside = *site;
  LW_FOR_CELLS (open, i)
    open->v[i] =
        (float) lw_min (open->v[i], -lw_lock_inside (lock, lw_grid_position_of (open, i)) - KERB);
  outside.open = open;
  g_auto (LwWorks) works = lw_works_start (&outside, network, town);
  for (guint n = 2 * first, end = 2 * network->links->len; n < end; n++)
    {
      const LwLink *link = lw_network_link (network, n / 2);
      guint node = n % 2 ? link->to : link->from;
      if (lw_network_node (network, node)->degree == 1
          && lw_lock_inside (lock, lw_network_at (network, node)) < LW_WAY_STEP)
        lw_send_lane (
            &works, node,
            lw_unit (lw_sub (lw_network_at (network, node), along_link (network, link, 0.5))));
    }
  lw_works_run (&works);
}

void
lw_yield_to_edits (const LwSite *site, LwNetwork *network, LwTown *town)
{
  const LwPlan *plan = site->plan;
  LW_FOR_EACH (const LwReroll, reroll, plan->rerolls)
    if ((reroll->layers >> LW_REROLL_STREETS & 1) && lw_boxes_touch (reroll->box, town->reach))
      {
        guint first = network->streets->len;
        reroll_streets (site, network, town, reroll);
        lw_tidy_streets (site, network, first);
      }
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    if (road->follows && lw_boxes_touch (road->way->box, town->reach))
      {
        g_array_unref (drop_where (site, network, runs_along, road->way));
        lw_network_add_road (network, road->way, town->reach);
      }
  g_array_unref (drop_where (site, network, is_barred, NULL));
  lw_drop_outliers (network);
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    if (lw_boxes_touch (lock->box, town->reach))
      meet_lock (site, network, town, lock);
  g_array_unref (drop_where (site, network, is_barred, NULL));
  lw_drop_outliers (network);
}
