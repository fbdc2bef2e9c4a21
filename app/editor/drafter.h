/* Keeps a draft of unsaved work, from a thread of its own, so that neither a busy window nor busy
 * workers can delay it. */
#pragma once

#include "formats/world/draft.h"

typedef struct LwDrafter LwDrafter;

/* Called on the main thread: with the cause when drafts begin to fail, and with NULL when they
 * work again. */
typedef void (*LwDraftTroubleFunc) (const char *cause, gpointer data);

LwDrafter *lw_drafter_new (LwDraftTroubleFunc on_trouble, gpointer data);
/* Waits until what was last asked for is done. */
void lw_drafter_free (LwDrafter *self);

/* These return at once. `path` and `stamp` are those of the world's own file, if it has one. */
void lw_drafter_keep (LwDrafter *self, const LwWorld *world, const char *title, const char *path,
                      LwStamp stamp);
void lw_drafter_forget (LwDrafter *self);
/* Takes a restored draft, which stays on the disk until a newer one is there, or is forgotten. */
void lw_drafter_succeed (LwDrafter *self, LwDraft *restored);
