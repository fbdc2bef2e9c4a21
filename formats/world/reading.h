/* What the readers of a world's parts need of each other. On failure the reader's `line` is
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
  gsize *points;    /* in the whole file so far */
  GHashTable *uses; /* see lw_read_snapshot_world(); NULL outside a snapshot */
  guint features;
  GHashTable
      *presents; /* the features of the first `indexed` layers by id, for snapshots to share */
  guint indexed;
} LwReader;

void lw_reader_warn (const LwReader *reader, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Fails because the element lacks an attribute, and says so if that is only misspelt. */
gboolean lw_fail_for_want_of (const xmlNode *node, const char *wanted, GError **error);

/* `own` are the attributes that the caller reads itself. */
gboolean lw_read_settings (LwReader *reader, const xmlNode *node, const char *const *own,
                           LwSettings *settings, LwKept *kept, GError **error);
/* Keeps a comment, or whatever else has no effect, for saving. */
void lw_read_unknown (LwReader *reader, xmlNode *node, GPtrArray **kept);
gboolean lw_read_parts (LwReader *reader, const xmlNode *node, LwFeature *feature, GError **error);
gboolean lw_read_export (LwReader *reader, const xmlNode *node, LwWorld *world, GError **error);

/* Sets `feature` to a new one, or to NULL if this version does not know its kind. */
gboolean lw_read_stored_feature (LwReader *outer, xmlNode *node, LwFeature **feature,
                                 GError **error);
/* `uses` has the feature for each <use> element in its layers. */
LwWorld *lw_read_snapshot_world (LwReader *outer, xmlNode *node, GHashTable *uses, GError **error);

/* Adds the feature that a <use> stands for to the layer, and its id to `ids`. */
gboolean lw_read_use (xmlNode *use, const LwFeature *stored, LwLayer *layer, GHashTable *ids,
                      GError **error);
/* Adds those of a <snapshots> element to the world. */
gboolean lw_read_snapshots (LwReader *reader, xmlNode *node, LwWorld *world, GError **error);
