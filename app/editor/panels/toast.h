/* Tells the designer something for a few seconds. */
#pragma once

#include <adwaita.h>

/* `message` is plain text. It takes the place of any that still shows. */
void lw_toast_show (AdwToastOverlay *overlay, const char *message);
