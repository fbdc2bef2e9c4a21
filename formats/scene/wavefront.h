/* The text of OBJ and MTL files, with +Y up and north −Z. */
#pragma once

#include "formats/scene/meshes/mesh.h"

/* Appends a space and the number, rounded to so many decimal places, in any locale. It is many
 * times as fast as printf, for files that have millions. */
void lw_append_decimal (GString *text, double number, int places);
/* A line of "v" or "vn". */
void lw_obj_add_vector (GString *obj, const char *key, LwVec3 vector);
/* Appends an untextured mesh to an OBJ that has no vertices yet, and any new materials to an MTL.
 * The format has no two-sided faces, so those are written twice. */
void lw_obj_add_mesh (GString *obj, GString *mtl, const LwMesh *mesh);
