/* A scrolling list that may have thousands of rows. It holds no items: only the rows near the view
 * exist, and each is filled in from its position. */
#pragma once

#include <adwaita.h>

G_DECLARE_FINAL_TYPE (LwLongList, lw_long_list, LW, LONG_LIST, AdwBin)

typedef struct
{
  GtkWidget *(*make) (gpointer data);
  void (*fill) (gpointer data, GtkWidget *row, guint position);
  void (*activate) (gpointer data, guint position);
} LwRowFuncs;

LwLongList *lw_long_list_new (const LwRowFuncs *funcs, gpointer data);
/* Sets the length, and fills every row again. */
void lw_long_list_refill (LwLongList *self, guint length);
/* Scrolls no further than it must. The rows must be of one height. */
void lw_long_list_reveal (LwLongList *self, guint position);
/* Of a row as `make` returned it. */
guint lw_long_list_position (GtkWidget *row);
