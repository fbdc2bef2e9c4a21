#include "app/editor/regions/reroll-strip.h"

#include "app/editor/panels/panels.h"
#include "app/editor/regions/previews.h"
#include "app/editor/regions/rerolling.h"

#define THUMBNAIL_PIXELS 120
#define OVERSAMPLING 2 /* so that streets and houses show at all */
#define EDGE_PIXELS 10
#define ZOOM_BUTTONS_PIXELS 54
#define ITSELF 0U

typedef struct
{
  GtkWidget *button;
  GtkPicture *picture;
  GtkSpinner *spinner;
} Thumbnail;

struct _LwRerollStrip
{
  GtkBox parent;
  LwSession *session;
  LwMapView *map;
  LwRerolling *rerolling; /* NULL while it is closed, as is the next */
  LwPreviews *previews;
  int chosen; /* the thumbnail that was applied, or -1 */
  GtkWidget *scopes;
  Thumbnail thumbnails[LW_ALTERNATIVES + 1];
};

G_DEFINE_FINAL_TYPE (LwRerollStrip, lw_reroll_strip, GTK_TYPE_BOX)

static void
mark (GtkWidget *button, gboolean on)
{
  (on ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (button, "current");
  gtk_accessible_update_state (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_STATE_PRESSED, on, -1);
}

static void
refresh (LwRerollStrip *self)
{
  const LwRerolling *rerolling = self->rerolling;
  if (!rerolling || !lw_rerolling_is_current (rerolling))
    {
      lw_reroll_strip_close (self);
      return;
    }
  int current = lw_session_world (self->session) == rerolling->base ? 0 : self->chosen;
  for (int n = 0; n <= LW_ALTERNATIVES; n++)
    mark (self->thumbnails[n].button, n == current);
  for (GtkWidget *scope = gtk_widget_get_first_child (self->scopes); scope;
       scope = gtk_widget_get_next_sibling (scope))
    {
      guint layers =
          g_variant_get_uint32 (gtk_actionable_get_action_target_value (GTK_ACTIONABLE (scope)));
      gtk_widget_set_visible (scope, (layers ? rerolling->region : rerolling->feature) != NULL);
      mark (scope, layers == rerolling->layers
                       || (rerolling->layers != lw_reroll_everything ()
                           && layers != lw_reroll_everything () && (layers & rerolling->layers)));
    }
}

static void
show_picture (LwRerollStrip *self, guint index, GdkTexture *texture)
{
  const Thumbnail *thumbnail = &self->thumbnails[index];
  gtk_picture_set_paintable (thumbnail->picture, GDK_PAINTABLE (texture));
  gtk_widget_set_visible (GTK_WIDGET (thumbnail->spinner), texture == NULL);
  gtk_spinner_set_spinning (thumbnail->spinner, texture == NULL);
  gtk_widget_set_sensitive (thumbnail->button, texture != NULL);
}

static void
deal (LwRerollStrip *self)
{
  if (!lw_rerolling_deal (self->rerolling))
    {
      lw_reroll_strip_close (self);
      return;
    }
  self->chosen = -1;
  for (guint n = 1; n <= LW_ALTERNATIVES; n++)
    show_picture (self, n, NULL);
  lw_previews_request (self->previews, self->rerolling->worlds, lw_rerolling_box (self->rerolling),
                       OVERSAMPLING * THUMBNAIL_PIXELS, lw_map_view_get_style (self->map));
  refresh (self);
}

void
lw_reroll_strip_open (LwRerollStrip *self, const LwFeature *subject)
{
  lw_reroll_strip_close (self);
  self->rerolling = lw_rerolling_new (self->session, subject);
  self->previews = lw_previews_new ();
  g_signal_connect_object (self->previews, "painted", G_CALLBACK (show_picture), self,
                           G_CONNECT_SWAPPED);
  /* It keeps to the half of the map that the subject is not in. */
  gboolean below =
      lw_map_view_shows_high (self->map, lw_box_centre (lw_rerolling_box (self->rerolling)));
  g_object_set (self, "valign", below ? GTK_ALIGN_END : GTK_ALIGN_START, "margin-end",
                below ? ZOOM_BUTTONS_PIXELS : EDGE_PIXELS, "visible", TRUE, NULL);
  show_picture (self, 0, NULL);
  deal (self);
}

static void
stop (LwRerollStrip *self)
{
  if (self->previews)
    lw_previews_cancel (self->previews);
  g_clear_object (&self->previews);
  g_clear_pointer (&self->rerolling, lw_rerolling_free);
}

void
lw_reroll_strip_close (LwRerollStrip *self)
{
  stop (self);
  gtk_widget_hide (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self->map));
}

static void
on_choose (GtkWidget *widget, const char *action, GVariant *index)
{
  LwRerollStrip *self = LW_REROLL_STRIP (widget);
  guint chosen = g_variant_get_uint32 (index);
  if (!self->rerolling)
    return;
  if (chosen > 0)
    self->chosen = (int) chosen;
  lw_rerolling_apply (self->rerolling, chosen);
}

/* From everything, a layer's button means that layer alone; after that they add and take away. */
static void
on_scope (GtkWidget *widget, const char *action, GVariant *target)
{
  LwRerolling *rerolling = LW_REROLL_STRIP (widget)->rerolling;
  guint layers = g_variant_get_uint32 (target), all = lw_reroll_everything ();
  if (!rerolling)
    return;
  if (layers != ITSELF && layers != all && rerolling->layers != all)
    layers ^= rerolling->layers;
  rerolling->layers = layers == ITSELF && !rerolling->feature ? all : layers;
  deal (LW_REROLL_STRIP (widget));
}

