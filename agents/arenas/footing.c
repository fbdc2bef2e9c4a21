#include "agents/arenas/footing.h"

#include "agents/plan.h"

#define USUAL_STEP 3.0 /* metres between samples */
#define FINEST 8       /* samples across a cell */
#define ROWS_PER_TASK 32
/* Of the steepest slope is allowed, since finer samples would find steeper ground. */
#define SPARE 0.92
/* Steps from a sample to the farthest ground that is nearer to it than to another. No stream or
 * wall is so thin that it passes between two samples that are this far from it. */
#define HALF_STEP 0.71

static LwBox
bounds_of (const LwFeature *feature, LwBox world)
{
  LwBox box = lw_line_box (feature->points);
  return lw_boxes_touch (box, world) ? lw_box_clip (box, world) : box;
}

double
lw_arena_size (const LwFeature *feature, LwBox world)
{
  LwBox box = bounds_of (feature, world);
  return lw_boxes_touch (box, world) ? lw_max (box.x1 - box.x0, box.y1 - box.y0) : -1;
}

/* Round numbers, so that the middles of its cells read well in the file. */
LwBox
lw_arena_box (const LwFeature *feature, LwBox world)
{
  LwBox box = bounds_of (feature, world);
  double side = lw_max (lw_max (box.x1 - box.x0, box.y1 - box.y0), 1),
         cell = ceil (10 * side / (LW_ARENA_SIDE - 2)) / 10;
  LwVec middle = { round (lw_box_centre (box).x), round (lw_box_centre (box).y) };
  return lw_box_around (middle, middle, cell * LW_ARENA_SIDE / 2);
}

double
lw_arena_steepest (const LwFeature *feature)
{
  LwVec heading = lw_heading (lw_get (&feature->settings, "max-slope") * LW_DEGREE);
  return heading.y / heading.x;
}

typedef struct
{
  const LwPlan *plan;
  const LwFeature *feature;
  LwFooting *footing;
  LwWindow window; /* of all the samples, from the south */
} Sampling;

static LwFoothold *
sample_of (const LwFooting *footing, const LwWindow *window, int col, int row)
{
  return &footing->samples[(footing->side - 1 - window->row0 - row) * footing->side + col];
}

/* By the greater of the steps to either side, so that no cliff hides between two samples. */
static double
steepness (const LwTile *tile, gsize i)
{
  const float *here = tile->height + i;
  int cols = tile->window.cols;
  LwVec rise = { lw_max (fabsf (here[1] - *here), fabsf (here[-1] - *here)),
                 lw_max (fabsf (here[cols] - *here), fabsf (here[-cols] - *here)) };
  return lw_length (rise) / tile->window.step.x;
}

static void
read_ground (const Sampling *sampling, const LwWindow *window)
{
  g_autoptr (LwTile) tile = lw_plan_tile (sampling->plan, lw_window_grow (*window, 1));
  double steepest = SPARE * lw_arena_steepest (sampling->feature);
  LwSpan all = lw_window_all (window);
  LW_FOR_SPAN (all, col, row)
    {
      gsize i = lw_window_index (&tile->window, col + 1, row + 1);
      gboolean wet = !isnan (tile->water[i]) && tile->bank[i] < HALF_STEP * window->step.x;
      guint8 traits = (wet || tile->guard[i] > 0 ? LW_TRAIT_HELD : 0)
                      | (tile->tints && tile->tints[i].baked > 0.5 ? LW_TRAIT_LOCKED : 0);
      *sample_of (sampling->footing, window, col, row) =
          (LwFoothold){ .going = wet                              ? LW_CELL_WATER
                                 : steepness (tile, i) > steepest ? LW_CELL_STEEP
                                                                  : LW_CELL_OPEN,
                        .traits = traits,
                        .height = tile->height[i] };
    }
}

static void
heed_claim (const LwFooting *footing, const LwWindow *window, const LwClaim *claim)
{
  gboolean is_way = claim->use == LW_USE_ROAD || claim->use == LW_USE_STREET;
  gboolean is_building =
      claim->use == LW_USE_BUILDING || (claim->use == LW_USE_EDIT && claim->earthwork);
  double margin = HALF_STEP * window->step.x;
  LwSpan span = lw_window_span (window, lw_box_grow (lw_claim_box (claim), margin));
  LW_FOR_SPAN (span, col, row)
    {
      LwFoothold *sample = sample_of (footing, window, col, row);
      double out = lw_claim_distance (claim, lw_window_position (window, col, row));
      if (out > margin)
        continue;
      sample->traits |= LW_TRAIT_HELD | (claim->use == LW_USE_SIGHT ? 0 : LW_TRAIT_BUILT);
      sample->on_way |= is_way && out <= lw_max (margin - claim->radius, 0);
      if (sample->on_way || is_building)
        sample->going = sample->on_way ? LW_CELL_OPEN : LW_CELL_TAKEN;
    }
}

