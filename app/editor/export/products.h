/* All that the export dialog offers: each engine's folder, and each thing that a file can hold. */
#pragma once

#include "formats/export/export.h"

typedef struct
{
  char *label;
  const LwPreset *preset; /* or else the two below */
  char *what;
  GPtrArray *formats; /* LwFormat */
} LwProduct;

/* A new array of LwProduct. */
GPtrArray *lw_products_new (void);
/* The index of the one asked for, or else of the heightmap. */
guint lw_products_find (const GPtrArray *products, const char *preset, const char *what);
