/* Which metrics each parameter moves, in words, for the forms of a session. What exploring found
 * stays until it finds otherwise, or another world is opened. */
#pragma once

#include "app/editor/explore/series.h"
#include "app/editor/panels/form.h"
#include "app/editor/session.h"

/* Those of the knobs that the series has tested. The session emits "noted". */
void lw_notes_put (LwSession *session, const char *id, const LwSeries *series);
/* Puts them under the form's rows. With no maker, or nothing known, it shows none. */
void lw_notes_show (LwSession *session, const LwMaker *maker, const char *id, LwForm *form);
/* The same, but each that is not yet known keeps its place, so that the rows stay still. */
void lw_notes_show_all (LwSession *session, const LwMaker *maker, const char *id, LwForm *form);
