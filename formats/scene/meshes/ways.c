#include "formats/scene/meshes/ways.h"

#include "formats/map/unlit.h"
#include "formats/scene/meshes/sweep.h"

#define LIFT 0.08       /* metres above the ground, for the humblest way */
#define RANK_LIFT 0.014 /* more, for each class that it crosses over */
#define NTH_LIFT 0.002
#define SKIRT_OUT 0.7 /* its edge slopes into the ground, and so hides any gap under it */
#define SKIRT_DOWN 0.45
#define CAP_SIDES 6
#define RISER 0.2
#define LINE_COLOUR 0xeeeeea
#define LINE_WIDTH 0.25
#define LINE_LIFT 0.02
#define DASH_PIECES 2

static double
lift_of (const LwWay *way, guint nth)
{
  static const int ranks[LW_WAY_CLASSES] = {
    [LW_WAY_STEPS] = 1,       [LW_WAY_TRACK] = 2, [LW_WAY_LANE] = 3,
    [LW_WAY_HIGH_STREET] = 4, [LW_WAY_MAIN] = 5,  [LW_WAY_HIGHWAY] = 6
  };
  return LIFT + RANK_LIFT * ranks[way->class] + NTH_LIFT * (nth % 7);
}

/* A round end, which fills the outside of the corner where two streets meet. */
static void
add_cap (LwSkin *skin, const LwRib *rib, LwVec side, double radius, double lift)
{
  LwVec3 top[CAP_SIDES + 1], foot[CAP_SIDES + 1];
  for (int k = 0; k <= CAP_SIDES; k++)
    {
      LwVec out = lw_turn (side, G_PI * k / CAP_SIDES);
      top[k] = lw_at_height (lw_step (rib->at, out, radius), rib->height + lift);
      foot[k] = lw_at_height (lw_step (rib->at, out, radius + SKIRT_OUT), rib->height - SKIRT_DOWN);
    }
  lw_skin_face (skin, top, NULL, CAP_SIDES + 1);
  for (int k = 0; k < CAP_SIDES; k++)
    lw_skin_face (skin, (LwVec3[]){ foot[k], foot[k + 1], top[k + 1], top[k] }, NULL, 4);
}

static void
add_steps (LwSkin *skin, const GArray *ribs, double half, double lift, LwBox own)
{
  for (const LwRib *rib = lw_ribs (ribs); rib + 1 < lw_ribs (ribs) + ribs->len; rib++)
    {
      double rise = rib[1].height - rib->height;
      int count = (int) (fabs (rise) / RISER);
      if (count < 2 || !lw_box_owns (own, lw_between (rib->at, rib[1].at, 0.5)))
        continue;
      for (int n = 0; n < count; n++)
        {
          LwVec tread[4];
          for (int k = 0; k < 4; k++)
            {
              double t = (double) (n + (k == 1 || k == 2)) / count;
              tread[k] = lw_step (lw_between (rib->at, rib[1].at, t),
                                  lw_between (rib->left, rib[1].left, t), k < 2 ? -half : half);
            }
          double top = rib->height + lift + rise * (n + (rise > 0)) / count;
          lw_skin_block (skin, tread, 4, top - 2 * RISER, top);
        }
    }
}

/* Along both edges, and dashed down the middle. */
static void
add_lines (LwMesh *mesh, GArray *ribs, double half, double lift, LwBox own)
{
  LwSkin *skin = lw_mesh_skin (mesh, (LwMaterial){ LW_SURFACE_ROAD, LINE_COLOUR });
  const double places[] = { half - 1, 1 - half, 0 };
  for (int n = 0; n < 3; n++)
    {
      for (guint i = 0; i < ribs->len && n == 2; i++)
        lw_ribs (ribs)[i].gap |= i / DASH_PIECES % 2 != 0;
      lw_sweep (skin, ribs,
                (LwOffset[]){ { places[n] + LINE_WIDTH / 2, lift + LINE_LIFT },
                              { places[n] - LINE_WIDTH / 2, lift + LINE_LIFT } },
                2, own);
    }
}

static void
pave (LwMesh *mesh, const LwWay *way, LwStretch stretch, double lift, LwBox own)
{
  g_autoptr (GArray) ribs = lw_ribs_new (way, stretch, 1);
  LwSkin *skin =
      lw_mesh_skin (mesh, (LwMaterial){ LW_SURFACE_ROAD, lw_paving_colour (way->class) });
  const LwRib *first = lw_ribs (ribs), *last = first + ribs->len - 1;
  double half = way->width / 2;
  const LwOffset section[] = { { half + SKIRT_OUT, -SKIRT_DOWN },
                               { half, lift },
                               { -half, lift },
                               { -half - SKIRT_OUT, -SKIRT_DOWN } };
  if (stretch.carriage == LW_ON_BRIDGE)
    lw_sweep (skin, ribs, section + 1, 2, own);
  else
    {
      lw_sweep (skin, ribs, section, 4, own);
      if (stretch.first == 0 && lw_box_owns (own, first->at))
        add_cap (skin, first, first->left, half, lift);
      if (stretch.last + 1 == way->line->len && lw_box_owns (own, last->at))
        add_cap (skin, last, lw_scale (last->left, -1), half, lift);
    }
  if (way->class == LW_WAY_STEPS)
    add_steps (skin, ribs, half, lift, own);
  if (way->class == LW_WAY_HIGHWAY)
    add_lines (mesh, ribs, half, lift, own);
}

void
lw_mesh_way (LwMesh *paving, LwMesh *works, const LwPlan *plan, const LwWay *way, guint nth,
             LwBox own)
{
  if (way->line->len < 2 || !lw_boxes_touch (way->box, own))
    return;
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    {
      pave (paving, way, stretch, lift_of (way, nth), own);
      if (stretch.carriage == LW_ON_BRIDGE)
        lw_mesh_bridge (works, plan, way, stretch, own);
      if (stretch.carriage == LW_IN_TUNNEL)
        lw_mesh_tunnel (works, plan, way, stretch, own);
    }
}
