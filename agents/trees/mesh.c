#include "agents/trees/mesh.h"

#define FEWEST_SIDES 3
#define MOST_SIDES 8
#define RADIUS_PER_SIDE 0.0012

#define ROOT 0.05 /* below the ground, for where a coarse terrain falls short of it */
#define LIGHT_BRANCHES 40
#define LIGHT_SIDES 5
#define LIGHT_LEAVES 380
#define LEAF_GAIN 0.85 /* leaves hide each other, so fewer need not have all of their area */
#define LONGEST_LEAF 0.2
#define CROWN_SIDES 5
#define CROWN_RINGS 2

static void
add_vertex (LwMeshPart *part, LwVec3 at, LwVec3 normal)
{
  LwVertex vertex = { { (float) at.x, (float) at.y, (float) at.z },
                      { (float) normal.x, (float) normal.y, (float) normal.z } };
  g_array_append_val (part->vertices, vertex);
}

static void
add_quad (LwMeshPart *part, guint32 a, guint32 b, guint32 c, guint32 d)
{
  guint32 indices[] = { a, b, c, a, c, d };
  g_array_append_vals (part->indices, indices, G_N_ELEMENTS (indices));
}

/* An open tube. It runs on a little into the next, to close the crack at a bend. */
static void
add_branch (LwMeshPart *part, const LwBranch *branch, int most_sides)
{
  const LwVec3 east = { 1, 0, 0 }, skyward = { 0, 0, 1 };
  LwVec3 along = lw_unit3 (lw_sub3 (branch->to, branch->from), skyward);
  LwVec3 first = lw_unit3 (lw_cross3 (along, skyward), east), second = lw_cross3 (along, first);
  LwVec3 end = lw_step3 (branch->to, along, branch->radii[1] / 2);
  guint32 sides = (guint32) lw_clamp (branch->radii[0] / RADIUS_PER_SIDE, FEWEST_SIDES, most_sides),
          base = part->vertices->len;
  for (guint32 side = 0; side < sides; side++)
    {
      LwVec round = lw_heading (LW_TURN * side / sides);
      LwVec3 out = lw_step3 (lw_scale3 (first, round.x), second, round.y);
      guint32 here = base + 2 * side, next = base + 2 * ((side + 1) % sides);
      add_vertex (part, lw_step3 (branch->from, out, branch->radii[0]), out);
      add_vertex (part, lw_step3 (end, out, branch->radii[1]), out);
      add_quad (part, here, next, next + 1, here + 1);
    }
}

static void
add_leaf (LwMeshPart *part, const LwLeaf *leaf)
{
  LwVec3 normal = lw_unit3 (lw_cross3 (leaf->along, leaf->across), (LwVec3){ 0, 0, 1 });
  LwVec3 middle = lw_step3 (leaf->at, leaf->along, 0.5);
  guint32 base = part->vertices->len;
  add_vertex (part, leaf->at, normal);
  add_vertex (part, lw_step3 (middle, leaf->across, -1), normal);
  add_vertex (part, lw_step3 (leaf->at, leaf->along, 1), normal);
  add_vertex (part, lw_step3 (middle, leaf->across, 1), normal);
  add_quad (part, base, base + 1, base + 2, base + 3);
}

static LwTreeMesh *
empty_mesh (void)
{
  LwTreeMesh *mesh = g_new0 (LwTreeMesh, 1);
  for (int part = 0; part < LW_TREE_PARTS; part++)
    mesh->parts[part] = (LwMeshPart){ g_array_new (FALSE, FALSE, sizeof (LwVertex)),
                                      g_array_new (FALSE, FALSE, sizeof (guint32)) };
  return mesh;
}

LwTreeMesh *
lw_tree_mesh_new (const LwSkeleton *skeleton)
{
  LwTreeMesh *mesh = empty_mesh ();
  for (guint n = 0; n < skeleton->branches->len; n++)
    add_branch (&mesh->parts[LW_PART_BARK], &g_array_index (skeleton->branches, LwBranch, n),
                MOST_SIDES);
  for (guint n = 0; n < skeleton->leaves->len; n++)
    add_leaf (&mesh->parts[LW_PART_LEAVES], &g_array_index (skeleton->leaves, LwLeaf, n));
  return mesh;
}

static int
thickest_first (gconstpointer a, gconstpointer b)
{
  double one = ((const LwBranch *) a)->radii[0], other = ((const LwBranch *) b)->radii[0];
  return (one < other) - (one > other);
}

/* A new array of the branches. */
static GArray *
sort_branches (const LwSkeleton *skeleton)
{
  GArray *branches = g_array_copy (skeleton->branches);
  g_array_sort (branches, thickest_first);
  return branches;
}

static LwVec3
leaf_middle (const LwSkeleton *skeleton, guint n)
{
  const LwLeaf *leaf = &g_array_index (skeleton->leaves, LwLeaf, n);
  return lw_step3 (leaf->at, leaf->along, 0.5);
}

