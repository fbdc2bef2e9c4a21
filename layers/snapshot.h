/* A named snapshot: the whole document as it once was, kept inside the document. It has no effect
 * on generation. Like a feature, it is changed only as a fresh copy. */
#pragma once

#include "layers/world.h"

typedef struct
{
  char *name;
  gint64 taken;     /* seconds since 1970, or 0 if that is not known */
  gboolean altered; /* its part of the file has been edited by hand since */
  LwWorld *world;   /* has no snapshots of its own; a renamed snapshot has the same one */
  LwKept kept;
} LwSnapshot;

/* Takes `world`. */
LwSnapshot *lw_snapshot_new (const char *name, gint64 taken, LwWorld *world);
LwSnapshot *lw_snapshot_ref (const LwSnapshot *snapshot);
void lw_snapshot_unref (LwSnapshot *snapshot);

static inline const LwSnapshot *
lw_world_snapshot (const LwWorld *world, guint index)
{
  return world->snapshots->pdata[index];
}

/* Each of these returns a changed copy of the world. */
LwWorld *lw_snapshot_take (const LwWorld *world, const char *name, gint64 now);
LwWorld *lw_snapshot_rename (const LwWorld *world, guint index, const char *name);
LwWorld *lw_snapshot_delete (const LwWorld *world, guint index);
/* The list of snapshots stays as it is now. */
LwWorld *lw_snapshot_restore (const LwWorld *world, guint index);

/* Whether they have the same settings and share all their layers and species, as a world does
 * before and after a change to its list of snapshots. One plan then serves both. */
gboolean lw_worlds_share_content (const LwWorld *a, const LwWorld *b);
