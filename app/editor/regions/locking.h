/* Bakes regions into locks, one at a time, on a worker. Each is baked from the finished plan of the
 * world that it is then added to. */
#pragma once

#include "app/editor/session.h"

G_DECLARE_FINAL_TYPE (LwLocking, lw_locking, LW, LOCKING, GObject)

LwLocking *lw_locking_new (LwSession *session);
void lw_locking_add (LwLocking *self, const LwLine *outline);
void lw_locking_cancel (LwLocking *self);
