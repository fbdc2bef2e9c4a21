#include "agents/trees/turtle.h"

#define LEAF_BREADTH 0.6   /* of its length, unless the rules say */
#define TRUNK_RADIUS 0.034 /* of the tree's size, for each unit of its radius over its size */
#define THINNEST_TRUNK 0.007
#define TAPER 0.46 /* a branch's radius goes as this power of the wood that it carries */

static const LwVec3 skyward = { 0, 0, 1 };

LwTurtle
lw_turtle_start (void)
{
  LwSkeleton skeleton = { g_array_new (FALSE, FALSE, sizeof (LwBranch)),
                          g_array_new (FALSE, FALSE, sizeof (LwLeaf)) };
  return (LwTurtle){
    { .ahead = skyward, .left = { 0, 1, 0 }, .up = { -1, 0, 0 }, .width = 1, .branch = -1 },
    g_array_new (FALSE, FALSE, sizeof (LwPose)),
    g_memdup2 (&skeleton, sizeof skeleton)
  };
}

void
lw_skeleton_free (LwSkeleton *skeleton)
{
  g_array_unref (skeleton->branches);
  g_array_unref (skeleton->leaves);
  g_free (skeleton);
}

void
lw_turtle_clear (LwTurtle *turtle)
{
  g_array_unref (turtle->saved);
  g_clear_pointer (&turtle->skeleton, lw_skeleton_free);
}

/* Turns `a` toward `b`, and `b` with it. */
static void
rotate (LwVec3 *a, LwVec3 *b, double degrees)
{
  LwVec by = lw_heading (degrees * LW_DEGREE);
  LwVec3 old = *a;
  *a = lw_step3 (lw_scale3 (old, by.x), *b, by.y);
  *b = lw_step3 (lw_scale3 (*b, by.x), old, -by.y);
}

static void
face (LwPose *pose, LwVec3 ahead, LwVec3 left)
{
  pose->ahead = lw_unit3 (ahead, pose->ahead);
  pose->up = lw_unit3 (lw_cross3 (pose->ahead, left), pose->up);
  pose->left = lw_cross3 (pose->up, pose->ahead);
}

static void
draw_branch (LwTurtle *turtle, double length, LwHash chance)
{
  LwPose *pose = &turtle->pose;
  if (pose->wobble != 0)
    {
      rotate (&pose->ahead, &pose->left, pose->wobble * (2 * lw_random (chance, 0) - 1));
      rotate (&pose->ahead, &pose->up, pose->wobble * (2 * lw_random (chance, 1) - 1));
    }
  face (pose, lw_step3 (pose->ahead, skyward, -pose->sag), pose->left);
  if (length == 0)
    return;
  LwBranch branch = {
    pose->at, lw_step3 (pose->at, pose->ahead, length), { pose->width, pose->width }, pose->branch
  };
  pose->at = branch.to;
  pose->branch = (int) turtle->skeleton->branches->len;
  g_array_append_val (turtle->skeleton->branches, branch);
}

static void
draw_leaf (LwTurtle *turtle, double length, double breadth)
{
  const LwPose *pose = &turtle->pose;
  LwLeaf leaf = { pose->at, lw_scale3 (pose->ahead, length), lw_scale3 (pose->left, breadth / 2) };
  if (length != 0 && breadth != 0)
    g_array_append_val (turtle->skeleton->leaves, leaf);
}

void
lw_turtle_obey (LwTurtle *turtle, const LwSymbol *symbol, const double *values, guint count,
                LwHash chance)
{
  LwPose *pose = &turtle->pose;
  double value = symbol->sense * (count > 0 ? values[0] : symbol->usual);
  switch (symbol->action)
    {
    case LW_DO_BRANCH:
      draw_branch (turtle, value, chance);
      break;
    case LW_DO_MOVE:
      pose->at = lw_step3 (pose->at, pose->ahead, value);
      break;
    case LW_DO_LEAF:
      draw_leaf (turtle, value, count > 1 ? values[1] : LEAF_BREADTH * value);
      break;
    case LW_DO_TURN:
      rotate (&pose->ahead, &pose->left, value);
      break;
    case LW_DO_PITCH:
      rotate (&pose->up, &pose->ahead, value);
      break;
    case LW_DO_ROLL:
      rotate (&pose->left, &pose->up, value);
      break;
    case LW_DO_LEVEL:
      face (pose, pose->ahead, lw_cross3 (skyward, pose->ahead));
      break;
    case LW_DO_WIDTH:
      pose->width = lw_clamp (value, 0.05, 10);
      break;
    case LW_DO_SAG:
      pose->sag = value;
      break;
    case LW_DO_WOBBLE:
      pose->wobble = value;
      break;
    case LW_DO_PUSH:
      g_array_append_val (turtle->saved, *pose);
      break;
    case LW_DO_POP:
      *pose = g_array_index (turtle->saved, LwPose, turtle->saved->len - 1);
      g_array_set_size (turtle->saved, turtle->saved->len - 1);
      break;
    case LW_DO_NOTHING:
      break;
    }
}

