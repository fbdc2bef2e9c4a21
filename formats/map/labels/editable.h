/* A label as real text, for the files that can hold some. */
#pragma once

#include "formats/map/labels/labels.h"

/* Appends one <text> with that id, and before it any halo, which follows what is typed. `zoom`
 * and then `shift` take its units to the file's. */
void lw_label_as_svg (const LwLabel *label, LwVec shift, double zoom, const char *id, GString *xml);
/* Shows its name in one piece, level or upright, about where its letters are. A reader of PDF
 * finds no words among letters that are spaced out or turned, so a page has this beneath them. */
void lw_label_show_plainly (const LwLabel *label, PangoContext *context, cairo_t *cr);
