/* The lines, outlines and points of a GeoJSON or SVG file, before they are placed in a world.
 * Immutable once it is read. docs/tracing.md says what is understood. */
#pragma once

#include "formats/sketches/meaning.h"
#include "layers/each.h"
#include "layers/geometry/line.h"

#define LW_LARGEST_DRAWING_MB 64
#define LW_MOST_FIGURES 200000
#define LW_MOST_DRAWN_POINTS 5000000

typedef struct
{
  LwLine *line; /* y runs up. One point, or more with none repeated next to itself */
  gboolean closed;
  LwMeaning meaning;
  char *name, *id;       /* either may be NULL */
  GPtrArray *properties; /* name, value, …; or NULL. The parts of one feature share them */
} LwFigure;

typedef enum
{
  LW_IN_METRES,
  LW_IN_DEGREES, /* of longitude and latitude */
  LW_ON_A_PAGE
} LwDrawingUnits;

typedef struct
{
  char *name; /* of its file, for showing */
  LwDrawingUnits units;
  double metres; /* in a unit of LW_IN_METRES, which a projection may have stretched */
  LwBox page;    /* empty if there is none */
  GPtrArray *figures;
  gsize points;
  GPtrArray *notes;     /* what was guessed */
  GHashTable *left_out; /* a count for each reason, which is translated */
} LwDrawing;

/* The format is told by the content. Errors read "file:line: cause". */
LwDrawing *lw_drawing_load (const char *path, GError **error);
LwDrawing *lw_drawing_parse_geojson (const char *bytes, gsize length, const char *name,
                                     GError **error);
LwDrawing *lw_drawing_parse_svg (const char *bytes, gsize length, const char *name, GError **error);
void lw_drawing_unref (LwDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwDrawing, lw_drawing_unref)

/* Of all its figures. */
LwBox lw_drawing_box (const LwDrawing *drawing);

/* The rest are for the readers. */
LwDrawing *lw_drawing_new (const char *name);
/* New UTF-8, with a note if the encoding is a guess. */
char *lw_drawing_decode (LwDrawing *drawing, const char *bytes, gsize length, GError **error);
/* Adds a copy, which is closed if it ends where it began. Fails if that passes a limit. */
gboolean lw_drawing_add (LwDrawing *drawing, const LwFigure *figure, GError **error);
/* `reason` is a static string, which reads on from “Left out: ”. */
void lw_tally (GHashTable *tallies, const char *reason, guint count);
/* Joins the lines of one name and meaning that meet end to end, where just two do. */
void lw_drawing_join (LwDrawing *drawing);
