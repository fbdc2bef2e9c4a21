/* Lines and outlines: a GArray of LwVec. An outline does not repeat its first point. */
#pragma once

#include "layers/geometry/vec.h"

typedef GArray LwLine;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLine, g_array_unref)

static inline LwVec *
lw_points (const LwLine *line)
{
  return (LwVec *) (void *) line->data;
}
static inline LwVec
lw_line_last (const LwLine *line)
{
  return lw_points (line)[line->len - 1];
}

LwLine *lw_line_new (void);
LwLine *lw_line_copy (const LwLine *line);
void lw_line_add (LwLine *line, LwVec point);
void lw_line_reverse (LwLine *line);

LwBox lw_line_box (const LwLine *line);
double lw_line_length (const LwLine *line, gboolean closed);
/* Positive when the outline runs anticlockwise. */
double lw_line_area (const LwLine *outline);
gboolean lw_line_holds (const LwLine *outline, LwVec point);
LwVec lw_line_direction (const LwLine *line, guint index);
/* The point that lies `distance` along an open line, or its end. */
LwVec lw_line_at (const LwLine *line, double distance);

typedef struct
{
  LwVec at;
  double distance; /* from the point asked about */
  double along;    /* from the start of the line */
  guint segment;
} LwNearest;

LwNearest lw_line_nearest (const LwLine *line, gboolean closed, LwVec point);

/* These return a new line. */
LwLine *lw_line_resample (const LwLine *line, double spacing);
/* Replaces each corner by a curve that starts at most `radius` from it. */
LwLine *lw_line_round (const LwLine *line, gboolean closed, double radius);
/* Drops the points that lie within `tolerance` of the line without them. */
LwLine *lw_line_simplify (const LwLine *line, double tolerance);

/* Evens out an open line in place. Its ends stay. */
void lw_line_smooth (LwLine *line, int rounds);
/* Cuts out each loop where an open line crosses itself. Returns whether there was one. */
gboolean lw_line_untangle (LwLine *line);
