#include "app/editor/export/choices.h"

#include "app/editor/export/assets.h"

struct _LwExportChoices
{
  GtkBox parent;
  AdwComboRow *product, *format, *sizes, *style;
  GtkSpinButton *size, *tiles;
  GtkEditable *region, *range;
  GtkSwitch *names, *legend;
  GtkWidget *size_row, *map_group, *asset_group;
  LwAssetList *assets;
  GPtrArray *products;
  LwBox view;
  LwMapStyle view_style;
  int usual_size; /* of what is chosen */
  int filling;    /* above 0 while rows change by themselves */
};

G_DEFINE_FINAL_TYPE (LwExportChoices, lw_export_choices, GTK_TYPE_BOX)

const LwProduct *
lw_export_choices_product (LwExportChoices *self)
{
  return self->products->pdata[adw_combo_row_get_selected (self->product)];
}

const LwFormat *
lw_export_choices_format (LwExportChoices *self)
{
  const GPtrArray *formats = lw_export_choices_product (self)->formats;
  return formats->len
             ? formats->pdata[MIN (adw_combo_row_get_selected (self->format), formats->len - 1)]
             : NULL;
}

static const int *
accepted_sizes (LwExportChoices *self)
{
  const LwPreset *preset = lw_export_choices_product (self)->preset;
  return preset ? preset->sizes : NULL;
}

static int
chosen_size (LwExportChoices *self)
{
  return accepted_sizes (self) ? accepted_sizes (self)[adw_combo_row_get_selected (self->sizes)]
                               : gtk_spin_button_get_value_as_int (self->size);
}

/* Or the next that the engine accepts. */
static void
choose_size (LwExportChoices *self, int size)
{
  const int *sizes = accepted_sizes (self);
  guint index = 0;
  while (sizes && sizes[index] < size && sizes[index + 1])
    index++;
  adw_combo_row_set_selected (self->sizes, index);
  gtk_spin_button_set_value (self->size, size);
}

static void
on_changed (LwExportChoices *self)
{
  if (!self->filling)
    g_signal_emit_by_name (self, "changed");
}

static gboolean
is_among (const char *word, const char *const *words)
{
  return word && g_strv_contains (words, word);
}

/* Shows only the rows that bear on what is chosen. A size that was left alone follows it. */
static void
on_format (LwExportChoices *self)
{
  static const char *const levels[] = { "height", "water-height", NULL },
                           *const scaled[] = { ".png", ".r16", ".raw", NULL },
                           *const with_objects[] = { ".geojson", ".glb", ".tmx", NULL };
  const LwProduct *product = lw_export_choices_product (self);
  const LwFormat *format = lw_export_choices_format (self);
  int usual = format ? format->usual_size : product->preset->usual_size;
  usual = usual ? usual : LW_DEFAULT_SIZE;
  self->filling++;
  if (!format || gtk_spin_button_get_value_as_int (self->size) == self->usual_size)
    choose_size (self, usual);
  self->usual_size = usual;
  self->filling--;

  gboolean has_objects = !format || is_among (format->extension, with_objects);
  gtk_widget_set_visible (GTK_WIDGET (self->format), format != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->sizes), accepted_sizes (self) != NULL);
  gtk_widget_set_visible (self->size_row,
                          !accepted_sizes (self) && g_strcmp0 (product->what, "features") != 0);
  gtk_widget_set_visible (
      GTK_WIDGET (self->range),
      !format || (is_among (product->what, levels) && is_among (format->extension, scaled)));
  gtk_widget_set_visible (self->map_group, g_strcmp0 (product->what, "map") == 0 && !has_objects);
  gtk_widget_set_visible (self->asset_group, has_objects);
  on_changed (self);
}

static void
on_product (LwExportChoices *self)
{
  g_autoptr (GtkStringList) formats = gtk_string_list_new (NULL),
                            sizes = gtk_string_list_new (NULL);
  LW_FOR_EACH (const LwFormat, format, lw_export_choices_product (self)->formats)
    gtk_string_list_append (formats, _ (format->label));
  for (const int *size = accepted_sizes (self); size && *size; size++)
    gtk_string_list_take (sizes, g_strdup_printf ("%d", *size));
  self->filling++;
  adw_combo_row_set_model (self->sizes, G_LIST_MODEL (sizes));
  adw_combo_row_set_model (self->format, G_LIST_MODEL (formats));
  self->filling--;
  on_format (self);
}

static void
on_use_view (LwExportChoices *self)
{
  g_autofree char *region = g_strdup_printf ("%.0f, %.0f, %.0f, %.0f", self->view.x0, self->view.y0,
                                             self->view.x1, self->view.y1);
  gtk_editable_set_text (self->region, region);
}

void
lw_export_choices_set_view (LwExportChoices *self, LwBox view, LwMapStyle style)
{
  self->view = view;
  self->view_style = style;
}

