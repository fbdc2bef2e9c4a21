#include "app/editor/species/species-window.h"

#include "app/editor/explore/explore-window.h"
#include "app/editor/panels/form.h"
#include "app/editor/panels/panels.h"
#include "app/editor/panels/side-window.h"
#include "app/editor/species/preview.h"
#include "layers/species.h"

struct _LwSpeciesWindow
{
  AdwWindow parent;
  LwSession *session;
  GPtrArray *all; /* as lw_world_species() last gave them */
  char *id;       /* of the one shown */
  gboolean showing;

  GtkListBox *list;
  LwForm *form;
  GtkTextBuffer *rules;
  GtkLabel *fault;
  LwPreview *preview;
  AdwBin *form_place;
  GtkWidget *reset, *remove;
};

G_DEFINE_FINAL_TYPE (LwSpeciesWindow, lw_species_window, ADW_TYPE_WINDOW)

static char *
typed_rules (LwSpeciesWindow *self)
{
  char *text = NULL;
  g_object_get (self->rules, "text", &text, NULL);
  return text;
}

/* The rows are kept, so that the keyboard's place in the list is too. */
static void
show_list (LwSpeciesWindow *self)
{
  for (GtkListBoxRow *row;
       (row = gtk_list_box_get_row_at_index (self->list, (int) self->all->len));)
    lw_row_remove (GTK_WIDGET (row));
  LW_FOR_EACH (const LwSpecies, species, self->all)
    {
      if (!gtk_list_box_get_row_at_index (self->list, (int) species_index))
        gtk_list_box_append (self->list, g_object_new (GTK_TYPE_LABEL, "xalign", 0.F, "ellipsize",
                                                       PANGO_ELLIPSIZE_END, NULL));
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, (int) species_index);
      g_object_set (gtk_list_box_row_get_child (row), "label", lw_species_title (species),
                    "opacity", lw_get_int (&species->settings, "enabled") ? 1.0 : 0.45, NULL);
      if (g_str_equal (species->id, self->id))
        gtk_list_box_select_row (self->list, row);
    }
}

/* What is left empty falls back on the built-in species, but must not fill in under the cursor. */
static void
show_form (LwSpeciesWindow *self, const LwSpecies *species, const LwSpecies *own)
{
  g_autoptr (LwSpecies) shown = lw_species_copy (species);
  for (guint i = 0; own && i < own->settings.count; i++)
    if (own->settings.values[i].text)
      lw_set_text (&shown->settings, lw_species_params[i].name, own->settings.values[i].text);
  lw_form_show (self->form, &shown->settings, NULL);
}

static void
show_rules (LwSpeciesWindow *self, const LwSpecies *species, const LwSpecies *own, gboolean another)
{
  g_autofree char *typed = typed_rules (self);
  g_autofree char *tidy = lw_species_tidy_rules (typed);
  gboolean stale = another || !g_str_equal (tidy, (own ? own : species)->rules);
  if (stale && (another || !g_str_equal (tidy, species->rules)))
    gtk_text_buffer_set_text (self->rules, species->rules, -1);
  guint32 colour = 0;
  lw_species_colour (species, &colour);
  /* As typed, so that a fault's line and column are those in view. */
  lw_preview_show (self->preview, stale || !*tidy ? species->rules : typed,
                   lw_get_int (&species->settings, "generations"),
                   (guint64) lw_get (&species->settings, "seed"), colour);
}

static void
show (LwSpeciesWindow *self, const char *id)
{
  const LwWorld *world = lw_session_world (self->session);
  g_autoptr (GPtrArray) old_list = self->all;
  g_autofree char *old_id = self->id;
  self->all = lw_world_species (world);
  const LwSpecies *species = lw_species_find (self->all, id);
  species = species ? species : self->all->pdata[0];
  self->id = g_strdup (species->id);
  const LwSpecies *own = lw_species_find (world->species, self->id);
  gboolean built_in = lw_species_find (lw_built_in_species (), self->id) != NULL,
           another = g_strcmp0 (old_id, self->id) != 0;
  if (another)
    lw_preview_clear (self->preview);
  self->showing = TRUE;
  show_list (self);
  show_form (self, species, own);
  show_rules (self, species, own, another);
  self->showing = FALSE;
  gtk_widget_set_sensitive (self->reset, built_in && own);
  gtk_widget_set_sensitive (self->remove, !built_in || lw_get_int (&species->settings, "enabled"));
}

static void
on_changed (LwSpeciesWindow *self)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    show (self, self->id);
}

static void
on_selected (LwSpeciesWindow *self, GtkListBoxRow *row)
{
  if (row && !self->showing)
    show (self, ((const LwSpecies *) self->all->pdata[gtk_list_box_row_get_index (row)])->id);
}

/* Edits in a row to one `subject` of one species are one step. */
static void
commit (LwSpeciesWindow *self, const char *label, const char *subject, LwWorld *world)
{
  g_autofree char *gesture =
      subject ? g_strconcat ("species ", self->id, "\n", subject, NULL) : NULL;
  lw_session_commit (self->session, label, gesture, world);
}

