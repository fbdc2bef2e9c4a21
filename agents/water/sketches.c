#include "agents/water/sketches.h"

#define NEAR 200.0       /* metres within which an end is meant to meet other water */
#define MOUTH_BONUS 45.0 /* metres lower that an end counts for when it does */
#define AS_DRAWN_BONUS 12.0

static void
free_sketch (gpointer data)
{
  g_array_unref (((LwSketch *) data)->line);
  g_free (data);
}

static void
add_sketch (GPtrArray *sketches, const LwFeature *feature, LwLine *line)
{
  LwSketch sketch = { feature, line, lw_get (&feature->settings, "width") };
  g_ptr_array_add (sketches, g_memdup2 (&sketch, sizeof sketch));
}

/* The river whose line a point lies on or near, other than `self`; or NULL. */
static LwSketch *
river_beside (const GPtrArray *sketches, const LwSketch *self, LwVec at)
{
  LwSketch *found = NULL;
  double nearest = NEAR;
  LW_FOR_EACH (LwSketch, other, sketches)
    {
      double distance = other->feature == self->feature
                            ? INFINITY
                            : lw_line_nearest (other->line, FALSE, at).distance;
      if (distance < nearest)
        {
          nearest = distance;
          found = other;
        }
    }
  return found;
}

/* The lower this is, the more an end looks like a mouth. */
static double
source_likeness (const LwLand *land, const GPtrArray *sketches, const LwSketch *sketch, LwVec end)
{
  double inland = lw_grid_at (land->shore, end), height = lw_grid_at (land->height, end);
  const LwSketch *other = river_beside (sketches, sketch, end);
  if (inland < 0)
    return -1e6;
  /* Two lines drawn end to end are one river, and that joint says nothing of its direction. */
  gboolean joins = other && lw_distance (end, lw_points (other->line)[0]) > NEAR
                   && lw_distance (end, lw_line_last (other->line)) > NEAR;
  return height - (joins || inland < NEAR ? MOUTH_BONUS : 0);
}

static gboolean
is_backwards (const LwLand *land, const GPtrArray *sketches, const LwSketch *sketch)
{
  double first = NAN, last = NAN;
  for (guint i = 0; i < sketch->feature->points->len; i++)
    if (!isnan (lw_feature_height (sketch->feature, i)))
      {
        last = lw_feature_height (sketch->feature, i);
        first = isnan (first) ? last : first;
      }
  if (first < last || first > last)
    return first < last;
  double start = source_likeness (land, sketches, sketch, lw_points (sketch->line)[0]);
  double end = source_likeness (land, sketches, sketch, lw_line_last (sketch->line));
  /* Where the ends are nearly level, one on the world's edge is the way out. */
  if (!lw_box_holds (lw_box_grow (land->box, -NEAR / 4), lw_line_last (sketch->line)))
    end -= MOUTH_BONUS / 2;
  if (!lw_box_holds (lw_box_grow (land->box, -NEAR / 4), lw_points (sketch->line)[0]))
    start -= MOUTH_BONUS / 2;
  return start + AS_DRAWN_BONUS < end;
}

/* A line from sea to sea becomes two rivers, which part at its highest ground. */
static gboolean
split_at_divide (const LwLand *land, GPtrArray *sketches, const LwFeature *feature)
{
  if (lw_grid_at (land->shore, lw_points (feature->points)[0]) >= 0
      || lw_grid_at (land->shore, lw_line_last (feature->points)) >= 0)
    return FALSE;
  const guint gap = 4;
  g_autoptr (LwLine) line = lw_line_resample (feature->points, 25);
  guint top = 0;
  double highest = 0;
  for (guint i = gap + 1; i + gap + 1 < line->len; i++)
    {
      LwVec at = lw_points (line)[i];
      if (lw_grid_at (land->shore, at) > NEAR && lw_grid_at (land->height, at) > highest)
        {
          highest = lw_grid_at (land->height, at);
          top = i;
        }
    }
  if (top == 0)
    return FALSE;
  g_autoptr (LwLine) first = g_array_set_size (lw_line_copy (line), top - gap + 1);
  g_autoptr (LwLine) second = g_array_remove_range (lw_line_copy (line), 0, top + gap);
  lw_line_reverse (first);
  add_sketch (sketches, feature, lw_line_simplify (first, 1));
  add_sketch (sketches, feature, lw_line_simplify (second, 1));
  lw_problems_add (
      land->problems, LW_NOTE, feature->id, NULL, lw_points (line)[top],
      _ ("This river runs from sea to sea, so it is made two, which part at its highest ground."));
  return TRUE;
}

/* The wider of two rivers keeps its course where they cross. */
static int
widest_first (gconstpointer a, gconstpointer b)
{
  double first = (*(const LwSketch *const *) a)->width,
         second = (*(const LwSketch *const *) b)->width;
  return (first < second) - (first > second);
}

static GPtrArray *
trunks_first (GPtrArray *sketches)
{
  GPtrArray *sorted = g_ptr_array_new_with_free_func (free_sketch);
  g_ptr_array_sort (sketches, widest_first);
  LW_FOR_EACH (LwSketch, first, sketches)
    {
      guint place = sorted->len;
      for (LwSketch *sketch = first; sketch && !g_ptr_array_find (sorted, sketch, NULL);)
        {
          g_ptr_array_insert (sorted, (int) place, sketch);
          LwSketch *trunk = river_beside (sketches, sketch, lw_line_last (sketch->line));
          /* Rivers that end side by side are not each other's tributaries. */
          sketch =
              trunk && lw_distance (lw_line_last (trunk->line), lw_line_last (sketch->line)) > NEAR
                  ? trunk
                  : NULL;
        }
    }
  return sorted;
}

GPtrArray *
lw_read_rivers (const LwLandwork *work)
{
  const LwLand *land = work->land;
  g_autoptr (GPtrArray) features = lw_world_collect (work->run->world, &lw_kind_river);
  g_autoptr (GPtrArray) sketches = g_ptr_array_new ();
  LW_FOR_EACH (const LwFeature, feature, features)
    if (!split_at_divide (land, sketches, feature))
      add_sketch (sketches, feature, lw_line_copy (feature->points));
  LW_FOR_EACH (LwSketch, sketch, sketches)
    {
      gboolean is_whole =
          lw_distance (lw_points (sketch->line)[0], lw_points (sketch->feature->points)[0]) == 0;
      if (is_whole && is_backwards (land, sketches, sketch))
        lw_line_reverse (sketch->line);
    }
  return trunks_first (sketches);
}