void
lw_export_choices_show (LwExportChoices *self, const LwWorld *world)
{
  g_autoptr (LwWorld) copy = lw_world_copy (world);
  const LwSettings *settings = &lw_world_edit_exporting (copy)->settings;
  g_autofree char *to = g_ascii_strdown (lw_get_text (settings, "to"), -1);
  int style = self->view_style;
  self->filling++;
  adw_combo_row_set_selected (self->product,
                              lw_products_find (self->products, lw_get_text (settings, "preset"),
                                                lw_get_text (settings, "what")));
  on_product (self);
  LW_FOR_EACH (const LwFormat, format, lw_export_choices_product (self)->formats)
    if (g_str_has_suffix (to, format->extension))
      adw_combo_row_set_selected (self->format, format_index);
  choose_size (self, isnan (lw_get (settings, "size")) ? self->usual_size
                                                       : lw_get_int (settings, "size"));
  gtk_spin_button_set_value (self->tiles, lw_get (settings, "tiles"));
  gtk_editable_set_text (self->region, lw_get_text (settings, "region"));
  gtk_editable_set_text (self->range, lw_get_text (settings, "range"));
  lw_choice_parse (lw_map_styles, lw_get_text (settings, "style"), &style, NULL);
  adw_combo_row_set_selected (self->style, style);
  gtk_switch_set_active (self->names, lw_get_int (settings, "names"));
  gtk_switch_set_active (self->legend, lw_get_int (settings, "legend"));
  lw_asset_list_show (self->assets, world);
  self->filling--;
  on_changed (self);
}

LwWorld *
lw_export_choices_apply (LwExportChoices *self, const LwWorld *world)
{
  const LwProduct *product = lw_export_choices_product (self);
  LwWorld *copy = lw_world_copy (world);
  LwExporting *exporting = lw_world_edit_exporting (copy);
  LwSettings *settings = &exporting->settings;
  gboolean is_map = gtk_widget_get_visible (self->map_group),
           has_range = gtk_widget_get_visible (GTK_WIDGET (self->range));
  int tiles = gtk_spin_button_get_value_as_int (self->tiles);
  lw_set_text (settings, "preset", product->preset ? product->preset->name : "");
  lw_set_text (settings, "what", product->preset ? "" : product->what);
  lw_set (settings, "size", chosen_size (self));
  lw_set (settings, "tiles", tiles > 1 ? tiles : LW_AUTOMATIC);
  lw_set_text (settings, "region", gtk_editable_get_text (self->region));
  lw_set_text (settings, "range", has_range ? gtk_editable_get_text (self->range) : "");
  lw_set_text (settings, "style",
               is_map ? lw_map_styles[adw_combo_row_get_selected (self->style)].name : "");
  lw_set (settings, "names", gtk_switch_get_active (self->names) ? LW_AUTOMATIC : FALSE);
  lw_set (settings, "legend", gtk_switch_get_active (self->legend) ? LW_AUTOMATIC : FALSE);
  lw_asset_list_read (self->assets, exporting);
  return copy;
}

static void
dispose (GObject *object)
{
  LW_EXPORT_CHOICES (object)->filling++;
  G_OBJECT_CLASS (lw_export_choices_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (LW_EXPORT_CHOICES (object)->products);
  G_OBJECT_CLASS (lw_export_choices_parent_class)->finalize (object);
}

static void
lw_export_choices_class_init (LwExportChoicesClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_type_ensure (lw_asset_list_get_type ());
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/landwright/Landwright/export-choices.ui");
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, product);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, format);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, sizes);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, size_row);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, size);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, tiles);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, region);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, range);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, map_group);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, style);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, names);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, legend);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, asset_group);
  gtk_widget_class_bind_template_child (widget_class, LwExportChoices, assets);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_use_view);
}

static void
lw_export_choices_init (LwExportChoices *self)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL),
                            styles = gtk_string_list_new (NULL);
  self->filling++;
  gtk_widget_init_template (GTK_WIDGET (self));
  self->products = lw_products_new ();
  LW_FOR_EACH (const LwProduct, product, self->products)
    gtk_string_list_append (labels, product->label);
  for (const LwChoice *style = lw_map_styles; style->name; style++)
    gtk_string_list_append (styles, _ (style->label));
  adw_combo_row_set_model (self->product, G_LIST_MODEL (labels));
  adw_combo_row_set_model (self->style, G_LIST_MODEL (styles));
  gtk_spin_button_set_range (self->size, 2, LW_LARGEST_SIZE);
  gtk_spin_button_set_range (self->tiles, 1, LW_MOST_TILES);
  g_signal_connect_swapped (self->product, "notify::selected", G_CALLBACK (on_product), self);
  g_signal_connect_swapped (self->format, "notify::selected", G_CALLBACK (on_format), self);
  self->filling--;
}
