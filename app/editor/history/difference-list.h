/* Lists how the world differs from an earlier one, and shows that on the map. A click goes to a
 * difference, and a button takes it back. */
#pragma once

#include "app/editor/map/map-view.h"

G_DECLARE_FINAL_TYPE (LwDifferenceList, lw_difference_list, LW, DIFFERENCE_LIST, GtkBox)

GtkWidget *lw_difference_list_new (LwSession *session, LwMapView *map);
/* Call it again whenever the session changes. NULL ends the comparison. */
void lw_difference_list_compare (LwDifferenceList *self, const LwWorld *then);
