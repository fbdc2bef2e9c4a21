/* Drafts: copies of unsaved work that outlive a crash.
 *
 * Each is a folder with the world, a note of where it came from, and a lock. Whoever holds an
 * LwDraft holds its lock, which the system lets go however the process ends. So a draft that can
 * be locked has no living owner. One thread at a time may use a draft. */
#pragma once

#include "formats/world/world-file.h"

typedef struct
{
  char *folder;
  int lock;
  char *title;
  char *path;     /* of the world's own file, or NULL if it has none */
  LwStamp stamp;  /* of that file, when the work began */
  gint64 written; /* seconds since 1970; only of one that was found */
} LwDraft;

/* A new string: the folder that holds the user's drafts. */
char *lw_drafts_folder (void);
/* A new array of those in `drafts` that have no owner, newest first, and now held by the caller.
 * With a `path`, only those of that file. */
GPtrArray *lw_drafts_find (const char *drafts, const char *path);

LwDraft *lw_draft_new (const char *drafts, const char *path, LwStamp stamp, GError **error);
gboolean lw_draft_write (LwDraft *draft, const LwWorld *world, const char *title, GError **error);
LwWorld *lw_draft_load (const LwDraft *draft, GPtrArray *warnings, GError **error);

/* Both free it. The first leaves it on the disk, to be found. */
void lw_draft_release (LwDraft *draft);
void lw_draft_discard (LwDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwDraft, lw_draft_release)
