/* An agent starts at each mouth and climbs toward the greatest flow, for as long as it has tokens
 * and the flow is worth a stream. It sends another agent up each branch that it passes. Then it
 * retraces its way, laying the stream down to the water that it came from. */
#include "agents/water/streams.h"

#include "agents/detail/ground.h"
#include "agents/land/stages.h"
#include "agents/locks/waters.h"
#include "agents/noise.h"
#include "agents/plan.h"

#define METRES_PER_TOKEN 100.0
#define SHORTEST 110.0  /* metres */
#define DEEPEST_CUT 3.0 /* a stream that would need more goes no higher */
#define WALL 500.0F     /* what a stroke's core counts as, so that water goes round it */
#define ELBOW_ROOM 13.0 /* metres by which a stream may stray from its cells */
#define CLEARED_NODES 5 /* in a row; fewer are only a stream that passes a cleared area's end */
#define NONE G_MAXUINT32

typedef struct
{
  const LwLand *land;
  const LwStrokes *strokes;
  LwStreams *streams;
  const LwDrainage *drainage;
  const LwTile *ground;
  double least_flow;
  int tokens;
  GArray *mouths; /* the first cells of the streams still to be climbed */
} Survey;

/* The neighbour that brings the most water. Other branches are queued. */
static guint32
main_branch (const Survey *survey, guint32 cell)
{
  const LwDrainage *drainage = survey->drainage;
  guint32 best = NONE;
  for (int k = 0; k < 9; k++)
    {
      guint32 donor = cell + (guint32) ((k / 3 - 1) * drainage->cols + k % 3 - 1);
      if (donor == cell || drainage->receiver[donor] != cell
          || drainage->area[donor] < survey->least_flow / 4)
        continue;
      guint32 lesser = donor;
      if (best == NONE || drainage->area[donor] > drainage->area[best])
        {
          lesser = best;
          best = donor;
        }
      if (lesser != NONE && drainage->area[lesser] >= survey->least_flow)
        g_array_append_val (survey->mouths, lesser);
    }
  return best;
}

static LwLine *
climb (const Survey *survey, guint32 cell)
{
  const LwGrid *shape = survey->streams->flow;
  LwLine *path = lw_line_new ();
  LwAgent agent = lw_agent_start (LW_AGENT_RIVER, cell,
                                  lw_grid_position_of (shape, survey->drainage->receiver[cell]),
                                  survey->tokens, survey->streams->trails);
  double paid_for = 0, highest = -INFINITY;
  lw_line_add (path, agent.position);
  for (; cell != NONE && survey->ground->guard[cell] == 0; cell = main_branch (survey, cell))
    {
      highest = lw_max (highest, survey->ground->height[cell]);
      if (survey->ground->height[cell] < highest - DEEPEST_CUT
          || lw_imports_bar_streams (survey->land->imports, lw_grid_position_of (shape, cell)))
        break;
      agent.position = lw_grid_position_of (shape, cell);
      if (paid_for <= 0)
        {
          if (!lw_agent_spend_token (&agent))
            break;
          paid_for += METRES_PER_TOKEN;
        }
      paid_for -= lw_drainage_run (survey->drainage, cell);
      lw_line_add (path, agent.position);
    }
  lw_line_reverse (path);
  return path;
}

/* In steps, so that a little more water from far away changes nothing. */
static double
width_of (double flow)
{
  return 0.25 * lw_floor (4 * (0.7 + sqrt (flow) / 380));
}

/* A little below its banks, or level with a pool that it runs through. */
static double
highest_level (const Survey *survey, LwVec at, double width)
{
  LwStillWater pool;
  double ground = lw_ground_at (survey->land, at, 4, &pool);
  return lw_strokes_height_at (survey->strokes, at,
                               pool.bank < 0 ? pool.level : ground - 0.25 - 0.05 * width);
}

