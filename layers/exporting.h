/* How a world was last exported, and what the engine calls its things. It has no effect on
 * generation, and snapshots leave it alone. Like a feature, it is changed only as a fresh copy. */
#pragma once

#include "layers/world.h"

typedef struct
{
  LwObjectKind kind;
  char *of;   /* a species' id, a type of building, or a marker's name; empty for all of the kind */
  char *name; /* the engine's */
  LwKept kept;
} LwAsset;

struct LwExporting
{
  LwSettings settings;
  GPtrArray *assets;
  LwKept kept;
};

extern const LwParam lw_exporting_params[];
/* The attribute of an <asset> that says what it is for, by LwObjectKind. Ends with NULL. */
extern const char *const lw_asset_attributes[];

LwExporting *lw_exporting_ref (const LwExporting *exporting);
void lw_exporting_unref (LwExporting *exporting);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwExporting, lw_exporting_unref)

/* Changes a copy of the world, which gets one if it has none. */
LwExporting *lw_world_edit_exporting (LwWorld *world);

/* In their settings and assets. Either may be NULL. */
gboolean lw_exportings_agree (const LwExporting *a, const LwExporting *b);

/* NULL if there is none. `exporting` may be NULL. */
const LwAsset *lw_exporting_find (const LwExporting *exporting, LwObjectKind kind, const char *of);
/* An empty name takes the entry out, and gives NULL. */
LwAsset *lw_exporting_map (LwExporting *exporting, LwObjectKind kind, const char *of,
                           const char *name);
