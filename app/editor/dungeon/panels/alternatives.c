/* A reroll takes effect at once. These are pictures of what other seeds give, made one by one on a
 * worker; however many are tried, it is one step. */
#include "agents/dungeons/gates/design.h"
#include "app/editor/dungeon/panels/panels.h"
#include "app/editor/dungeon/tools/tools.h"
#include "app/editor/dungeon/view/canvas.h"

#define CHOICES 6 /* the first is the dungeon as it was */
#define PICTURE_PIXELS 128
#define CONTEXT_TILES 2 /* shown round a rectangle */

G_DECLARE_FINAL_TYPE (LwAlternatives, lw_alternatives, LW, ALTERNATIVES, GtkBox)

typedef struct
{
  LwFeature *feature; /* with its design, once its picture is made */
  GtkWidget *button;
  GtkImage *image;
  GtkSpinner *spinner;
} Choice;

struct _LwAlternatives
{
  GtkBox parent;
  LwDungeonSession *session;
  LwPlanner *planner;
  Choice choices[CHOICES];
  gboolean whole, committing;
  LwRect rect;
  double seed;   /* the last that was dealt */
  guint making;  /* the choice whose plan is being made, or CHOICES */
  guint step;    /* of the history, that holds the reroll */
  guint dealing; /* counts the deals, to know a picture that comes too late */
  const LwDungeonTool *tool;
};

G_DEFINE_FINAL_TYPE (LwAlternatives, lw_alternatives, GTK_TYPE_BOX)

typedef struct
{
  LwDungeon *plan;
  LwRect rect;
  double pixels;
  guint choice, dealing;
} Order;

static void
free_order (gpointer order)
{
  lw_dungeon_unref (((Order *) order)->plan);
  g_free (order);
}

static void
paint (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  gboolean stages = lw_dungeon_find_prop (order->plan, LW_PROP_GATE) != NULL;
  g_task_return_pointer (task, lw_canvas_texture (order->plan, order->rect, order->pixels, stages),
                         g_object_unref);
}

static void
on_painted (GObject *source, GAsyncResult *result, gpointer data)
{
  LwAlternatives *self = LW_ALTERNATIVES (source);
  const Order *order = g_task_get_task_data (G_TASK (result));
  g_autoptr (GdkPaintable) texture = g_task_propagate_pointer (G_TASK (result), NULL);
  if (order->dealing != self->dealing)
    return;
  gtk_image_set_from_paintable (self->choices[order->choice].image, texture);
  gtk_spinner_stop (self->choices[order->choice].spinner);
}

static void
take_plan (LwAlternatives *self, const LwDungeon *plan)
{
  Choice *choice = &self->choices[self->making];
  LwRect rect = self->whole ? lw_rect_of_plan (plan) : lw_rect_grown (self->rect, CONTEXT_TILES);
  double pixels = (double) PICTURE_PIXELS * gtk_widget_get_scale_factor (GTK_WIDGET (self))
                  / MAX (rect.width, rect.height);
  Order order = { lw_dungeon_ref (plan), rect, pixels, self->making, self->dealing };
  g_autoptr (GTask) task = g_task_new (self, NULL, on_painted, NULL);
  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
  g_task_run_in_thread (task, paint);
  if (!plan->design)
    return;
  g_autoptr (LwFeature) old = choice->feature;
  choice->feature = lw_feature_copy (old);
  lw_dungeon_store_design (choice->feature, plan);
}

/* The plan on the screen comes first, and is not made twice. */
static void
carry_on (LwAlternatives *self)
{
  const LwDungeonSession *session = self->session;
  for (; self->making < CHOICES && !lw_planner_is_busy (session->planner); self->making++)
    {
      const LwFeature *feature = self->choices[self->making].feature;
      LwPlanner *planner = session->planner;
      if (lw_dungeon_key (feature, 0) != lw_dungeon_key (session->feature, 0))
        {
          planner = self->planner;
          lw_planner_request (planner, feature, lw_session_world (session->document));
        }
      if (lw_planner_is_busy (planner))
        return;
      take_plan (self, lw_planner_plan (planner));
    }
}