static void
on_more (GtkWidget *widget, const char *action, GVariant *none)
{
  if (LW_REROLL_STRIP (widget)->rerolling)
    deal (LW_REROLL_STRIP (widget));
}

static void
on_close (GtkWidget *widget, const char *action, GVariant *none)
{
  lw_reroll_strip_close (LW_REROLL_STRIP (widget));
}

static void
dispose (GObject *object)
{
  stop (LW_REROLL_STRIP (object));
  G_OBJECT_CLASS (lw_reroll_strip_parent_class)->dispose (object);
}

static void
lw_reroll_strip_class_init (LwRerollStripClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_install_action (widget_class, "strip.choose", "u", on_choose);
  gtk_widget_class_install_action (widget_class, "strip.scope", "u", on_scope);
  gtk_widget_class_install_action (widget_class, "strip.more", NULL, on_more);
  gtk_widget_class_install_action (widget_class, "strip.close", NULL, on_close);
}

static GtkWidget *
add_button (GtkWidget *box, GtkWidget *face, const char *name, const char *tip, const char *action,
            GVariant *target)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", face, "tooltip-text", tip,
                                    "action-target", target, "focus-on-click", FALSE, NULL);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append (GTK_BOX (box), button);
  return button;
}

static void
add_scope (LwRerollStrip *self, const char *label, const char *tip, guint layers)
{
  GtkWidget *face =
      g_object_new (GTK_TYPE_LABEL, "label", label, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  g_autofree char *name = g_strdup_printf (_ ("Reroll %s"), label);
  add_button (self->scopes, face, name, tip, "strip.scope", g_variant_new_uint32 (layers));
}

static GtkWidget *
make_heading (LwRerollStrip *self)
{
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  GtkWidget *close = lw_icon_button_new (GTK_TYPE_BUTTON, "window-close-symbolic", _ ("Done"));
  self->scopes = g_object_new (GTK_TYPE_BOX, "spacing", 2, "hexpand", TRUE, "css-classes",
                               (const char *[]){ "scopes", NULL }, NULL);
  add_scope (self, _ ("Itself"), _ ("Another seed for the selected feature alone"), ITSELF);
  add_scope (self, _ ("Everything"), _ ("All that is generated inside the outline"),
             lw_reroll_everything ());
  for (guint bit = 0; lw_reroll_switch (bit); bit++)
    add_scope (self, _ (lw_reroll_switch (bit)->label), _ (lw_reroll_switch (bit)->help),
               1U << bit);
  gtk_box_append (GTK_BOX (heading), self->scopes);
  add_button (heading, gtk_label_new (_ ("More")), _ ("More"), _ ("Other alternatives"),
              "strip.more", NULL);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (close), "strip.close");
  gtk_box_append (GTK_BOX (heading), close);
  return heading;
}

/* The picture is laid over an empty one, whose size may shrink but never follows the texture's. */
static void
add_thumbnail (LwRerollStrip *self, GtkWidget *row, guint index)
{
  Thumbnail *thumbnail = &self->thumbnails[index];
  g_autoptr (GdkPaintable) room = gdk_paintable_new_empty (THUMBNAIL_PIXELS, THUMBNAIL_PIXELS);
  g_autofree char *name =
      index ? g_strdup_printf (_ ("Alternative %u"), index) : g_strdup (_ ("As It Was"));
  GtkOverlay *face = g_object_new (GTK_TYPE_OVERLAY, "child", gtk_picture_new_for_paintable (room),
                                   "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  thumbnail->picture = g_object_new (GTK_TYPE_PICTURE, "content-fit", GTK_CONTENT_FIT_COVER, NULL);
  thumbnail->spinner =
      g_object_new (GTK_TYPE_SPINNER, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_overlay_add_overlay (face, GTK_WIDGET (thumbnail->picture));
  gtk_overlay_add_overlay (face, GTK_WIDGET (thumbnail->spinner));
  if (index == 0)
    gtk_overlay_add_overlay (
        face, g_object_new (GTK_TYPE_LABEL, "label", name, "valign", GTK_ALIGN_END, NULL));
  thumbnail->button =
      add_button (row, GTK_WIDGET (face), name, NULL, "strip.choose", g_variant_new_uint32 (index));
}

static void
lw_reroll_strip_init (LwRerollStrip *self)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "spacing", 2, "homogeneous", TRUE, "css-classes",
                                 (const char *[]){ "thumbnails", NULL }, NULL);
  for (guint n = 0; n <= LW_ALTERNATIVES; n++)
    add_thumbnail (self, row, n);
  gtk_box_append (GTK_BOX (self), make_heading (self));
  gtk_box_append (GTK_BOX (self), row);
  gtk_widget_add_css_class (GTK_WIDGET (self), "reroll-strip");
}

LwRerollStrip *
lw_reroll_strip_new (LwSession *session, LwMapView *map)
{
  LwRerollStrip *self =
      g_object_new (lw_reroll_strip_get_type (), "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                    4, "halign", GTK_ALIGN_CENTER, "margin-start", EDGE_PIXELS, "margin-top",
                    EDGE_PIXELS, "margin-bottom", EDGE_PIXELS, "visible", FALSE, NULL);
  self->session = session;
  self->map = map;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return self;
}
