/* A map's eight scores as bars, and each player's walk to the nearest resources. It emits "pinned",
 * with an LwPiece, when a base is to be pinned or freed. */
#pragma once

#include "app/editor/arena/arena-view.h"

G_DECLARE_FINAL_TYPE (LwScores, lw_scores, LW, SCORES, GtkBox)

/* Either may be NULL. Where they differ, the adopted map's scores are marked for comparison. */
void lw_scores_show (LwScores *self, const LwLayout *layout, const LwLayout *adopted);