/* Rerolling the same tiles again takes the place of their last reroll. */
static LwFeature *
rerolled (LwAlternatives *self)
{
  LwFeature *feature = lw_feature_copy (self->choices[0].feature);
  self->seed = self->seed < LW_HIGHEST_SEED ? self->seed + 1 : 0;
  for (guint i = feature->parts->len; !self->whole && i-- > 0;)
    {
      const LwPart *part = feature->parts->pdata[i];
      LwRect rect = part->kind == &lw_part_reroll ? lw_edit_rect (part) : (LwRect){ 0 };
      if (memcmp (&rect, &self->rect, sizeof rect) == 0)
        lw_feature_remove_part (feature, i);
    }
  lw_set (self->whole
              ? &feature->settings
              : &lw_feature_add_part (feature, lw_edit_new (&lw_part_reroll, self->rect))->settings,
          "seed", self->seed);
  return feature;
}

static void
deal (LwAlternatives *self)
{
  self->dealing++;
  self->making = 0;
  for (guint n = 0; n < CHOICES; n++)
    {
      Choice *choice = &self->choices[n];
      if (n > 0)
        {
          g_clear_pointer (&choice->feature, lw_feature_unref);
          choice->feature = rerolled (self);
          gtk_widget_remove_css_class (choice->button, "current");
        }
      gtk_image_clear (choice->image);
      gtk_spinner_start (choice->spinner);
    }
}

static void
stop (LwAlternatives *self)
{
  self->dealing++;
  self->making = CHOICES;
  lw_planner_reset (self->planner);
  for (guint n = 0; n < CHOICES; n++)
    g_clear_pointer (&self->choices[n].feature, lw_feature_unref);
}

static void
put_away (LwAlternatives *self)
{
  stop (self);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-map", NULL);
  gtk_widget_hide (GTK_WIDGET (self));
}

static void
choose (LwAlternatives *self, guint index)
{
  for (guint n = 0; n < CHOICES; n++)
    gtk_widget_set_css_classes (self->choices[n].button,
                                (const char *[]){ n == index ? "current" : NULL, NULL });
  self->committing = TRUE;
  lw_dungeon_session_commit (self->session, self->whole ? _ ("Reroll Dungeon") : _ ("Reroll"),
                             "dungeon reroll", lw_feature_copy (self->choices[index].feature),
                             NULL);
  self->committing = FALSE;
  self->step = lw_history_position (self->session->document->history);
  carry_on (self);
}

static void
on_reroll (LwAlternatives *self, const LwRect *rect)
{
  LwDungeonSession *session = self->session;
  if (!lw_dungeon_session_may_edit (session, rect ? LW_REGIONS_LAYER : LW_ON_NO_LAYER))
    return;
  lw_dungeon_session_warn_if_unused (session, rect ? LW_REGIONS_LAYER : LW_ON_NO_LAYER);
  stop (self);
  self->whole = !rect;
  self->rect = rect ? *rect : (LwRect){ 0 };
  self->tool = session->tool;
  self->seed = rect ? 0 : lw_get (&session->feature->settings, "seed");
  LW_FOR_EACH (const LwPart, part, session->feature->parts)
    if (rect && part->kind == &lw_part_reroll)
      self->seed = lw_max (self->seed, lw_get (&part->settings, "seed"));
  self->choices[0].feature = lw_feature_copy (session->feature);
  if (!lw_planner_is_busy (session->planner))
    lw_dungeon_store_design (self->choices[0].feature, lw_planner_plan (session->planner));
  lw_history_end_gesture (session->document->history);
  deal (self);
  choose (self, 1);
  gtk_widget_show (GTK_WIDGET (self));
}

/* The choices are copies of the dungeon as it was, and would wipe out any later edit. */
static void
on_changed (LwAlternatives *self)
{
  const LwDungeonSession *session = self->session;
  if (!self->choices[0].feature || self->committing)
    return;
  if (!session->feature || session->selected || session->tool != self->tool
      || lw_history_position (session->document->history) != self->step)
    put_away (self);
  else
    carry_on (self);
}

