/* A tunnel: a vault from end to end, and at each mouth a portal that runs back into the hill. */
#include "formats/scene/meshes/sweep.h"
#include "formats/scene/meshes/ways.h"

#define ARC 10 /* sides of the vault; an even number */
#define VAULT (ARC + 3)
#define SPRING 2.6 /* metres up the wall, where the vault begins */
#define FOOTING 1.0
#define COPING 0.7

static const LwMaterial lining = { LW_SURFACE_STONE, 0x6c6a66 };
static const LwMaterial facing = { LW_SURFACE_STONE, 0xaeaba2 };

/* From right to left, so that it faces inward. */
static void
shape_vault (LwOffset *vault, double width)
{
  double half = width / 2 + LW_BORE_VERGE;
  vault[0] = (LwOffset){ -half, -FOOTING };
  vault[VAULT - 1] = (LwOffset){ half, -FOOTING };
  for (int k = 0; k <= ARC; k++)
    {
      LwVec round = lw_heading (G_PI * k / ARC);
      vault[k + 1] =
          (LwOffset){ -half * round.x, SPRING + (lw_bore_height (width) - SPRING) * round.y };
    }
}

/* The wall round the arch, and the coping on it. */
static void
add_portal (LwSkin *skin, const LwRib *rib, const LwOffset *vault, double half, double top,
            gboolean faces_ahead)
{
  for (int k = 1; k <= ARC; k++)
    lw_rib_face (
        skin, rib,
        (LwOffset[]){ vault[k], vault[k + 1], { vault[k + 1].left, top }, { vault[k].left, top } },
        faces_ahead);
  const double jambs[2][2] = { { -half, vault[0].left }, { -vault[0].left, half } };
  for (int side = 0; side < 2; side++)
    lw_rib_face (skin, rib,
                 (LwOffset[]){ { jambs[side][0], -FOOTING },
                               { jambs[side][1], -FOOTING },
                               { jambs[side][1], top },
                               { jambs[side][0], top } },
                 faces_ahead);
  LwConvex coping = lw_convex_rectangle (rib->at, lw_unit (rib->left), 2 * half + COPING, COPING);
  lw_skin_block (skin, coping.p, 4, rib->height + top, rib->height + top + COPING);
}

static gboolean
is_buried (const LwPlan *plan, const LwRib *rib, double half, double top)
{
  for (int side = -1; side <= 1; side++)
    if (lw_plan_height_at (plan, lw_step (rib->at, rib->left, side * half)) < rib->height + top + 1)
      return FALSE;
  return TRUE;
}

void
lw_mesh_tunnel (LwMesh *mesh, const LwPlan *plan, const LwWay *way, LwStretch stretch, LwBox own)
{
  g_autoptr (GArray) ribs = lw_ribs_new (way, stretch, 1);
  LwRib *rib = lw_ribs (ribs), *last = rib + ribs->len - 1;
  LwOffset vault[VAULT];
  shape_vault (vault, way->width);
  LwSkin *inside = lw_mesh_skin (mesh, lining), *outside = lw_mesh_skin (mesh, facing);
  double half = way->width / 2 + LW_BORE_VERGE + LW_BORE_SHELL,
         top = lw_bore_height (way->width) + LW_BORE_SHELL;
  lw_sweep (inside, ribs, vault, VAULT, own);
  lw_sweep (inside, ribs, (LwOffset[]){ { half, -0.1 }, { -half, -0.1 } }, 2, own);
  if (!rib->gap && lw_box_owns (own, rib->at))
    add_portal (outside, rib, vault, half, top, FALSE);
  if (!last[-1].gap && lw_box_owns (own, last->at))
    add_portal (outside, last, vault, half, top, TRUE);

  for (; rib < last; rib++)
    rib->gap =
        rib->gap || (is_buried (plan, rib, half, top) && is_buried (plan, rib + 1, half, top));
  lw_sweep (outside, ribs,
            (LwOffset[]){ { half, -FOOTING }, { half, top }, { -half, top }, { -half, -FOOTING } },
            4, own);
}