/* Returns how far it lies from the foot, up or down. */
static double
include (LwSkeleton *skeleton, LwVec3 point)
{
  skeleton->height = lw_max (skeleton->height, point.z);
  skeleton->radius = lw_max (skeleton->radius, lw_length ((LwVec){ point.x, point.y }));
  return fabs (point.z);
}

/* Returns its size. */
static double
measure (LwSkeleton *skeleton)
{
  double tallest = 0;
  for (guint n = 0; n < skeleton->branches->len; n++)
    {
      const LwBranch *branch = &g_array_index (skeleton->branches, LwBranch, n);
      tallest = lw_max (tallest,
                        lw_max (include (skeleton, branch->from), include (skeleton, branch->to)));
    }
  for (guint n = 0; n < skeleton->leaves->len; n++)
    {
      const LwLeaf *leaf = &g_array_index (skeleton->leaves, LwLeaf, n);
      LwVec3 middle = lw_step3 (leaf->at, leaf->along, 0.5);
      LwVec3 corners[] = { leaf->at, lw_step3 (leaf->at, leaf->along, 1),
                           lw_step3 (middle, leaf->across, 1),
                           lw_step3 (middle, leaf->across, -1) };
      for (guint k = 0; k < G_N_ELEMENTS (corners); k++)
        tallest = lw_max (tallest, include (skeleton, corners[k]));
    }
  return lw_max (tallest, skeleton->radius);
}

/* Leonardo's rule: a branch is as stout as all that it carries, put together. */
static void
thicken (LwSkeleton *skeleton)
{
  LwBranch *branches = (LwBranch *) (void *) skeleton->branches->data;
  g_autofree double *carried = g_new0 (double, skeleton->branches->len + 1);
  double whole = 0, trunk = lw_max (TRUNK_RADIUS * skeleton->radius, THINNEST_TRUNK);
  for (int n = (int) skeleton->branches->len - 1; n >= 0; n--)
    *(branches[n].parent < 0 ? &whole : &carried[branches[n].parent]) +=
        carried[n] + lw_length3 (lw_sub3 (branches[n].to, branches[n].from));
  for (guint n = 0; n < skeleton->branches->len && whole > 0; n++)
    {
      double length = lw_length3 (lw_sub3 (branches[n].to, branches[n].from));
      branches[n].radii[0] *= trunk * lw_pow ((carried[n] + length) / whole, TAPER);
      branches[n].radii[1] *= trunk * lw_pow ((carried[n] + length / 4) / whole, TAPER);
    }
}

gboolean
lw_turtle_finish (LwTurtle *turtle)
{
  LwSkeleton *skeleton = turtle->skeleton;
  double size = measure (skeleton);
  if (size < 1e-6 || skeleton->height < 1e-3 * size)
    return FALSE;
  for (guint n = 0; n < skeleton->branches->len; n++)
    {
      LwBranch *branch = &g_array_index (skeleton->branches, LwBranch, n);
      branch->from = lw_scale3 (branch->from, 1 / size);
      branch->to = lw_scale3 (branch->to, 1 / size);
    }
  for (guint n = 0; n < skeleton->leaves->len; n++)
    {
      LwLeaf *leaf = &g_array_index (skeleton->leaves, LwLeaf, n);
      *leaf = (LwLeaf){ lw_scale3 (leaf->at, 1 / size), lw_scale3 (leaf->along, 1 / size),
                        lw_scale3 (leaf->across, 1 / size) };
    }
  skeleton->height /= size;
  skeleton->radius /= size;
  thicken (skeleton);
  return TRUE;
}
