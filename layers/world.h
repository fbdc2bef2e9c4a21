/* A snapshot of the whole document: settings and a stack of layers, bottom first.
 *
 * A snapshot that has been handed to anyone is never changed, so threads and the history share it
 * freely. To edit, take a copy, which shares the layers and features, and change that. */
#pragma once

#include "layers/layer.h"

/* Rises whenever the same document would give another world. */
#define LW_GENERATOR_VERSION 2

typedef enum
{
  LW_BASE_SEA,
  LW_BASE_LAND
} LwBase;

typedef struct LwExporting LwExporting;

typedef struct
{
  LwSettings settings;
  GPtrArray *layers;
  GPtrArray *species;     /* the document's own; see species.h */
  GPtrArray *snapshots;   /* the named ones, oldest first; see snapshot.h */
  LwExporting *exporting; /* or NULL; see exporting.h */
  LwKept kept;
  GPtrArray *after; /* the comments that end the file, or NULL */
} LwWorld;

extern const LwParam lw_world_params[];

LwWorld *lw_world_new (void);
LwWorld *lw_world_copy (const LwWorld *world);
LwWorld *lw_world_ref (const LwWorld *world);
void lw_world_unref (LwWorld *world);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwWorld, lw_world_unref)

LwBox lw_world_box (const LwWorld *world);
static inline const LwLayer *
lw_world_layer (const LwWorld *world, guint index)
{
  return world->layers->pdata[index];
}
/* NULL if there is none. `layer`, if given, is set to the index of the layer that holds it. */
const LwFeature *lw_world_find (const LwWorld *world, const char *id, guint *layer);
/* A new array of the features of a kind in the enabled layers, bottom first. Within a layer they
 * are in order of id, unless the kind is one whose order matters. The world owns the features. */
GPtrArray *lw_world_collect (const LwWorld *world, const LwKind *kind);

/* The rest change a copy. What they return can be changed until the copy is handed on. */
LwLayer *lw_world_edit_layer (LwWorld *world, guint index);
LwFeature *lw_world_edit_feature (LwWorld *world, const char *id);
/* Puts a new layer over the last of its kind, or where its kind belongs. Returns its index. */
guint lw_world_add_layer (LwWorld *world, const char *kind);
void lw_world_move_layer (LwWorld *world, guint from, guint to);
void lw_world_remove_layer (LwWorld *world, guint index);
/* Takes the feature, and gives it an id if it has none. */
void lw_world_add_feature (LwWorld *world, guint layer, LwFeature *feature);
void lw_world_remove_feature (LwWorld *world, const char *id);
