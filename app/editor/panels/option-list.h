/* A drop-down whose entries stand for ids, and may change while it is shown. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *lw_option_list_new (void);
/* `options` are as lw_options_for() gives them. */
void lw_option_list_show (GtkDropDown *list, GPtrArray *options, const char *chosen);
/* NULL while it has no entries. */
const char *lw_option_list_chosen (GtkDropDown *list);
