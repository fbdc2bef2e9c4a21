#include "app/editor/history/long-list.h"

/* New rows have their sizes a frame after they are added, and a new page a frame after that. */
#define REVEAL_FRAMES 3

struct _LwLongList
{
  AdwBin parent;
  const LwRowFuncs *funcs;
  gpointer data;
  GtkStringList *blanks; /* one for each row */
  GtkAdjustment *scroll;
  GHashTable *bound; /* the list items that stand for a row just now */
  guint length, wanted, frames_left;
};

G_DEFINE_FINAL_TYPE (LwLongList, lw_long_list, ADW_TYPE_BIN)

static void
fill (LwLongList *self, GtkListItem *item)
{
  guint position = gtk_list_item_get_position (item);
  if (position < self->length)
    self->funcs->fill (self->data, gtk_list_item_get_child (item), position);
}

static void
on_setup (LwLongList *self, GtkListItem *item)
{
  GtkWidget *row = self->funcs->make (self->data);
  g_object_set_data (G_OBJECT (row), "item", item);
  gtk_list_item_set_child (item, row);
}

static void
on_bind (LwLongList *self, GtkListItem *item)
{
  g_hash_table_add (self->bound, item);
  fill (self, item);
}

static void
on_unbind (LwLongList *self, GtkListItem *item)
{
  g_hash_table_remove (self->bound, item);
}

static void
on_activate (LwLongList *self, guint position)
{
  self->funcs->activate (self->data, position);
}

guint
lw_long_list_position (GtkWidget *row)
{
  return gtk_list_item_get_position (g_object_get_data (G_OBJECT (row), "item"));
}

void
lw_long_list_refill (LwLongList *self, guint length)
{
  guint kept = MIN (self->length, length), gone = self->length - kept;
  g_autofree const char **added = g_new0 (const char *, length - kept + 1);
  for (guint i = 0; i < length - kept; i++)
    added[i] = "";
  self->length = length;
  gtk_string_list_splice (self->blanks, kept, gone, added);
  GHashTableIter each;
  g_hash_table_iter_init (&each, self->bound);
  for (gpointer item; g_hash_table_iter_next (&each, &item, NULL);)
    fill (self, item);
}

static gboolean
on_frame (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LwLongList *self = LW_LONG_LIST (widget);
  double whole = gtk_adjustment_get_upper (self->scroll), row = whole / MAX (self->length, 1);
  gtk_adjustment_clamp_page (self->scroll, self->wanted * row, (self->wanted + 1) * row);
  return --self->frames_left > 0;
}

void
lw_long_list_reveal (LwLongList *self, guint position)
{
  if (self->frames_left == 0)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), on_frame, NULL, NULL);
  self->wanted = position;
  self->frames_left = REVEAL_FRAMES;
}

static void
finalize (GObject *object)
{
  g_hash_table_unref (LW_LONG_LIST (object)->bound);
  G_OBJECT_CLASS (lw_long_list_parent_class)->finalize (object);
}

static void
lw_long_list_class_init (LwLongListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
lw_long_list_init (LwLongList *self)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_signal_connect_object (factory, "setup", G_CALLBACK (on_setup), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (on_unbind), self, G_CONNECT_SWAPPED);
  self->bound = g_hash_table_new (NULL, NULL);
  self->blanks = gtk_string_list_new (NULL);
  GtkWidget *view = gtk_list_view_new (
      GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->blanks))), factory);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (view), TRUE);
  gtk_widget_add_css_class (view, "history-list");
  g_signal_connect_swapped (view, "activate", G_CALLBACK (on_activate), self);
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, "hscrollbar-policy",
                                      GTK_POLICY_NEVER, "vexpand", TRUE, NULL);
  self->scroll = gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller));
  adw_bin_set_child (ADW_BIN (self), scroller);
}

LwLongList *
lw_long_list_new (const LwRowFuncs *funcs, gpointer data)
{
  LwLongList *self = g_object_new (lw_long_list_get_type (), NULL);
  self->funcs = funcs;
  self->data = data;
  return self;
}
