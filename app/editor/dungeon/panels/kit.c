/* The pieces that the designer has added to the kit. */
#include "app/editor/dungeon/panels/panels.h"
#include "app/editor/dungeon/view/canvas.h"

#define PICTURE_PIXELS 64

G_DECLARE_FINAL_TYPE (LwDungeonKit, lw_dungeon_kit, LW, DUNGEON_KIT, GtkBox)

struct _LwDungeonKit
{
  GtkBox parent;
  LwDungeonSession *session;
  GtkListBox *list;
  GtkWidget *unused;
  GPtrArray *pieces; /* those listed */
};

G_DEFINE_FINAL_TYPE (LwDungeonKit, lw_dungeon_kit, GTK_TYPE_BOX)

/* Whatever was typed is drawn as well as it can be. The plan's faults say what is wrong with it. */
static LwDungeon *
lay_out (const LwFeature *feature, const LwPart *piece)
{
  g_auto (GStrv) words = g_strsplit_set (lw_get_text (&piece->settings, "rows"), " \t\n", -1);
  g_autoptr (GPtrArray) rows = g_ptr_array_new ();
  int columns = 1;
  for (char **word = words; *word && rows->len < LW_LARGEST_DUNGEON; word++)
    if (**word)
      {
        g_ptr_array_add (rows, *word);
        columns = MAX (columns, (int) MIN (strlen (*word), LW_LARGEST_DUNGEON));
      }
  LwDungeon *plan = lw_dungeon_new_sized (feature, columns, MAX ((int) rows->len, 1));
  const char *letters = LW_TILE_LETTERS;
  LW_FOR_EACH (const char, row, rows)
    for (int x = 0; row[x] && x < columns; x++)
      if (strchr (letters, row[x]))
        plan->tiles[lw_dungeon_index (plan, (LwSquare){ x, (int) row_index })] =
            (guint8) (strchr (letters, row[x]) - letters);
  return plan;
}

static void
add_piece (LwDungeonKit *self, const LwPart *piece, guint index)
{
  g_autoptr (LwDungeon) plan = lay_out (self->session->feature, piece);
  double pixels = (double) PICTURE_PIXELS * gtk_widget_get_scale_factor (GTK_WIDGET (self))
                  / MAX (plan->columns, plan->rows);
  g_autoptr (GdkTexture) texture =
      lw_canvas_texture (plan, (LwRect){ 0, 0, plan->columns, plan->rows }, pixels, FALSE);
  const char *name = lw_get_text (&piece->settings, "name");
  g_autofree char *title = *name ? g_strdup (name) : g_strdup_printf (_ ("Piece %u"), index + 1);
  g_autofree char *removal = g_strdup_printf (_ ("Remove %s"), title);
  g_autofree char *about = g_strdup_printf (_ ("%d × %d, weight %g"), plan->columns, plan->rows,
                                            lw_get (&piece->settings, "weight"));
  GtkBox *row = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10)),
         *words = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                GTK_ALIGN_CENTER, NULL);
  GtkWidget *remove = lw_icon_button_new (GTK_TYPE_BUTTON, "user-trash-symbolic", removal);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (remove), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (remove), "kit.remove");
  gtk_box_append (words, GTK_WIDGET (lw_line_label_new (title, NULL)));
  gtk_box_append (words, GTK_WIDGET (lw_line_label_new (about, "aside")));
  gtk_box_append (
      row, g_object_new (GTK_TYPE_IMAGE, "paintable", texture, "pixel-size", PICTURE_PIXELS, NULL));
  gtk_box_append (row, GTK_WIDGET (words));
  gtk_box_append (row, remove);
  GtkWidget *item = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", row, "selectable", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
  gtk_list_box_append (self->list, item);
}

static void
refresh (LwDungeonKit *self)
{
  const LwFeature *feature = self->session->feature;
  if (!feature)
    return;
  g_autoptr (GPtrArray) old = self->pieces;
  gboolean same = TRUE;
  self->pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_part_unref);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    if (part->kind == &lw_part_piece)
      {
        same &= self->pieces->len < old->len && old->pdata[self->pieces->len] == part;
        g_ptr_array_add (self->pieces, lw_part_ref (part));
      }
  gtk_widget_set_visible (self->unused, lw_get_int (&feature->settings, "method") != LW_KIT);
  if (same && self->pieces->len == old->len)
    return;
  lw_list_box_clear (self->list);
  LW_FOR_EACH (const LwPart, piece, self->pieces)
    add_piece (self, piece, piece_index);
}

static void
on_activated (LwDungeonKit *self, GtkListBoxRow *row)
{
  lw_dungeon_session_select (self->session, self->pieces->pdata[gtk_list_box_row_get_index (row)]);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.page", "s", "inspector");
}

static void
on_remove (GtkWidget *widget, const char *action, GVariant *index)
{
  LwDungeonKit *self = LW_DUNGEON_KIT (widget);
  if (!lw_dungeon_session_may_edit (self->session, LW_ON_NO_LAYER))
    return;
  LwFeature *feature = lw_feature_copy (self->session->feature);
  lw_edits_remove (feature, self->pieces->pdata[g_variant_get_uint32 (index)]);
  lw_dungeon_session_commit (self->session, _ ("Remove Piece"), NULL, feature, NULL);
}

static void
on_use (LwDungeonKit *self)
{
  lw_dungeon_commit_number (self->session, _ ("Change Method"), "method", LW_KIT);
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (LW_DUNGEON_KIT (object)->pieces);
  G_OBJECT_CLASS (lw_dungeon_kit_parent_class)->finalize (object);
}

static void
lw_dungeon_kit_class_init (LwDungeonKitClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "kit.remove", "u", on_remove);
}

static void
lw_dungeon_kit_init (LwDungeonKit *self)
{
  GtkBox *top = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8,
                              "css-classes", (const char *[]){ "inspector", NULL }, NULL);
  self->pieces = g_ptr_array_new ();
  self->list =
      g_object_new (GTK_TYPE_LIST_BOX, "css-classes", (const char *[]){ "problems", NULL }, NULL);
  self->unused = g_object_new (GTK_TYPE_BUTTON, "label", _ ("Build from the Kit"), "halign",
                               GTK_ALIGN_START, "focus-on-click", FALSE, NULL);
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_activated), self);
  g_signal_connect_swapped (self->unused, "clicked", G_CALLBACK (on_use), self);
  gtk_box_append (top, GTK_WIDGET (lw_dungeon_aside_new (
                           _ ("Cut a Piece (P) adds a room of the plan to those that the method "
                              "“Kit of rooms” joins at their doors."))));
  gtk_box_append (top, self->unused);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (top));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
}

GtkWidget *
lw_dungeon_kit_new (LwDungeonSession *session)
{
  LwDungeonKit *self =
      g_object_new (lw_dungeon_kit_get_type (), "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->session = session;
  g_signal_connect_object (session, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
