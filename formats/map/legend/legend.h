/* The panel on an exported map: its title, a sign for each kind of thing that it shows, a scale bar
 * and the north. It is laid out once for a whole sheet, and can then be painted a piece at a time,
 * on any thread. */
#pragma once

#include "formats/map/canvas.h"

typedef struct LwLegend LwLegend;

static inline LwBox
lw_box_zoom (LwBox box, double zoom)
{
  return (LwBox){ box.x0 * zoom, box.y0 * zoom, box.x1 * zoom, box.y1 * zoom };
}

/* It goes along the edge, where it hides least of the map and of `names`, an array of LwLabel.
 * Those are in units of `zoom` pixels, and it is enlarged as much. `title` may be empty. A small
 * sheet gets the scale bar alone, and a tiny one NULL. */
LwLegend *lw_legend_new (const LwPlan *plan, const LwSheet *sheet, LwMapStyle style, double zoom,
                         const char *title, const GPtrArray *names);
void lw_legend_free (LwLegend *legend);

/* In the sheet's pixels. */
LwBox lw_legend_box (const LwLegend *legend);
gboolean lw_legend_has_signs (const LwLegend *legend);
/* Its words, as an array of LwLabel. */
const GPtrArray *lw_legend_labels (const LwLegend *legend);
/* `cr` is in the sheet's pixels. `svg` may be NULL. */
void lw_legend_paint (const LwLegend *legend, cairo_t *cr, LwSvg *svg);
