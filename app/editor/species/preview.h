/* A species in the round, which a drag or the arrow keys turn, and its symbol on the map. It is
 * grown and drawn on a worker. While its rules are at fault the last good tree stays up.
 *
 *   "grown"  the latest rules have been tried (a string: their fault, or NULL)
 */
#pragma once

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwPreview, lw_preview, LW, PREVIEW, GtkBox)

void lw_preview_show (LwPreview *self, const char *rules, int generations, guint64 seed,
                      guint32 colour);
/* Drops the tree that is up, as when the next is of another species. */
void lw_preview_clear (LwPreview *self);
