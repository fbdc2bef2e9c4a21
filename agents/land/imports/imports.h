/* The heightmaps of a land. The plan takes their heights at its own cell, and the sketch works on
 * those. Detail is then the file itself, plus whatever the sketch changed. Immutable once made. */
#pragma once

#include "agents/land/imports/imported.h"

/* The plan's heights go on offshore, and never fall below this many metres. */
#define LW_LOWEST_LAND 0.5F
/* Cells of the plan round a heightmap, over which the other agents take over. */
#define LW_KEPT_CELLS 24

typedef struct
{
  GPtrArray *list;    /* LwImported, bottom first */
  gboolean whole;     /* one of them covers the world */
  gboolean level_sea; /* one has a sea with next to no depth */

  /* At the plan's cell. */
  LwGrid *floor; /* metres above the sea or below it, once they and their skirts were laid */
  LwGrid *near;  /* 0..1: 1 on them, falling to 0 across their skirts */
  LwGrid *kept;  /* 0..1: how far the ground is kept from agents that nobody asked for */
} LwImports;

void lw_imports_unref (LwImports *imports);
/* Whether undrawn streams must keep away from a point. `imports` may be NULL. */
gboolean lw_imports_bar_streams (const LwImports *imports, LwVec at);