/* With a `head`, which a lock has baked, it goes on from that. */
static LwReach *
retrace (const Survey *survey, const LwLine *path, const LwReach *head)
{
  const LwLand *land = survey->land;
  const LwWaters *waters = survey->streams->waters;
  g_autoptr (LwLine) smooth = lw_line_copy (path);
  lw_line_smooth (smooth, 4);
  /* Each point is placed from its own cell alone, so a change upstream does not shift the rest. */
  int pieces = lw_ceil (G_SQRT2 * land->height->cell / (0.75 * LW_RIVER_STEP));
  g_autoptr (LwReach) reach = lw_reach_new (head ? head->source : NULL);
  LwNode node =
      head ? lw_nodes (head)[head->nodes->len - 1] : (LwNode){ .level = INFINITY, .fixed = NAN };
  if (head)
    reach->end = lw_waters_meet (waters, land->shore, node.at, node.width);
  for (int n = head != NULL; n <= ((int) path->len - 1) * pieces && !reach->end.kind; n++)
    {
      guint i = (guint) (n / pieces), next = MIN (i + 1, path->len - 1);
      LwVec at = lw_between (lw_points (smooth)[i], lw_points (smooth)[next],
                             (double) (n % pieces) / pieces);
      double free = lw_ease (0.09, 0.02, lw_length (lw_grid_slope (land->height, at)))
                    * lw_ease (0, 5 * pieces, ((int) path->len - 1) * pieces - n);
      node.at =
          lw_warp (land->seed + 91, at, 38, 7.5 * free * (head ? lw_ease (0, 5 * pieces, n) : 1));
      if (next > i)
        node.width = lw_max (
            width_of (survey->drainage->area[lw_grid_nearest (land->height, lw_points (path)[i])]),
            head ? node.width : 0);
      node.level = lw_min (node.level, highest_level (survey, node.at, node.width));
      reach->end = lw_waters_meet (waters, land->shore, node.at, node.width);
      if (!reach->end.kind
          || (reach->end.kind == LW_END_RIVER && lw_distance (node.at, reach->end.at) > 1))
        g_array_append_val (reach->nodes, node);
    }
  if (!reach->end.kind)
    reach->end = lw_waters_river_near (waters, node.at, 2 * land->height->cell + 10);
  if (!reach->end.kind && head)
    reach->end = (LwEnd){ LW_END_EDGE, node.at };
  if (!head && (!reach->end.kind || reach->nodes->len * land->height->cell / pieces < SHORTEST / 2))
    return NULL;

  double mouth = lw_waters_level_at (waters, reach->end);
  node.at = reach->end.at;
  node.level = isnan (mouth) ? node.level : mouth;
  if (reach->nodes->len > 0)
    g_array_append_val (reach->nodes, node);
  for (guint i = 0; i < reach->nodes->len; i++)
    lw_nodes (reach)[i].level = lw_max (lw_nodes (reach)[i].level, lw_max (node.level, 0));
  if (head)
    g_array_prepend_vals (reach->nodes, head->nodes->data, head->nodes->len);
  reach->id = g_strdup_printf (head ? "stream-%.0f-%.0f-locked" : "stream-%.0f-%.0f",
                               lw_points (path)[0].x, lw_points (path)[0].y);
  return g_steal_pointer (&reach);
}

/* Takes away all of it down to the last cleared area that it runs through. FALSE if too little is
 * left. */
static gboolean
clear_upper_course (LwReach *reach, const GPtrArray *claims)
{
  guint cleared = 0, run = 0;
  for (guint i = 0; i < reach->nodes->len; i++)
    {
      gboolean inside = FALSE;
      LW_FOR_EACH (const LwClaim, claim, claims)
        inside |= claim->bars == 1U << LW_USE_STREAM
                  && lw_claim_distance (claim, lw_nodes (reach)[i].at) < 0;
      run = inside ? run + 1 : 0;
      cleared = run >= CLEARED_NODES ? i + 1 : cleared;
    }
  g_array_remove_range (reach->nodes, 0, cleared);
  return cleared == 0 || reach->nodes->len > 2 * CLEARED_NODES;
}

/* One that leaves the lock runs on downhill to other water. */
static void
lay_baked (const Survey *survey, const LwLock *lock, const LwReach *stretch)
{
  const LwDrainage *drainage = survey->drainage;
  const LwGrid *shape = survey->streams->flow;
  g_autoptr (LwLine) path = lw_line_new ();
  lw_line_add (path, lw_nodes (stretch)[stretch->nodes->len - 1].at);
  guint32 cell = (guint32) lw_grid_nearest (shape, lw_line_last (path));
  for (gboolean leaves = lw_lock_inside (lock, lw_line_last (path)) < 0;
       leaves && !drainage->outlet[cell] && drainage->receiver[cell] != cell;)
    {
      cell = drainage->receiver[cell];
      lw_line_add (path, lw_grid_position_of (shape, cell));
    }
  lw_waters_add_reach (survey->streams->waters, retrace (survey, path, stretch));
}