/* Flat areas and locks speak through the tile, and the rest of these only keep other things out. */
static gboolean
is_in_the_way (const LwClaim *claim)
{
  return claim->earthwork != LW_EARTH_BURIED && claim->use != LW_USE_FLAT
         && claim->use != LW_USE_ARENA && !(claim->bars && claim->outline);
}

static void
sample_rows (int task, gpointer data)
{
  const Sampling *sampling = data;
  LwWindow window = lw_window_rows (sampling->window, task * ROWS_PER_TASK, ROWS_PER_TASK);
  read_ground (sampling, &window);
  g_autoptr (GPtrArray) near =
      lw_claims_near (sampling->plan->claims, lw_box_grow (lw_window_box (&window), window.step.x));
  LW_FOR_EACH (const LwClaim, claim, near)
    if (is_in_the_way (claim))
      heed_claim (sampling->footing, &window, claim);
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      LwFoothold *sample = sample_of (sampling->footing, &window, col, row);
      LwVec at = lw_window_position (&window, col, row);
      LW_FOR_EACH (const LwArena, other, sampling->plan->arenas)
        if (other->layout && other->ground->feature != sampling->feature
            && lw_line_holds (other->ground->feature->points, at))
          *sample = (LwFoothold){ LW_CELL_TAKEN, LW_TRAIT_HELD, .height = sample->height };
      if (!lw_box_holds (sampling->plan->land->box, at)
          || !lw_line_holds (sampling->feature->points, at))
        {
          sample->going = LW_CELL_OUTSIDE;
          sample->on_way = FALSE;
        }
    }
}

int
lw_footing_flood (const LwFooting *footing, LwSpan span, int start, int number, int *parts,
                  int *queue)
{
  int count = 1, side = footing->side;
  queue[0] = start;
  parts[start] = number;
  for (int n = 0; n < count; n++)
    {
      int here = queue[n], col = here % side, row = here / side;
      const int next[] = { col > span.col0 ? here - 1 : here, col < span.col1 ? here + 1 : here,
                           row > span.row0 ? here - side : here,
                           row < span.row1 ? here + side : here };
      for (int k = 0; k < 4; k++)
        if (parts[next[k]] == 0 && footing->samples[next[k]].going == LW_CELL_OPEN)
          {
            parts[next[k]] = number;
            queue[count++] = next[k];
          }
    }
  return count;
}

static void
number_parts (LwFooting *footing)
{
  int count = footing->side * footing->side;
  g_autofree int *parts = g_new0 (int, count), *queue = g_new (int, count);
  for (int i = 0; i < count; i++)
    {
      if (parts[i] == 0 && footing->samples[i].going == LW_CELL_OPEN)
        lw_footing_flood (footing, (LwSpan){ 0, 0, footing->side - 1, footing->side - 1 }, i, i + 1,
                          parts, queue);
      footing->samples[i].part = parts[i];
    }
}

static int
fineness_of (const LwRun *run, LwBox box)
{
  double step = USUAL_STEP * run->cell / run->full_cell;
  return (int) lw_clamp (ceil ((box.x1 - box.x0) / LW_ARENA_SIDE / step), 2, FINEST);
}

LwFooting *
lw_footing_new (const LwRun *run, const LwPlan *plan, const LwFeature *feature)
{
  LwFooting *footing = g_new (LwFooting, 1);
  LwBox box = lw_arena_box (feature, run->box);
  int fineness = fineness_of (run, box), side = fineness * LW_ARENA_SIDE;
  double step = (box.x1 - box.x0) / side;
  *footing = (LwFooting){ box, fineness, side, g_new (LwFoothold, (gsize) side * side) };
  LwWindow window = { { box.x0 + step / 2, box.y0 + step / 2 }, { step, step }, 0, 0, side, side };
  lw_job_for (&run->job, side / ROWS_PER_TASK, sample_rows,
              &(Sampling){ plan, feature, footing, window });
  number_parts (footing);
  return footing;
}

void
lw_footing_free (LwFooting *footing)
{
  g_free (footing->samples);
  g_free (footing);
}

LwHash
lw_footing_key (const LwRun *run, const LwPlan *plan, const LwFeature *feature)
{
  LwBox box = lw_arena_box (feature, run->box);
  LwHash key = lw_hash_text (lw_marks_within (plan->marks, box), "footing");
  key = lw_hash_point (key, (LwVec){ fineness_of (run, box), lw_arena_steepest (feature) });
  key = lw_hash_point (key, (LwVec){ run->box.x1, run->box.y1 });
  for (guint i = 0; i < feature->points->len; i++)
    key = lw_hash_point (key, lw_points (feature->points)[i]);
  return key;
}

const LwFoothold *
lw_footing_at (const LwFooting *footing, LwVec at)
{
  static const LwFoothold outside = { LW_CELL_OUTSIDE };
  const LwBox *box = &footing->box;
  if (!lw_box_holds (*box, at))
    return &outside;
  double scale = footing->side / (box->x1 - box->x0);
  int col = MIN ((int) ((at.x - box->x0) * scale), footing->side - 1),
      row = MIN ((int) ((box->y1 - at.y) * scale), footing->side - 1);
  return &footing->samples[row * footing->side + col];
}
