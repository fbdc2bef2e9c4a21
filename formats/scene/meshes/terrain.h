/* The ground and its waters, a piece at a time. Any thread may make any piece. */
#pragma once

#include "agents/plan.h"
#include "formats/scene/meshes/mesh.h"

/* How many cells a piece should have along its side, on a grid like this one. */
int lw_terrain_piece_side (const LwWindow *grid);

/* Every sample of `piece` is a vertex, and there are more beside ways, buildings and shores. Pieces
 * of one grid that share a row of samples meet exactly. The ground's texture covers `textured`. */
void lw_mesh_terrain (LwMesh *ground, LwMesh *water, const LwPlan *plan, LwWindow piece,
                      LwBox textured);
