/* The names on a map. They are laid out once for a whole sheet, so that none collide, and can then
 * be painted a piece at a time, on any thread. Pixels count from the sheet's top left corner. */
#pragma once

#include "agents/plan.h"
#include "formats/map/labels/lettering.h"

#define LW_HALO 1.5 /* pixels round each letter */
#define LW_HALO_COLOUR 0xfffcf5
#define LW_HALO_OPACITY 0.78

/* A part of the world at some scale. */
typedef struct
{
  LwBox box;
  LwVec step; /* metres a pixel */
} LwSheet;

typedef struct
{
  LwVec at, along; /* a letter's middle, and the unit vector that it reads along */
} LwLetterPlace;

/* Immutable once placed. */
typedef struct
{
  char *source; /* the id of the feature that it names, or NULL */
  LwLettering *lettering;
  GArray *places; /* an LwLetterPlace for each letter */
  LwBox box;      /* of all that it paints */
  guint32 colour;
  gboolean plain; /* it stands on paper, and has no halo */
} LwLabel;

static inline LwVec
lw_sheet_pixel (const LwSheet *sheet, LwVec place)
{
  return (LwVec){ (place.x - sheet->box.x0) / sheet->step.x,
                  (sheet->box.y1 - place.y) / sheet->step.y };
}
static inline void
lw_sheet_project (const LwSheet *sheet, LwLine *line)
{
  for (guint i = 0; i < line->len; i++)
    lw_points (line)[i] = lw_sheet_pixel (sheet, lw_points (line)[i]);
}
static inline LwVec
lw_sheet_place (const LwSheet *sheet, LwVec pixel)
{
  return (LwVec){ sheet->box.x0 + pixel.x * sheet->step.x,
                  sheet->box.y1 - pixel.y * sheet->step.y };
}

/* A new array of LwLabel, each wholly on the sheet. A long line has its name more than once. */
GPtrArray *lw_labels_place (const LwPlan *plan, LwSheet sheet);
/* The same, keeping out of a box of pixels. */
GPtrArray *lw_labels_place_round (const LwPlan *plan, LwSheet sheet, LwBox taken);
/* A new plain label, level, with the middle of its left end at a pixel. */
LwLabel *lw_label_new_plain (const LwLettering *lettering, LwVec left, guint32 colour);
void lw_label_free (gpointer label);
/* `cr` is in the sheet's pixels. */
void lw_label_paint (const LwLabel *label, cairo_t *cr);
