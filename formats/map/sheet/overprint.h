/* What is printed over an exported map: its names and its legend. They are laid out for all of its
 * tiles together, so each tile has its share of them. */
#pragma once

#include "formats/export/task.h"
#include "formats/map/legend/legend.h"

typedef struct
{
  double zoom;
  GPtrArray *names; /* LwLabel, in units of `zoom` pixels */
  LwLegend *legend; /* or NULL */
} LwOverprint;

LwOverprint *lw_overprint_new (const LwTask *task);
void lw_overprint_free (LwOverprint *overprint);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwOverprint, lw_overprint_free)

/* The pixels of the whole sheet that a part of it has. */
LwBox lw_sheet_part (const LwTask *task, const LwWindow *window);
/* `cr` is in that part's own pixels. `svg` may be NULL. */
void lw_overprint_paint (const LwOverprint *overprint, LwBox part, cairo_t *cr, LwSvg *svg);
