/* Keeps a front up with an arena's ground, on a worker thread. Used from the main thread only. It
 * emits "changed" when its state, its front or its progress has. */
#pragma once

#include "agents/arenas/arena.h"

#include <gio/gio.h>

G_DECLARE_FINAL_TYPE (LwSearcher, lw_searcher, LW, SEARCHER, GObject)

LwSearcher *lw_searcher_new (void);
/* Searches, unless that search is under way, was stopped, or is remembered. With no ground it only
 * drops the search before. */
void lw_searcher_request (LwSearcher *self, const LwArenaGround *ground, LwHash world_seed);
/* The request stands, with no front, until it is dropped or another is made. */
void lw_searcher_stop (LwSearcher *self);

/* Of the last request; NULL while there is none. */
const LwFront *lw_searcher_front (LwSearcher *self);
gboolean lw_searcher_is_busy (LwSearcher *self);
gboolean lw_searcher_is_stopped (LwSearcher *self);
/* 0..1 */
double lw_searcher_progress (LwSearcher *self);
