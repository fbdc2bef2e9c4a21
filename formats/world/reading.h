/* What the reader of worlds and the reader of snapshots need of each other. On failure `line` is
 * set, and the error has only the cause. */
#pragma once

#include "formats/world/xml.h"
#include "layers/world.h"

/* Sets `feature` to a new one, or to NULL if this version does not know its kind. */
gboolean lw_read_stored_feature (xmlNode *node, LwFeature **feature, long *line, GError **error);
/* `uses` has the feature for each <use> element in its layers. */
LwWorld *lw_read_snapshot_world (xmlNode *node, GHashTable *uses, long *line, GError **error);

/* Adds the feature that a <use> stands for to the layer, and its id to `ids`. */
gboolean lw_read_use (xmlNode *use, const LwFeature *stored, LwLayer *layer, GHashTable *ids,
                      GError **error);
/* Adds those of a <snapshots> element to the world. `name` is the file's, for the warnings. */
gboolean lw_read_snapshots (xmlNode *node, LwWorld *world, const char *name, GPtrArray *warnings,
                            long *line, GError **error);
