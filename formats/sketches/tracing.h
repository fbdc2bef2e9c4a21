/* Makes the features of a sketch from a drawing. */
#pragma once

#include "formats/sketches/fitting.h"
#include "layers/world.h"

#define LW_MOST_TRACED 20000 /* features from one drawing */

typedef struct
{
  LwMeaning outlines,
      lines;          /* for those that the file says nothing of; with no kind, they are left out */
  gboolean overrules; /* they count even for those that it does */
  LwPlacing placing;
  LwBox bounds;
} LwTraceChoices;

typedef struct
{
  GPtrArray *features;                   /* which have no ids unless the file gave them */
  GPtrArray *notes;                      /* sentences: what was guessed, changed or left out */
  guint unknown_outlines, unknown_lines; /* that the file says nothing of */
  LwBox bounds;                          /* see lw_fitting_bounds() */
} LwTracing;

/* `world` gives only its size and base. Fails if there are too many features. */
LwTracing *lw_trace (const LwDrawing *drawing, const LwWorld *world, const LwTraceChoices *choices,
                     GError **error);
void lw_tracing_free (LwTracing *tracing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTracing, lw_tracing_free)

/* A new string, such as “Coast: 1 · River: 12”. */
char *lw_tracing_summary (const LwTracing *tracing);
/* A copy of the world with the features added: in an empty layer of their kind, or else in a new
 * one that is named after `source`. Their ids are added to `ids`, which may be NULL, and belong to
 * that world. Fails if the world could then not be opened again. */
LwWorld *lw_tracing_add_to (const LwTracing *tracing, const LwWorld *world, const char *source,
                            GPtrArray *ids, GError **error);
