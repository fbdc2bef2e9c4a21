/* The file that a feature's `src` names, as it was found. Generators read no files, so
 * formats/world/sources.h hangs this on the feature. It is immutable. */
#pragma once

#include "layers/heights.h"

typedef struct
{
  char *src;          /* the text that it was found by */
  char *path;         /* where the file is, or should be */
  gboolean unplaced;  /* `src` is absolute only because the world has no file yet */
  LwHeights *heights; /* of a heightmap, if they could be read; else NULL */
  char *failure;      /* why they could not, as "file: cause"; else NULL */
} LwSource;

/* Copies the strings, and takes a reference to the heights. */
LwSource *lw_source_new (LwSource fields);
LwSource *lw_source_ref (const LwSource *source);
void lw_source_unref (LwSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwSource, lw_source_unref)

/* Of what it holds, wherever that lies. 0 for NULL, and for a file that generators do not use. */
LwHash lw_source_hash (const LwSource *source);
