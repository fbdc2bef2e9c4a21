/* Buildings, with the roofs that the map shows. */
#pragma once

#include "agents/towns/town.h"
#include "formats/scene/meshes/mesh.h"

#define LW_FACADE_SIDE 128 /* pixels */

/* A new mesh, which stands where the building does once it is given `stance`. */
LwMesh *lw_mesh_building (const LwBuilding *building, LwStance stance);
/* One window in a white wall, which repeats for each bay and storey. Its corners are plain
 * wall. A pixel is 0xffRRGGBB. */
guint32 lw_paint_facade (int col, int row);
