#include "app/editor/panels/option-list.h"

#include "layers/each.h"

#define WIDEST_CLOSED 11 /* characters; a long name must not widen the panel */
#define WIDEST_OPEN 32

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item, gpointer widest)
{
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "single-line-mode", TRUE,
                                               "max-width-chars", GPOINTER_TO_INT (widest), NULL));
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static GtkListItemFactory *
labels_up_to (int widest)
{
  return g_object_connect (gtk_signal_list_item_factory_new (), "signal::setup", on_setup,
                           GINT_TO_POINTER (widest), "signal::bind", on_bind, NULL, NULL);
}

GtkWidget *
lw_option_list_new (void)
{
  g_autoptr (GtkListItemFactory) closed = labels_up_to (WIDEST_CLOSED);
  g_autoptr (GtkListItemFactory) open = labels_up_to (WIDEST_OPEN);
  return g_object_new (GTK_TYPE_DROP_DOWN, "factory", closed, "list-factory", open, NULL);
}

static gboolean
are_equal (const GPtrArray *a, const GPtrArray *b)
{
  if (!a || a->len != b->len)
    return FALSE;
  LW_FOR_EACH (const char, text, a)
    if (!g_str_equal (text, b->pdata[text_index]))
      return FALSE;
  return TRUE;
}

void
lw_option_list_show (GtkDropDown *list, GPtrArray *options, const char *chosen)
{
  if (!are_equal (g_object_get_data (G_OBJECT (list), "options"), options))
    {
      g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);
      for (guint n = 1; n < options->len; n += 2)
        gtk_string_list_append (labels, options->pdata[n]);
      g_object_set_data_full (G_OBJECT (list), "options", g_ptr_array_ref (options),
                              (GDestroyNotify) g_ptr_array_unref);
      gtk_drop_down_set_model (list, G_LIST_MODEL (labels));
    }
  for (guint n = 0; n < options->len; n += 2)
    if (g_str_equal (options->pdata[n], chosen))
      gtk_drop_down_set_selected (list, n / 2);
}

const char *
lw_option_list_chosen (GtkDropDown *list)
{
  const GPtrArray *options = g_object_get_data (G_OBJECT (list), "options");
  gsize selected = gtk_drop_down_get_selected (list);
  return options && selected < options->len / 2 ? options->pdata[2 * selected] : NULL;
}
