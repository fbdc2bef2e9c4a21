/* Triangles, sorted by their material. Metres, with x east, y north and z up. */
#pragma once

#include "agents/trees/mesh.h"
#include "layers/geometry/vec.h"

typedef enum
{
  LW_SURFACE_GROUND, /* textured by lw_paint_ground() */
  LW_SURFACE_SEA,
  LW_SURFACE_LAKE,
  LW_SURFACE_RIVER,
  LW_SURFACE_ROAD,
  LW_SURFACE_STONE,
  LW_SURFACE_TIMBER,
  LW_SURFACE_WALL, /* textured by lw_paint_facade() */
  LW_SURFACE_ROOF,
  LW_SURFACE_BARK,
  LW_SURFACE_LEAVES,
  LW_SURFACE_CROWN,
  LW_SURFACES
} LwSurface;

typedef struct
{
  const char *name;
  double roughness, opacity;
  gboolean two_sided, textured;
} LwSurfaceLook;

extern const LwSurfaceLook lw_surface_looks[LW_SURFACES];

typedef struct
{
  LwSurface surface;
  guint32 colour; /* 0xRRGGBB, in sRGB. It multiplies the texture. */
} LwMaterial;

/* All of a mesh that is of one material. */
typedef struct
{
  LwMaterial material;
  LwMeshPart part;
  GArray *uvs; /* if it is textured, two floats for each vertex, from the picture's top left */
} LwSkin;

/* Where a thing stands, and how it is turned and scaled. */
typedef struct
{
  LwVec3 at;
  double angle; /* degrees anticlockwise, from above */
  double scale;
} LwStance;

typedef struct
{
  GPtrArray *skins; /* some may have no triangles */
} LwMesh;

LwMesh *lw_mesh_new (void);
void lw_mesh_free (LwMesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwMesh, lw_mesh_free)

/* Finds or adds it. */
LwSkin *lw_mesh_skin (LwMesh *mesh, LwMaterial material);
gsize lw_mesh_triangles (const LwMesh *mesh);
/* Adds a copy of `other`; as it is, if `stance` is NULL. */
void lw_mesh_merge (LwMesh *mesh, const LwMesh *other, const LwStance *stance);

/* Returns its index. `uv` counts only if the skin is textured. */
guint32 lw_skin_vertex (LwSkin *skin, LwVec3 at, LwVec3 normal, LwVec uv);
void lw_skin_triangle (LwSkin *skin, guint32 a, guint32 b, guint32 c);
/* Flat, convex, and anticlockwise from the front. `uvs` may be NULL. One of no area is left out. */
void lw_skin_face (LwSkin *skin, const LwVec3 *corners, const LwVec *uvs, int count);
/* A closed block over a convex outline that runs anticlockwise. */
void lw_skin_block (LwSkin *skin, const LwVec *outline, int count, double bottom, double top);

static inline LwVec3
lw_at_height (LwVec at, double height)
{
  return (LwVec3){ at.x, at.y, height };
}

/* A box's north and east edges are left out, so that boxes side by side own nothing twice. */
static inline gboolean
lw_box_owns (LwBox box, LwVec at)
{
  return at.x >= box.x0 && at.x < box.x1 && at.y >= box.y0 && at.y < box.y1;
}
