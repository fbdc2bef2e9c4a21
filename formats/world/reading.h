/* What the readers of a world's parts need of each other. On failure `line` is
 * set, and the error has only the cause. */
#pragma once

#include "formats/world/xml.h"
#include "layers/world.h"

typedef struct
{
  const char *name;
  GPtrArray *warnings;
  GHashTable *ids;  /* each id so far, and the element that has it */
  long line;        /* of the element being read */
  GHashTable *uses; /* see lw_read_snapshot_world(); NULL outside a snapshot */
} LwReader;

/* `own` are the attributes that the caller reads itself. */
gboolean lw_read_settings (LwReader *reader, const xmlNode *node, const char *const *own,
                           LwSettings *settings, LwKept *kept, GError **error);
/* Keeps a comment, or whatever else has no effect, for saving. */
void lw_read_unknown (LwReader *reader, xmlNode *node, GPtrArray **kept);
gboolean lw_read_export (LwReader *reader, const xmlNode *node, LwWorld *world, GError **error);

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