static void
send_agents (const Survey *survey, LwStreamHeed heed)
{
  const LwDrainage *drainage = survey->drainage;
  for (guint32 i = 0; i < drainage->count; i++)
    if (drainage->area[i] >= survey->least_flow && !drainage->outlet[i]
        && drainage->outlet[drainage->receiver[i]])
      g_array_append_val (survey->mouths, i);
  for (guint n = 0; n < survey->mouths->len; n++)
    {
      g_autoptr (LwLine) path = climb (survey, g_array_index (survey->mouths, guint32, n));
      g_autoptr (LwReach) reach =
          lw_line_length (path, FALSE) >= SHORTEST ? retrace (survey, path, NULL) : NULL;
      if (reach && clear_upper_course (reach, heed.claims))
        lw_waters_add_reach (survey->streams->waters, g_steal_pointer (&reach));
    }
}

static void
guard_claim (const LwClaim *claim, LwGrid *guard)
{
  LwSpan span = lw_grid_span (guard, lw_box_grow (lw_claim_box (claim), ELBOW_ROOM));
  LW_FOR_SPAN (span, col, row)
    if (lw_claim_distance (claim, lw_grid_position (guard, col, row)) < ELBOW_ROOM)
      guard->v[lw_grid_index (guard, col, row)] = 1;
}

/* Where a baked stream comes in, the water from above can join it. */
static void
open_inlets (const GPtrArray *locks, LwDrainage *drainage, LwGrid *route)
{
  LW_FOR_EACH (const LwLock, lock, locks)
    LW_FOR_EACH (const LwReach, stretch, lock->reaches)
      if (lw_lock_inside (lock, lw_nodes (stretch)->at) < -ELBOW_ROOM)
        {
          gsize cell = lw_grid_nearest (route, lw_nodes (stretch)->at);
          drainage->outlet[cell] = TRUE;
          route->v[cell] = (float) lw_nodes (stretch)->level;
        }
}

LwStreams *
lw_streams_make (const LwRun *run, const LwPlan *plan, LwStreamHeed heed)
{
  const LwLand *land = plan->land;
  const LwStrokes *strokes = plan->strokes;
  const LwSettings *settings = &run->world->settings;
  LwStreams *streams = g_atomic_rc_box_new (LwStreams);
  *streams =
      (LwStreams){ lw_waters_copy (land->waters), lw_grid_like (land->height), lw_trails_new () };

  g_autoptr (LwGrid) ground = lw_grid_copy (land->height);
  g_autoptr (LwGrid) guard = lw_grid_like (ground);
  g_autoptr (LwGrid) route = lw_grid_like (ground);
  LwTile edited = { .window = lw_window_of_grid (ground), .height = ground->v, .guard = guard->v };
  lw_strokes_apply (strokes, NULL, &edited);
  lw_constraints_shape (plan->constraints, land->seed, &edited);
  LW_FOR_EACH (const LwClaim, claim, heed.claims)
    if (claim->bars != 1U << LW_USE_STREAM)
      guard_claim (claim, guard);
  for (guint n = 0; n < plan->locks->len && heed.locks; n++)
    guard_claim (&(LwClaim){ .outline = ((const LwLock *) plan->locks->pdata[n])->outline }, guard);
  LW_FOR_CELLS (route, i)
    route->v[i] = ground->v[i] + (guard->v[i] > 0 ? WALL : 0);
  g_autoptr (LwDrainage) drainage = lw_land_outlets (land, route);
  if (heed.locks)
    open_inlets (plan->locks, drainage, route);
  lw_drainage_route (drainage, route, land->seed + 51, &run->job);
  lw_land_gather (land, drainage, &run->job);
  memcpy (streams->flow->v, drainage->area, drainage->count * sizeof (float));

  double density = lw_get (settings, "stream-density");
  g_autoptr (GArray) mouths = g_array_new (FALSE, FALSE, sizeof (guint32));
  Survey survey = { land,
                    strokes,
                    streams,
                    drainage,
                    &edited,
                    lw_max (lw_exp2 (21.5 - 6 * density), 400 * lw_square (run->full_cell)),
                    lw_get_int (settings, "river-tokens"),
                    mouths };
  LW_FOR_EACH (const LwLock, lock, plan->locks)
    LW_FOR_EACH (const LwReach, stretch, lock->reaches)
      if (heed.locks && !lw_waters_have_stretch (streams->waters, stretch))
        lay_baked (&survey, lock, stretch);
  if (density > 0 && (run->cell == run->full_cell || run->rough))
    send_agents (&survey, heed);
  return streams;
}

static void
clear (gpointer data)
{
  LwStreams *streams = data;
  lw_waters_unref (streams->waters);
  lw_grid_free (streams->flow);
  g_ptr_array_unref (streams->trails);
}
void
lw_streams_unref (LwStreams *streams)
{
  g_atomic_rc_box_release_full (streams, clear);
}
