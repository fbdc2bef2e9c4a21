#include "agents/trees/likeness.h"

#include "agents/trees/model.h"

enum
{
  PARTS,
  LEAVES,
  LEAF_LENGTH, /* their mean, as a share of the tree's size */
  LEAF_COVER,  /* their area, against the tree's height times its width */
  LONGEST_BRANCH,
  BURIED, /* the share of the leaves that is below the ground */
  LEAN,   /* of the middle of the leaves, as a share of the radius */
  HEIGHT_OVER_WIDTH
};

static const double least[LW_TRAITS] = {
  [LEAVES] = 250, [LEAF_LENGTH] = 0.025, [LEAF_COVER] = 0.6, [HEIGHT_OVER_WIDTH] = 0.35
};
static const double most[LW_TRAITS] = {
  [PARTS] = 7000,         [LEAVES] = INFINITY, [LEAF_LENGTH] = 0.12, [LEAF_COVER] = INFINITY,
  [LONGEST_BRANCH] = 0.3, [BURIED] = 0.02,     [LEAN] = 0.35,        [HEIGHT_OVER_WIDTH] = 4
};

static void
find_traits (const LwSkeleton *skeleton, double traits[LW_TRAITS])
{
  double leaves = MAX (skeleton->leaves->len, 1), width = 2 * lw_max (skeleton->radius, 1e-6);
  LwVec middle = { 0, 0 };
  for (guint n = 0; n < skeleton->leaves->len; n++)
    {
      const LwLeaf *leaf = &g_array_index (skeleton->leaves, LwLeaf, n);
      traits[LEAF_LENGTH] += lw_length3 (leaf->along) / leaves;
      traits[LEAF_COVER] +=
          lw_length3 (leaf->along) * lw_length3 (leaf->across) / (width * skeleton->height);
      traits[BURIED] += (leaf->at.z < 0) / leaves;
      middle = lw_step (middle, (LwVec){ leaf->at.x, leaf->at.y }, 1 / leaves);
    }
  for (guint n = 0; n < skeleton->branches->len; n++)
    {
      const LwBranch *branch = &g_array_index (skeleton->branches, LwBranch, n);
      traits[LONGEST_BRANCH] =
          lw_max (traits[LONGEST_BRANCH], lw_length3 (lw_sub3 (branch->to, branch->from)));
    }
  traits[PARTS] = skeleton->branches->len + skeleton->leaves->len;
  traits[LEAVES] = skeleton->leaves->len;
  traits[LEAN] = 2 * lw_length (middle) / width;
  traits[HEIGHT_OVER_WIDTH] = skeleton->height / width;
}

gboolean
lw_likeness_is_pole (const LwLikeness *parent, const LwSkeleton *skeleton, double slack)
{
  return skeleton->height > slack * 2 * skeleton->radius
                                * lw_max (most[HEIGHT_OVER_WIDTH], parent->most[HEIGHT_OVER_WIDTH]);
}

gboolean
lw_likeness_of (const char *rules, int generations, guint64 seed, const LwLikeness *parent,
                LwLikeness *likeness)
{
  g_autoptr (LwModel) model = lw_model_new_seeded (rules, generations, seed);
  if (model->fault)
    return FALSE;
  for (int variant = 0; variant < LW_VARIANTS; variant++)
    {
      double traits[LW_TRAITS] = { 0 };
      find_traits (model->skeletons[variant], traits);
      for (int t = 0; t < LW_TRAITS; t++)
        {
          if (parent
              && (traits[t] < lw_min (least[t], parent->least[t])
                  || traits[t] > lw_max (most[t], parent->most[t])))
            return FALSE;
          likeness->least[t] = variant ? lw_min (likeness->least[t], traits[t]) : traits[t];
          likeness->most[t] = variant ? lw_max (likeness->most[t], traits[t]) : traits[t];
        }
    }
  return TRUE;
}
