/* The histogram of an explorer's ranges, for the pointer and the keys. Its signals:
 *
 *   "pointed"  the pointer or the arrow keys have come to another bin, or to none
 *   "chosen"   that bin was clicked, or Enter was pressed on it
 */
#pragma once

#include "app/editor/explore/series.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwRangeView, lw_range_view, LW, RANGE_VIEW, GtkDrawingArea)

typedef struct
{
  const LwSeries *series[LW_RANGES]; /* NULL for one that is not shown */
  guint x, y;                        /* the indexes of the metrics */
  gboolean close_up;
  gboolean aiming;             /* any bin may be chosen, and not just those with samples */
  LwVec present, target, best; /* NAN where there is none */
} LwRangeScene;

void lw_range_view_show (LwRangeView *self, const LwRangeScene *scene);
/* FALSE if no bin is pointed at. */
gboolean lw_range_view_bin (LwRangeView *self, LwBin *bin);
/* The sample in that bin, or while aiming, near it. FALSE if there is none. */
gboolean lw_range_view_sample (LwRangeView *self, LwRangeKind *range, guint *index);
