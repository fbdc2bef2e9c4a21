/* A name shaped by Pango and cut into letters, which can be set along a curve. They are kept as
 * outlines, so painting them needs no font. Lengths are pixels, and y runs down. */
#pragma once

#include "layers/geometry/vec.h"

#include <pango/pangocairo.h>

#define LW_SANS "Lato, DejaVu Sans"
#define LW_SERIF "Caladea, DejaVu Serif"
#define LW_LETTER_MIDDLE 0.33 /* ems from the baseline up to the middle of a letter */
#define LW_LEADING 1.15       /* ems from one line to the next */

typedef struct
{
  const char *font; /* as Pango describes one, without a size */
  double size;
  double tracking; /* ems added between letters */
  gboolean capitals;
} LwTypeface;

/* What must move as one: a letter with its accents, or a word of a script whose letters join. */
typedef struct
{
  LwVec at;            /* its middle, from the middle of the whole */
  cairo_path_t *shape; /* round its own middle */
  LwBox box;           /* likewise: its ink, and the space that belongs to it */
  double advance;      /* without the tracking */
  int start;           /* its first byte in the text */
} LwLetter;

/* Immutable, and counts its references. */
typedef struct
{
  GArray *letters; /* from left to right, whichever way they are read */
  double size, width, height;
  char *name;                 /* on one line */
  char *text;                 /* as it is shown: perhaps in capitals, or broken by a newline */
  PangoFontDescription *font; /* but for its size */
  double tracking;
  gboolean in_order; /* its letters stand apart, on one line, as they follow in the text */
  gboolean right_to_left;
} LwLettering;

/* A new context that shapes alike whatever the screen and the locale. For one thread only. */
PangoContext *lw_lettering_context_new (void);

/* `text` is plain text. NULL if it is asked for `two_lines`, and has no space to break at. */
LwLettering *lw_lettering_new (PangoContext *context, const char *text, const LwTypeface *face,
                               gboolean two_lines);
LwLettering *lw_lettering_ref (const LwLettering *lettering);
void lw_lettering_unref (LwLettering *lettering);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLettering, lw_lettering_unref)

static inline const LwLetter *
lw_lettering_letter (const LwLettering *lettering, guint index)
{
  return &g_array_index (lettering->letters, LwLetter, index);
}
