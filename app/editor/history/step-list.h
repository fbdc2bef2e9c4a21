/* The steps of the history, oldest first. A click goes back or forward to one. */
#pragma once

#include "app/editor/session.h"

#include <gtk/gtk.h>

GtkWidget *lw_step_list_new (LwSession *session);
