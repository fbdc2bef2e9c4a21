#include "agents/explore/measures/tree.h"

#include "agents/explore/measures/scales.h"
#include "layers/geometry/grid.h"

#define TALLEST 40.0 /* metres */
#define USUAL_FORKS 200.0
#define SIDE 64 /* pixels across a shadow */
#define LEVELS 3
#define SECTORS 8
#define LEAST_SYMMETRY 0.25
#define MOST_LIGHT 0.7
#define SLICES 64
#define STRAY_FOLIAGE 0.05 /* the share that may hang below the crown */

static double
leaf_area (const LwLeaf *leaf)
{
  return lw_length3 (lw_cross3 (leaf->along, leaf->across));
}

static LwVec3
leaf_middle (const LwLeaf *leaf)
{
  return lw_step3 (leaf->at, leaf->along, 0.5);
}

typedef struct
{
  double leaves, shadow; /* pixels: of each leaf by itself, summed, and of all together */
  double frame;          /* of the upright rectangle round the shadow */
} Shadow;

/* On a plane with these axes. */
static Shadow
cast_shadow (const LwSkeleton *skeleton, LwVec3 right, LwVec3 up)
{
  guint8 dark[SIDE * SIDE] = { 0 };
  LwVec3 heart = { 0, 0, skeleton->height / 2 };
  double scale = SIDE / 2.0 / lw_length ((LwVec){ skeleton->radius, heart.z });
  Shadow shadow = { 0 };
  LwBox frame = LW_NO_BOX;
  for (guint n = 0; n < skeleton->leaves->len; n++)
    {
      const LwLeaf *leaf = &g_array_index (skeleton->leaves, LwLeaf, n);
      LwVec3 offset = lw_sub3 (leaf_middle (leaf), heart);
      LwVec middle = { SIDE / 2.0 + scale * lw_dot3 (offset, right),
                       SIDE / 2.0 + scale * lw_dot3 (offset, up) },
            a = lw_scale ((LwVec){ lw_dot3 (leaf->along, right), lw_dot3 (leaf->along, up) },
                          scale / 2),
            b = lw_scale ((LwVec){ lw_dot3 (leaf->across, right), lw_dot3 (leaf->across, up) },
                          scale);
      LwVec half = { lw_max (fabs (a.x), fabs (b.x)), lw_max (fabs (a.y), fabs (b.y)) };
      LwSpan span = { MAX (lw_ceil (middle.x - half.x), 0), MAX (lw_ceil (middle.y - half.y), 0),
                      MIN (lw_floor (middle.x + half.x), SIDE - 1),
                      MIN (lw_floor (middle.y + half.y), SIDE - 1) };
      LW_FOR_SPAN (span, col, row)
        {
          LwVec at = { col - middle.x, row - middle.y };
          if (fabs (lw_cross (at, a)) + fabs (lw_cross (at, b)) >= fabs (lw_cross (a, b)))
            continue;
          shadow.leaves++;
          shadow.shadow += !dark[row * SIDE + col];
          dark[row * SIDE + col] = TRUE;
          frame = lw_box_include (frame, (LwVec){ col, row });
        }
    }
  shadow.frame = shadow.shadow > 0 ? (frame.x1 - frame.x0 + 1) * (frame.y1 - frame.y0 + 1) : 0;
  return shadow;
}

static void
measure_shadows (const LwSkeleton *skeleton, double *measures)
{
  const LwVec3 east = { 1, 0, 0 }, north = { 0, 1, 0 }, up = { 0, 0, 1 };
  const double half = G_SQRT2 / 2;
  Shadow suns[] = { cast_shadow (skeleton, east, north),
                    cast_shadow (skeleton, east, (LwVec3){ 0, half, half }),
                    cast_shadow (skeleton, north, (LwVec3){ half, 0, half }) };
  measures[LW_TREE_LIGHT] =
      lw_share (suns[0].shadow + suns[1].shadow + suns[2].shadow,
                MOST_LIGHT * (suns[0].leaves + suns[1].leaves + suns[2].leaves));
  Shadow side = cast_shadow (skeleton, east, up);
  measures[LW_TREE_FULLNESS] = lw_share (side.shadow, side.frame * G_PI / 4);
}

static void
measure_foliage (const LwSkeleton *skeleton, double *measures)
{
  double round[LEVELS][SECTORS] = { { 0 } }, slices[SLICES] = { 0 }, all = 0, matched = 0;
  for (guint n = 0; n < skeleton->leaves->len; n++)
    {
      const LwLeaf *leaf = &g_array_index (skeleton->leaves, LwLeaf, n);
      LwVec3 at = leaf_middle (leaf);
      double area = leaf_area (leaf), height = lw_clamp (at.z / skeleton->height, 0, 0.999);
      int sector = lw_floor (SECTORS * (1 + lw_atan2 (at.y, at.x) / LW_TURN) + 0.5) % SECTORS;
      round[(int) (LEVELS * height)][sector] += area;
      slices[(int) (SLICES * height)] += area;
      all += area;
    }
  LwSpan bins = { 0, 0, SECTORS - 1, LEVELS - 1 };
  LW_FOR_SPAN (bins, sector, level)
    matched += lw_min (round[level][sector], round[level][(sector + SECTORS / 2) % SECTORS]);
  measures[LW_TREE_SYMMETRY] =
      lw_share (matched - LEAST_SYMMETRY * all, (1 - LEAST_SYMMETRY) * all);

  int bare = 0;
  double left = STRAY_FOLIAGE * all;
  for (; bare < SLICES && slices[bare] <= left; bare++)
    left -= slices[bare];
  measures[LW_TREE_TRUNK] = lw_share (bare + (bare < SLICES ? left / slices[bare] : 0), SLICES);
}

static double
count_forks (const LwSkeleton *skeleton)
{
  g_autofree guint8 *continued = g_new0 (guint8, skeleton->branches->len + 1);
  double forks = 0;
  for (guint n = 0; n < skeleton->branches->len; n++)
    {
      int from = g_array_index (skeleton->branches, LwBranch, n).parent + 1;
      forks += continued[from];
      continued[from] = TRUE;
    }
  return forks;
}

void
lw_measure_tree (const LwSkeleton *skeleton, double size, double measures[LW_TREE_MEASURES])
{
  double forks = count_forks (skeleton);
  measures[LW_TREE_HEIGHT] = lw_share (size * skeleton->height, TALLEST);
  measures[LW_TREE_SLENDERNESS] = lw_against (skeleton->height, 2 * skeleton->radius);
  measures[LW_TREE_BRANCHING] = lw_share (forks, forks + USUAL_FORKS);
  measure_foliage (skeleton, measures);
  measure_shadows (skeleton, measures);
}
