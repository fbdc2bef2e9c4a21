/* The strip of alternatives that lies over the map while something is being rerolled. */
#pragma once

#include "app/editor/map/map-view.h"

G_DECLARE_FINAL_TYPE (LwRerollStrip, lw_reroll_strip, LW, REROLL_STRIP, GtkBox)

/* It starts hidden, and hides again when the world is changed by anything else. */
LwRerollStrip *lw_reroll_strip_new (LwSession *session, LwMapView *map);
/* `subject` is as for lw_rerolling_new(). */
void lw_reroll_strip_open (LwRerollStrip *self, const LwFeature *subject);
void lw_reroll_strip_close (LwRerollStrip *self);
