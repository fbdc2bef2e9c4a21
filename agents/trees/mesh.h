/* A tree as triangles, in its skeleton's units and with z up. */
#pragma once

#include "agents/trees/skeleton.h"

typedef enum
{
  LW_PART_BARK,
  LW_PART_LEAVES, /* to be drawn from both sides */
  LW_TREE_PARTS
} LwTreePart;

typedef struct
{
  float position[3], normal[3];
} LwVertex;

typedef struct
{
  GArray *vertices; /* LwVertex */
  GArray *indices;  /* guint32, three to a triangle, anticlockwise from the front */
} LwMeshPart;

typedef struct
{
  LwMeshPart parts[LW_TREE_PARTS]; /* either may be empty */
} LwTreeMesh;

/* Every branch and leaf: tens of thousands of triangles. */
LwTreeMesh *lw_tree_mesh_new (const LwSkeleton *skeleton);
/* These two are for forests, and have a root that reaches a little below the ground. The first has
 * the thickest branches and fewer, larger leaves, in about 1000 triangles. The second is a closed
 * crown on a spike, in 23. */
LwTreeMesh *lw_tree_mesh_new_light (const LwSkeleton *skeleton);
LwTreeMesh *lw_tree_mesh_new_solid (const LwSkeleton *skeleton);
void lw_tree_mesh_free (LwTreeMesh *mesh);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTreeMesh, lw_tree_mesh_free)

/* `corner` counts through the indices. */
static inline const LwVertex *
lw_mesh_corner (const LwMeshPart *part, guint corner)
{
  return &g_array_index (part->vertices, LwVertex, g_array_index (part->indices, guint32, corner));
}
static inline LwVec3
lw_vec3_of (const float *three)
{
  return (LwVec3){ three[0], three[1], three[2] };
}
