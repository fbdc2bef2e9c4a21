/* A layer: features, bottom first. Like a feature, it is changed only as a fresh copy. */
#pragma once

#include "layers/each.h"
#include "layers/feature.h"

typedef struct
{
  char *kind; /* one of lw_layer_kinds, or a word from a file that this version does not know */
  LwSettings settings;
  GPtrArray *features;
  LwKept kept;
} LwLayer;

/* Bottom first, in the order that a new world stacks them. */
extern const LwChoice lw_layer_kinds[];
extern const LwParam lw_layer_params[];
/* In any letter case. NULL if there is none. */
const LwChoice *lw_layer_kind_find (const char *name);

LwLayer *lw_layer_new (const char *kind);
LwLayer *lw_layer_copy (const LwLayer *layer);
LwLayer *lw_layer_ref (const LwLayer *layer);
void lw_layer_unref (LwLayer *layer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLayer, lw_layer_unref)

/* Its name, or else that of its kind. */
const char *lw_layer_title (const LwLayer *layer);
/* Whether the tools may touch it: it is shown and not locked. */
gboolean lw_layer_is_open (const LwLayer *layer);