static void
on_choose (GtkWidget *widget, const char *action, GVariant *index)
{
  if (LW_ALTERNATIVES (widget)->choices[0].feature)
    choose (LW_ALTERNATIVES (widget), g_variant_get_uint32 (index));
}

static void
on_more (LwAlternatives *self)
{
  if (!self->choices[0].feature)
    return;
  deal (self);
  carry_on (self);
}

static void
add_choice (LwAlternatives *self, GtkGrid *grid, guint index)
{
  Choice *choice = &self->choices[index];
  g_autofree char *name =
      index ? g_strdup_printf (_ ("Alternative %u"), index) : g_strdup (_ ("As It Was"));
  choice->image = g_object_new (GTK_TYPE_IMAGE, "pixel-size", PICTURE_PIXELS, NULL);
  choice->spinner =
      g_object_new (GTK_TYPE_SPINNER, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
  GtkOverlay *face = g_object_new (GTK_TYPE_OVERLAY, "child", choice->image, "overflow",
                                   GTK_OVERFLOW_HIDDEN, NULL);
  gtk_overlay_add_overlay (face, GTK_WIDGET (choice->spinner));
  if (index == 0)
    gtk_overlay_add_overlay (
        face, g_object_new (GTK_TYPE_LABEL, "label", name, "valign", GTK_ALIGN_END, NULL));
  choice->button =
      g_object_new (GTK_TYPE_BUTTON, "child", face, "focus-on-click", FALSE, "action-target",
                    g_variant_new_uint32 (index), "action-name", "alternatives.choose", NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (choice->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  gtk_grid_attach (grid, choice->button, (int) index % 2, (int) index / 2, 1, 1);
}

static void
dispose (GObject *object)
{
  stop (LW_ALTERNATIVES (object));
  G_OBJECT_CLASS (lw_alternatives_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  g_object_unref (LW_ALTERNATIVES (object)->planner);
  G_OBJECT_CLASS (lw_alternatives_parent_class)->finalize (object);
}

static void
lw_alternatives_class_init (LwAlternativesClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "alternatives.choose", "u", on_choose);
}

static void
lw_alternatives_init (LwAlternatives *self)
{
  GtkBox *heading = g_object_new (GTK_TYPE_BOX, "spacing", 4, "margin-start", 6, NULL);
  GtkGrid *grid =
      g_object_new (GTK_TYPE_GRID, "halign", GTK_ALIGN_CENTER, "column-spacing", 4, "row-spacing",
                    2, "css-classes", (const char *[]){ "thumbnails", NULL }, NULL);
  GtkWidget *more = g_object_new (GTK_TYPE_BUTTON, "label", _ ("More"), "tooltip-text",
                                  _ ("Other alternatives"), "focus-on-click", FALSE, NULL),
            *done = lw_icon_button_new (GTK_TYPE_BUTTON, "window-close-symbolic", _ ("Done"));
  self->planner = lw_planner_new ();
  self->making = CHOICES;
  g_signal_connect_object (self->planner, "planned", G_CALLBACK (carry_on), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (more, "clicked", G_CALLBACK (on_more), self);
  g_signal_connect_swapped (done, "clicked", G_CALLBACK (put_away), self);
  gtk_box_append (heading, GTK_WIDGET (lw_line_label_new (_ ("Alternatives"), "heading")));
  gtk_box_append (heading, more);
  gtk_box_append (heading, done);
  for (guint n = 0; n < CHOICES; n++)
    add_choice (self, grid, n);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (heading));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (grid));
  gtk_widget_add_css_class (GTK_WIDGET (self), "reroll-strip");
  gtk_widget_add_css_class (GTK_WIDGET (self), "docked");
}

GtkWidget *
lw_dungeon_alternatives_new (LwDungeonSession *session)
{
  LwAlternatives *self =
      g_object_new (lw_alternatives_get_type (), "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                    4, "visible", FALSE, NULL);
  self->session = session;
  g_signal_connect_object (session, "reroll", G_CALLBACK (on_reroll), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
