/* Roads, streets and piers, with their bridges and tunnels. Each function adds only what `own`
 * owns, so boxes side by side make up the whole, with nothing twice. */
#pragma once

#include "agents/plan.h"
#include "formats/scene/meshes/mesh.h"

#define LW_BORE_VERGE 0.8 /* metres between a way and its tunnel's wall */
/* The thickness of a portal round its vault: enough to hide one of the terrain's least triangles.
 */
#define LW_BORE_SHELL 2.9

/* Metres from a tunnel's floor to the top of its vault. */
static inline double
lw_bore_height (double width)
{
  return 3.6 + 0.25 * width;
}

/* Its surface goes into `paving`, and its bridges and tunnels into `works`. `nth` sets ways of one
 * class a few millimetres apart, so that they do not flicker where they cross. */
void lw_mesh_way (LwMesh *paving, LwMesh *works, const LwPlan *plan, const LwWay *way, guint nth,
                  LwBox own);
void lw_mesh_pier (LwMesh *mesh, const LwPlan *plan, const LwPier *pier, LwBox own);
