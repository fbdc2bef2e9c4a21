/* The History page: the snapshots and the steps, or else how a snapshot differs from now. */
#pragma once

#include "app/editor/map/map-view.h"

GtkWidget *lw_history_panel_new (LwSession *session, LwMapView *map);
