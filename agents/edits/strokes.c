#include "agents/edits/strokes.h"

#include "agents/detail/ground.h"
#include "agents/offers.h"

#define BUCKET 256.0
#define CORE 0.5        /* of the radius */
#define GUARD_EDGE 0.65 /* where the guard has faded out */

typedef struct
{
  const LwFeature *feature;
  LwStrokeTool tool;
  double radius, value;
  LwBox reach;
  LwHash hash;
} Stroke;

struct LwStrokes
{
  GArray *list;
  LwBuckets *index;
  LwHash hash;
};

LwStrokes *
lw_strokes_new (const LwWorld *world, const LwLand *land)
{
  g_autoptr (GPtrArray) features = lw_world_collect (world, &lw_kind_stroke);
  LwStrokes *strokes = g_new (LwStrokes, 1);
  *strokes = (LwStrokes){ g_array_new (FALSE, FALSE, sizeof (Stroke)),
                          lw_buckets_new (land->box, BUCKET), 0 };
  LW_FOR_EACH (const LwFeature, feature, features)
    {
      const LwSettings *settings = &feature->settings;
      LwVec first = lw_points (feature->points)[0];
      Stroke stroke = { .feature = feature,
                        .tool = lw_get_int (settings, "tool"),
                        .radius = lw_get (settings, "radius") };
      stroke.value = stroke.tool == LW_FLATTEN
                         ? lw_get (settings, "height")
                         : lw_get (settings, "amount") * (stroke.tool == LW_LOWER ? -1 : 1);
      if (isnan (stroke.value))
        stroke.value = lw_strokes_height_at (strokes, first, lw_ground_at (land, first, 1, NULL));
      stroke.reach = lw_box_grow (lw_line_box (feature->points), stroke.radius);
      stroke.hash = lw_hash_number (lw_feature_hash (feature), stroke.value);
      strokes->hash = lw_hash (strokes->hash, stroke.hash);
      lw_buckets_add (strokes->index, stroke.reach, strokes->list->len);
      g_array_append_val (strokes->list, stroke);
    }
  return strokes;
}

void
lw_strokes_free (LwStrokes *strokes)
{
  g_array_unref (strokes->list);
  lw_buckets_free (strokes->index);
  g_free (strokes);
}
LwHash
lw_strokes_hash (const LwStrokes *strokes)
{
  return strokes->hash;
}

/* Piece by piece, so that drawing a stroke longer leaves the marks of its earlier part alone. */
void
lw_strokes_mark (const LwStrokes *strokes, LwMarks *marks)
{
  for (guint n = 0; n < strokes->list->len; n++)
    {
      const Stroke *stroke = &g_array_index (strokes->list, Stroke, n);
      const LwLine *path = stroke->feature->points;
      LwHash hash = lw_hash_point (stroke->tool, (LwVec){ stroke->radius, stroke->value });
      for (guint i = 0; i < path->len; i++)
        {
          LwVec a = lw_points (path)[i > 0 ? i - 1 : 0], b = lw_points (path)[i];
          lw_marks_chain (marks, lw_box_around (a, b, stroke->radius),
                          lw_hash (lw_hash_point (lw_hash_point (hash, a), b), i));
        }
    }
}

static double
stroke_height (const Stroke *stroke, double distance, double height)
{
  double weight = lw_ease (1, CORE, distance / stroke->radius);
  return stroke->tool == LW_FLATTEN ? lw_mix (height, stroke->value, weight)
                                    : height + weight * stroke->value;
}

