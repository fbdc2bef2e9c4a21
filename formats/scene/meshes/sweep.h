/* Draws a cross-section along a way. Private to this folder. */
#pragma once

#include "agents/plan.h"
#include "formats/scene/meshes/mesh.h"

/* One place on the way. */
typedef struct
{
  LwVec at;
  double height; /* of the way's surface */
  LwVec left;    /* longer than 1 at a corner, so that the way keeps its width */
  double drop;   /* how far an arch has come down */
  gboolean gap;  /* nothing is drawn from here to the next */
} LwRib;

/* A point of a cross-section. */
typedef struct
{
  double left, up;
  gboolean drops;
} LwOffset;

/* A new array of LwRib, with `parts` to each piece of the stretch. A piece that lies on an earlier
 * way's bridge, ford or tunnel is a gap. */
GArray *lw_ribs_new (const LwWay *way, LwStretch stretch, int parts);

static inline LwRib *
lw_ribs (const GArray *ribs)
{
  return (LwRib *) (void *) ribs->data;
}

LwVec3 lw_rib_point (const LwRib *rib, LwOffset offset);
/* A face of four corners, square across the way. */
void lw_rib_face (LwSkin *skin, const LwRib *rib, const LwOffset *four, gboolean faces_ahead);
/* Draws the pieces whose middles `own` owns. A section that runs from left to right faces up. */
void lw_sweep (LwSkin *skin, const GArray *ribs, const LwOffset *section, int count, LwBox own);

/* What carries or covers a stretch. */
void lw_mesh_bridge (LwMesh *mesh, const LwPlan *plan, const LwWay *way, LwStretch stretch,
                     LwBox own);
void lw_mesh_tunnel (LwMesh *mesh, const LwPlan *plan, const LwWay *way, LwStretch stretch,
                     LwBox own);
