/* Shows what a generator can make, which of its parameters matter, and tunes them to targets. */
#pragma once

#include "agents/explore/maker.h"
#include "app/editor/session.h"

#include <adwaita.h>

/* An editor has one such window. `id` is of a feature or a species, or NULL; see topic.h. */
void lw_explore_window_present (GtkApplicationWindow *editor, LwSession *session,
                                const LwMaker *maker, const char *id);