static void
apply_stroke (const Stroke *stroke, LwTile *tile, float *distances)
{
  const LwWindow *window = &tile->window;
  const LwLine *path = stroke->feature->points;
  LwSpan reach = lw_window_span (window, stroke->reach);
  LW_FOR_SPAN (reach, col, row)
    distances[lw_window_index (window, col, row)] = INFINITY;
  for (guint n = 0; n < path->len; n++)
    {
      LwVec a = lw_points (path)[n > 0 ? n - 1 : 0], b = lw_points (path)[n];
      LwSpan span = lw_window_span (window, lw_box_around (a, b, stroke->radius));
      LW_FOR_SPAN (span, col, row)
        {
          float *distance = &distances[lw_window_index (window, col, row)];
          *distance = (float) lw_min (
              *distance, lw_segment_distance (lw_window_position (window, col, row), a, b));
        }
    }
  LW_FOR_SPAN (reach, col, row)
    {
      gsize i = lw_window_index (window, col, row);
      if (distances[i] >= stroke->radius)
        continue;
      tile->height[i] = (float) stroke_height (stroke, distances[i], tile->height[i]);
      tile->guard[i] = (float) lw_max (tile->guard[i],
                                       lw_ease (GUARD_EDGE, CORE, distances[i] / stroke->radius));
    }
}

void
lw_strokes_apply (const LwStrokes *strokes, LwTile *tile)
{
  g_autoptr (GArray) near = lw_buckets_find (strokes->index, lw_window_box (&tile->window));
  g_autofree float *distances = near->len ? g_new0 (float, lw_window_count (&tile->window)) : NULL;
  for (guint n = 0; n < near->len; n++)
    apply_stroke (&g_array_index (strokes->list, Stroke, g_array_index (near, guint, n)), tile,
                  distances);
}

double
lw_strokes_height_at (const LwStrokes *strokes, LwVec at, double height)
{
  float ground = (float) height, guard = 0;
  LwTile point = { .window = { at, { 1, 1 }, 0, 0, 1, 1 }, .height = &ground, .guard = &guard };
  lw_strokes_apply (strokes, &point);
  return ground;
}

const char *
lw_strokes_guardian (const LwStrokes *strokes, LwVec at)
{
  g_autoptr (GArray) near = lw_buckets_find (strokes->index, lw_box_around (at, at, 0));
  for (guint n = near->len; n > 0; n--)
    {
      const Stroke *stroke =
          &g_array_index (strokes->list, Stroke, g_array_index (near, guint, n - 1));
      if (lw_line_nearest (stroke->feature->points, FALSE, at).distance
          < GUARD_EDGE * stroke->radius)
        return stroke->feature->id;
    }
  return NULL;
}

static void
check_stroke (const LwStrokes *strokes, const Stroke *stroke, const LwLand *land,
              GPtrArray *problems)
{
  const LwWaters *waters = land->waters;
  g_autoptr (GArray) near = lw_buckets_find (waters->index, stroke->reach);
  const LwReach *reported = NULL;
  for (guint n = 0; n < near->len; n++)
    {
      LwSegment segment =
          g_array_index (waters->segments, LwSegment, g_array_index (near, guint, n));
      const LwReach *reach = lw_waters_reach (waters, segment.reach);
      const LwNode *node = &lw_nodes (reach)[segment.node];
      if (reach == reported
          || lw_line_nearest (stroke->feature->points, FALSE, node->at).distance
                 > GUARD_EDGE * stroke->radius)
        continue;
      if (lw_strokes_height_at (strokes, node->at, lw_ground_at (land, node->at, 1, NULL))
          < node->level)
        continue;
      reported = reach;
      lw_problems_add (problems, LW_CONFLICT, stroke->feature->id, reach->source, node->at,
                       _("This stroke dams the river. The stroke stands; move one of them."));
      lw_problems_offer (problems,
                         (LwFix){ _("Delete the Stroke"), LW_FIX_DELETE, stroke->feature->id });
    }
}

void
lw_strokes_check (const LwStrokes *strokes, const LwLand *land, GPtrArray *problems)
{
  for (guint n = 0; n < strokes->list->len; n++)
    {
      const Stroke *stroke = &g_array_index (strokes->list, Stroke, n);
      check_stroke (strokes, stroke, land, problems);
      if (!lw_boxes_touch (stroke->reach, land->box))
        {
          lw_problems_add (problems, LW_CONFLICT, stroke->feature->id, NULL,
                           lw_feature_middle (stroke->feature),
                           _("This stroke lies outside the world. Move it in."));
          lw_offer_move_in (problems, stroke->feature, land->box);
          lw_offer_deletion (problems, stroke->feature->id);
        }
    }
}
