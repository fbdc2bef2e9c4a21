/* The shapes that a species' trees share. */
#pragma once

#include "agents/forests/trees.h"
#include "formats/scene/meshes/mesh.h"

typedef enum
{
  LW_TREE_NEAR, /* boughs and leaves */
  LW_TREE_FAR   /* a solid crown */
} LwTreeDetail;

/* A new mesh in metres, of a tree whose scale is 1, standing at the origin. */
LwMesh *lw_mesh_tree (const LwPlant *plant, int variant, LwTreeDetail detail);
