#include "agents/trees/mesh.h"

#define FEWEST_SIDES 3
#define MOST_SIDES 8
#define RADIUS_PER_SIDE 0.0012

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
add_branch (LwMeshPart *part, const LwBranch *branch)
{
  const LwVec3 east = { 1, 0, 0 }, skyward = { 0, 0, 1 };
  LwVec3 along = lw_unit3 (lw_sub3 (branch->to, branch->from), skyward);
  LwVec3 first = lw_unit3 (lw_cross3 (along, skyward), east), second = lw_cross3 (along, first);
  LwVec3 end = lw_step3 (branch->to, along, branch->radii[1] / 2);
  guint32 sides = (guint32) lw_clamp (branch->radii[0] / RADIUS_PER_SIDE, FEWEST_SIDES, MOST_SIDES),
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

LwTreeMesh *
lw_tree_mesh_new (const LwSkeleton *skeleton)
{
  LwTreeMesh *mesh = g_new0 (LwTreeMesh, 1);
  for (int part = 0; part < LW_TREE_PARTS; part++)
    mesh->parts[part] = (LwMeshPart){ g_array_new (FALSE, FALSE, sizeof (LwVertex)),
                                      g_array_new (FALSE, FALSE, sizeof (guint32)) };
  for (guint n = 0; n < skeleton->branches->len; n++)
    add_branch (&mesh->parts[LW_PART_BARK], &g_array_index (skeleton->branches, LwBranch, n));
  for (guint n = 0; n < skeleton->leaves->len; n++)
    add_leaf (&mesh->parts[LW_PART_LEAVES], &g_array_index (skeleton->leaves, LwLeaf, n));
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