static void
on_typed (LwSpeciesWindow *self)
{
  if (self->showing)
    return;
  g_autofree char *typed = typed_rules (self);
  LwWorld *world = lw_world_copy (lw_session_world (self->session));
  lw_species_set_rules (lw_world_edit_species (world, self->id), typed);
  commit (self, _ ("Change Rules"), "rules", world);
}

static void
on_edited (const LwParam *param, double number, const char *text, gpointer data)
{
  LwSpeciesWindow *self = data;
  if (self->showing)
    return;
  g_autofree char *label = g_strdup_printf (_ ("Change %s"), _ (param->label));
  LwWorld *world = lw_world_copy (lw_session_world (self->session));
  lw_form_apply (&lw_world_edit_species (world, self->id)->settings, param, number, text);
  commit (self, label, param->type == LW_CHOICE || param->type == LW_SWITCH ? NULL : param->name,
          world);
}

static void
on_grown (LwSpeciesWindow *self, const char *fault)
{
  gtk_label_set_text (self->fault, fault ? fault : _ ("The rules are sound"));
  gtk_widget_set_css_classes (GTK_WIDGET (self->fault),
                              (const char *[]){ fault ? "error" : "dim-label", NULL });
}

/* A new species begins as a copy of the one shown. */
static void
on_add (LwSpeciesWindow *self)
{
  const LwSpecies *parent = lw_species_find (self->all, self->id);
  g_autofree char *id = g_strdup (self->id);
  int number = 1;
  while (lw_species_find (self->all, id))
    {
      g_free (id);
      id = g_strdup_printf ("%s-%d", self->id, ++number);
    }
  g_autofree char *name = g_strdup_printf ("%s %d", lw_species_title (parent), number);
  LwWorld *world = lw_world_copy (lw_session_world (self->session));
  LwSpecies *species = lw_world_edit_species (world, id);
  lw_settings_clear (&species->settings);
  lw_settings_copy (&species->settings, &parent->settings);
  lw_set_text (&species->settings, "name", name);
  lw_set (&species->settings, "enabled", LW_AUTOMATIC);
  lw_species_set_rules (species, parent->rules);
  commit (self, _ ("Add Species"), NULL, world);
  show (self, id);
}

static void
on_reset (LwSpeciesWindow *self)
{
  LwWorld *world = lw_world_copy (lw_session_world (self->session));
  lw_world_forget_species (world, self->id);
  commit (self, _ ("Reset Species"), NULL, world);
}

/* A built-in species stays in the list, from where it can be brought back. */
static void
on_remove (LwSpeciesWindow *self)
{
  LwWorld *world = lw_world_copy (lw_session_world (self->session));
  if (lw_species_find (lw_built_in_species (), self->id))
    lw_set (&lw_world_edit_species (world, self->id)->settings, "enabled", FALSE);
  else
    lw_world_forget_species (world, self->id);
  commit (self, _ ("Remove Species"), NULL, world);
}

static void
on_explore (LwSpeciesWindow *self)
{
  lw_explore_window_present (
      GTK_APPLICATION_WINDOW (gtk_window_get_transient_for (GTK_WINDOW (self))), self->session,
      lw_maker_for (LW_SERVES_SPECIES, NULL), self->id);
}

/* Widgets that go would report edits and selections. */
static void
dispose (GObject *object)
{
  LW_SPECIES_WINDOW (object)->showing = TRUE;
  G_OBJECT_CLASS (lw_species_window_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&LW_SPECIES_WINDOW (object)->all, g_ptr_array_unref);
  g_free (LW_SPECIES_WINDOW (object)->id);
  G_OBJECT_CLASS (lw_species_window_parent_class)->finalize (object);
}

static void
lw_species_window_class_init (LwSpeciesWindowClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (lw_preview_get_type ());
  gtk_widget_class_set_template_from_resource (widget,
                                               "/org/landwright/Landwright/species-window.ui");
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, list);
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, rules);
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, fault);
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, preview);
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, form_place);
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, reset);
  gtk_widget_class_bind_template_child (widget, LwSpeciesWindow, remove);
  gtk_widget_class_bind_template_callback (widget, on_selected);
  gtk_widget_class_bind_template_callback (widget, on_typed);
  gtk_widget_class_bind_template_callback (widget, on_grown);
  gtk_widget_class_bind_template_callback (widget, on_add);
  gtk_widget_class_bind_template_callback (widget, on_reset);
  gtk_widget_class_bind_template_callback (widget, on_remove);
  gtk_widget_class_bind_template_callback (widget, on_explore);
}

static void
lw_species_window_init (LwSpeciesWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->form = LW_FORM (lw_form_new (on_edited, self));
  adw_bin_set_child (self->form_place, GTK_WIDGET (self->form));
}

void
lw_species_window_present (GtkApplicationWindow *editor, LwSession *session, const char *id)
{
  LwSpeciesWindow *self = g_object_get_data (G_OBJECT (editor), "species-window");
  if (!self)
    {
      self = g_object_new (lw_species_window_get_type (), NULL);
      self->session = session;
      g_object_set_data (G_OBJECT (editor), "species-window", self);
      lw_side_window_attach (GTK_WINDOW (self), editor);
      g_signal_connect_object (session, "changed", G_CALLBACK (on_changed), self,
                               G_CONNECT_SWAPPED);
    }
  show (self, id ? id : self->id);
  gtk_window_present (GTK_WINDOW (self));
}