LwTreeMesh *
lw_tree_mesh_new_light (const LwSkeleton *skeleton)
{
  LwTreeMesh *mesh = empty_mesh ();
  g_autoptr (GArray) branches = sort_branches (skeleton);
  for (guint n = 0; n < MIN (branches->len, LIGHT_BRANCHES); n++)
    {
      LwBranch branch = g_array_index (branches, LwBranch, n);
      if (lw_length3 (branch.from) == 0)
        branch.from.z = -ROOT;
      add_branch (&mesh->parts[LW_PART_BARK], &branch, LIGHT_SIDES);
    }
  /* Neighbours in the list are neighbours on the tree, so one from each run covers it evenly. */
  guint all = skeleton->leaves->len, kept = MIN (all, LIGHT_LEAVES);
  for (guint n = 0; n < kept; n++)
    {
      guint pick = (guint) ((n + lw_random (0, n)) * all / kept);
      LwLeaf leaf = g_array_index (skeleton->leaves, LwLeaf, pick);
      double gain = lw_max (LEAF_GAIN * sqrt ((double) all / kept), 1);
      double longer = lw_clamp (LONGEST_LEAF / (lw_length3 (leaf.along) + 1e-9), 1, gain);
      leaf.at = lw_step3 (leaf.at, leaf.along, 0.6 * (1 - longer));
      leaf.along = lw_scale3 (leaf.along, longer);
      leaf.across = lw_scale3 (leaf.across, gain);
      add_leaf (&mesh->parts[LW_PART_LEAVES], &leaf);
    }
  return mesh;
}

/* The leaves round a height: their centre, and how far they spread from it. */
static double
measure_ring (const LwSkeleton *skeleton, double height, double band, LwVec3 *centre)
{
  double total = 1e-9, squares = 0;
  LwVec3 sum = { 0 };
  for (guint n = 0; n < skeleton->leaves->len; n++)
    {
      LwVec3 at = leaf_middle (skeleton, n);
      double weight = lw_max (1 - lw_square ((at.z - height) / band), 1e-4);
      total += weight;
      sum = lw_step3 (sum, at, weight);
      squares += weight * (at.x * at.x + at.y * at.y);
    }
  *centre = (LwVec3){ sum.x / total, sum.y / total, height };
  return sqrt (lw_max (squares / total - lw_square (centre->x) - lw_square (centre->y), 1e-4));
}

static void
add_crown (LwMeshPart *part, const LwSkeleton *skeleton, double bottom)
{
  static const double heights[CROWN_RINGS] = { 0.17, 0.72 }, leans[CROWN_RINGS] = { 0, 0.8 };
  const double fullness = 1.5; /* from the leaves' spread to a corner of the ring */
  const guint32 lowest = CROWN_RINGS * CROWN_SIDES, highest = lowest + 1;
  double depth = lw_max (skeleton->height - bottom, 0.01);
  LwVec3 centres[CROWN_RINGS];
  for (int ring = 0; ring < CROWN_RINGS; ring++)
    {
      double radius =
          fullness
          * measure_ring (skeleton, bottom + heights[ring] * depth, depth / 6, &centres[ring]);
      for (int side = 0; side < CROWN_SIDES; side++)
        {
          LwVec round = lw_heading (LW_TURN * (side + ring / 2.0) / CROWN_SIDES);
          LwHash chance = lw_hash_cell (skeleton->leaves->len, side, ring);
          LwVec3 out = { round.x, round.y, leans[ring] }, at = centres[ring];
          at = lw_step3 (at, (LwVec3){ round.x, round.y },
                         radius * lw_mix (0.85, 1.15, lw_random (chance, 0)));
          at.z += depth * lw_mix (-0.07, 0.07, lw_random (chance, 1));
          add_vertex (part, at, lw_unit3 (out, out));
        }
    }
  add_vertex (part, (LwVec3){ centres[0].x, centres[0].y, bottom }, (LwVec3){ 0, 0, -1 });
  add_vertex (part, (LwVec3){ centres[1].x, centres[1].y, bottom + depth }, (LwVec3){ 0, 0, 1 });
  for (guint32 low = 0; low < CROWN_SIDES; low++)
    {
      guint32 next = (low + 1) % CROWN_SIDES, high = low + CROWN_SIDES;
      add_quad (part, low, lowest, next, high);
      add_quad (part, high, next, next + CROWN_SIDES, highest);
    }
}

LwTreeMesh *
lw_tree_mesh_new_solid (const LwSkeleton *skeleton)
{
  LwTreeMesh *mesh = empty_mesh ();
  double bottom = skeleton->height;
  for (guint n = 0; n < skeleton->leaves->len; n++)
    bottom = lw_min (bottom, leaf_middle (skeleton, n).z);
  if (skeleton->leaves->len > 0)
    add_crown (&mesh->parts[LW_PART_LEAVES], skeleton, bottom);
  if (skeleton->branches->len == 0)
    return mesh;
  g_autoptr (GArray) branches = sort_branches (skeleton);
  LwMeshPart *trunk = &mesh->parts[LW_PART_BARK];
  double radius = 1.6 * g_array_index (branches, LwBranch, 0).radii[0];
  for (guint32 side = 0; side < 3; side++)
    {
      LwVec round = lw_heading (LW_TURN * side / 3);
      add_vertex (trunk, (LwVec3){ radius * round.x, radius * round.y, -ROOT },
                  (LwVec3){ round.x, round.y });
      g_array_append_vals (trunk->indices, ((guint32[]){ side, (side + 1) % 3, 3 }), 3);
    }
  add_vertex (trunk, (LwVec3){ 0, 0, lw_mix (bottom, skeleton->height, 0.6) }, (LwVec3){ 0, 0, 1 });
  return mesh;
}

void
lw_tree_mesh_free (LwTreeMesh *mesh)
{
  for (int part = 0; part < LW_TREE_PARTS; part++)
    {
      g_array_unref (mesh->parts[part].vertices);
      g_array_unref (mesh->parts[part].indices);
    }
  g_free (mesh);
}
