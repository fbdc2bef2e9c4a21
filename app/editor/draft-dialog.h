/* Offers the drafts that crashed editors left. Dismissing it leaves them all on the disk. */
#pragma once

#include "formats/world/draft.h"

#include <adwaita.h>

/* Takes the draft, unless it fails. */
typedef gboolean (*LwRestoreFunc) (GtkWindow *parent, LwDraft *draft, GError **error);

/* Takes the array, and holds its drafts until it closes, so that no other editor offers them. */
void lw_draft_dialog_present (GtkWindow *parent, GPtrArray *drafts, LwRestoreFunc restore);
