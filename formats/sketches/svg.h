/* What the parts of the SVG reader need of each other. Private to this folder. */
#pragma once

#include "formats/sketches/drawing.h"
#include "formats/world/xml.h"

#include <cairo.h>

/* A new string with the same lines, and no DOCTYPE: the plain entities that it declared are written
 * out. Embedded pictures and private data are dropped. On failure `line` is set. */
char *lw_svg_text_prepare (const char *text, long *line, GError **error);

/* Passes spaces and commas, and takes a number if one is next. */
gboolean lw_svg_scan_number (const char **at, double *number);
/* Sets the error to say what stands at `at` instead of a number. Returns FALSE. */
gboolean lw_svg_fail_at (const char *at, GError **error);
/* In user units; a percentage is of `whole`. It is left as it is if the attribute is missing. */
gboolean lw_svg_length (const xmlNode *node, const char *name, double whole, double *length,
                        GError **error);
/* The same, for a length that may not be negative. */
gboolean lw_svg_size (const xmlNode *node, const char *name, double whole, double *size,
                      GError **error);
/* Puts the element's own `transform` ahead of `matrix`. */
gboolean lw_svg_transform (const xmlNode *node, cairo_matrix_t *matrix, GError **error);
/* Likewise its viewBox, as it fits into `size`, which becomes the size of that box. A side that is
 * NaN follows the viewBox, if there is one. `page` is set to the size that it was fitted into. */
gboolean lw_svg_view (const xmlNode *node, LwVec *size, LwVec *page, cairo_matrix_t *matrix,
                      GError **error);

typedef struct
{
  LwLine *line;
  gboolean closed;
} LwSubpath;

/* An array of LwSubpath, in the element's own units. */
GArray *lw_subpaths_new (void);
gboolean lw_svg_parse_path (const char *data, GArray *subpaths, GError **error);
/* Adds nothing if the element is no shape. `view` is the size that percentages are of. */
gboolean lw_svg_read_shape (const xmlNode *node, LwVec view, GArray *subpaths, GError **error);

/* A new string, or NULL: its label, title or id, unless a program made that up. */
char *lw_svg_name (const xmlNode *node);
/* What its data-kind, name, id or class says. */
LwMeaning lw_svg_meaning (const xmlNode *node);
/* A new array of its data-… attributes and its description, or NULL. */
GPtrArray *lw_svg_properties (const xmlNode *node);
/* In any namespace. A new string, or NULL. */
char *lw_svg_attribute (const xmlNode *node, const char *name);
gboolean lw_svg_is (const xmlNode *node, const char *name);
gboolean lw_svg_is_hidden (const xmlNode *node);
