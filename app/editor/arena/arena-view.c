#include "app/editor/arena/arena-view.h"

#include "app/editor/plots/pen.h"
#include "formats/arenas/paint.h"

#define MARGIN 1     /* cells round the ground, for signs that overhang it */
#define FOOT 22      /* pixels kept for the scale bar */
#define LEAST_DRAG 4 /* pixels */
#define GRIP 0.6     /* cells beyond a sign */
#define NO_PIECE ((LwPiece){ .index = -1 })

struct _LwArenaView
{
  GtkDrawingArea parent;
  LwArenaGround *ground;
  LwLayout *layout;
  gboolean may_edit;
  cairo_surface_t *backdrop, *picture; /* the ground; and that with the layout, but no signs */
  LwPiece held;                        /* under the pointer, or being dragged */
  LwVec home;                          /* where it was taken from */
  gboolean pressed, dragging;
};

G_DEFINE_FINAL_TYPE (LwArenaView, lw_arena_view, GTK_TYPE_DRAWING_AREA)

typedef struct
{
  LwVec origin; /* the pixel of the ground's north-west corner */
  double cell;  /* pixels */
} View;

static View
view_of (LwArenaView *self)
{
  LwBox box = lw_box_grow (lw_picture_extent (self->ground), MARGIN);
  LwVec size = { MAX (gtk_widget_get_width (GTK_WIDGET (self)), 1),
                 MAX (gtk_widget_get_height (GTK_WIDGET (self)) - FOOT, 1) };
  double cell = lw_min (size.x / (box.x1 - box.x0), size.y / (box.y1 - box.y0));
  return (View){ lw_step (lw_scale (size, 0.5), lw_box_centre (box), -cell), cell };
}

static void
enter_view (LwArenaView *self, cairo_t *cr)
{
  View view = view_of (self);
  cairo_translate (cr, view.origin.x, view.origin.y);
  cairo_scale (cr, view.cell, view.cell);
}

static cairo_t *
begin_surface (LwArenaView *self, cairo_surface_t **surface, cairo_surface_t *under)
{
  GtkWidget *widget = GTK_WIDGET (self);
  int scale = gtk_widget_get_scale_factor (widget);
  *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, scale * gtk_widget_get_width (widget),
                                         scale * gtk_widget_get_height (widget));
  cairo_surface_set_device_scale (*surface, scale, scale);
  cairo_t *cr = cairo_create (*surface);
  if (under)
    {
      cairo_set_source_surface (cr, under, 0, 0);
      cairo_paint (cr);
    }
  enter_view (self, cr);
  return cr;
}

static void
make_pictures (LwArenaView *self)
{
  if (!self->backdrop)
    {
      cairo_t *cr = begin_surface (self, &self->backdrop, NULL);
      lw_paint_arena_ground (cr, self->ground);
      cairo_destroy (cr);
    }
  if (!self->picture)
    {
      cairo_t *cr = begin_surface (self, &self->picture, self->backdrop);
      if (self->layout)
        lw_paint_arena_layout (cr, self->ground, self->layout);
      cairo_destroy (cr);
    }
}

static void
forget_pictures (LwArenaView *self)
{
  g_clear_pointer (&self->backdrop, cairo_surface_destroy);
  g_clear_pointer (&self->picture, cairo_surface_destroy);
}

static void
draw_scale_bar (LwArenaView *self, cairo_t *cr, int height)
{
  const double left = 8.5, about = 90; /* pixels */
  double metres_a_pixel = lw_cell_size (self->ground) / view_of (self).cell;
  double metres = lw_axis_fit (NULL, 0, about * metres_a_pixel, 1).step;
  double length = round (metres / metres_a_pixel), base = height - 6.5;
  LwVec size;
  g_autofree char *words = g_strdup_printf (_ ("%g m"), metres);
  LwPen pen = lw_pen_of (GTK_WIDGET (self));
  g_autoptr (PangoLayout) text = lw_plot_text (&pen, words, &size);
  lw_plot_ink (&pen, cr, 0.75);
  cairo_move_to (cr, left, base - 5);
  cairo_rel_line_to (cr, 0, 5);
  cairo_rel_line_to (cr, length, 0);
  cairo_rel_line_to (cr, 0, -5);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
  cairo_move_to (cr, round (left + length + 6), round (base - 3 - size.y / 2));
  pango_cairo_show_layout (cr, text);
}

static double
sign_radius (gboolean is_base)
{
  return is_base ? LW_BASE_SIGN : LW_RESOURCE_SIGN;
}

static void
draw_signs (LwArenaView *self, cairo_t *cr)
{
  const LwPiece *held = &self->held;
  LwLayout moved = *self->layout;
  g_autoptr (GArray) resources = moved.resources = g_array_copy (moved.resources);
  if (held->index >= 0)
    {
      LwVec at = lw_to_picture (self->ground, held->at);
      *(held->is_base ? &moved.bases[held->index].at
                      : &g_array_index (resources, LwResource, held->index).at) = held->at;
      cairo_new_path (cr);
      cairo_arc (cr, at.x, at.y, sign_radius (held->is_base) + GRIP, 0, 2 * G_PI);
      lw_arena_ink (cr,
                    !self->dragging || lw_arena_view_has_footing (self, held) ? 0xffffff : 0xe01b24,
                    0.75);
      cairo_fill (cr);
    }
  lw_paint_arena_signs (cr, self->ground, &moved);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  LwArenaView *self = LW_ARENA_VIEW (area);
  if (!self->ground || lw_box_is_empty (lw_picture_extent (self->ground)))
    return;
  make_pictures (self);
  cairo_set_source_surface (cr, self->picture, 0, 0);
  cairo_paint (cr);
  draw_scale_bar (self, cr, height);
  enter_view (self, cr);
  if (self->layout)
    draw_signs (self, cr);
}

gboolean
lw_arena_view_has_footing (LwArenaView *self, const LwPiece *piece)
{
  LwVec at = lw_to_picture (self->ground, piece->at);
  return at.x >= 0 && at.y >= 0 && at.x < LW_ARENA_SIDE && at.y < LW_ARENA_SIDE
         && self->ground->cells[(int) at.y * LW_ARENA_SIDE + (int) at.x] == LW_CELL_OPEN;
}

static LwPiece
piece_at (LwArenaView *self, LwVec pixel)
{
  LwPiece nearest = NO_PIECE;
  if (!self->ground || !self->layout || !self->may_edit)
    return nearest;
  View view = view_of (self);
  LwVec cell = lw_scale (lw_sub (pixel, view.origin), 1 / view.cell);
  int players = self->layout->players;
  double least = GRIP;
  for (int i = 0; i < players + (int) self->layout->resources->len; i++)
    {
      LwPiece piece = { i < players, i < players ? i : i - players };
      piece.at = piece.is_base
                     ? self->layout->bases[i].at
                     : g_array_index (self->layout->resources, LwResource, piece.index).at;
      double beyond =
          lw_distance (cell, lw_to_picture (self->ground, piece.at)) - sign_radius (piece.is_base);
      if (beyond < least)
        {
          least = beyond;
          nearest = piece;
        }
    }
  return nearest;
}

static void
hold (LwArenaView *self, LwPiece piece, gboolean dragging)
{
  if (piece.index >= 0 || self->held.index >= 0)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->held = piece;
  self->dragging = dragging;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), dragging           ? "grabbing"
                                                      : piece.index >= 0 ? "grab"
                                                                         : NULL);
}

static void
let_go (LwArenaView *self)
{
  self->pressed = FALSE;
  hold (self, NO_PIECE, FALSE);
}

static void
on_motion (LwArenaView *self, double x, double y)
{
  if (!self->pressed)
    hold (self, piece_at (self, (LwVec){ x, y }), FALSE);
}

static void
on_leave (LwArenaView *self)
{
  if (!self->pressed)
    let_go (self);
}

static void
on_drag_begin (LwArenaView *self, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  hold (self, piece_at (self, (LwVec){ x, y }), FALSE);
  self->pressed = self->held.index >= 0;
  self->home = self->held.at;
}

static void
on_drag_update (LwArenaView *self, double x, double y)
{
  if (!self->pressed || (!self->dragging && hypot (x, y) < LEAST_DRAG))
    return;
  LwPiece piece = self->held;
  LwVec at =
      lw_step (lw_to_picture (self->ground, self->home), (LwVec){ x, y }, 1 / view_of (self).cell);
  piece.at = lw_from_picture (self->ground, (LwVec){ floor (at.x) + 0.5, floor (at.y) + 0.5 });
  hold (self, piece, TRUE);
}

static void
on_drag_end (LwArenaView *self, double x, double y)
{
  on_drag_update (self, x, y);
  LwPiece piece = self->held;
  gboolean moved =
      self->dragging && lw_distance (piece.at, self->home) > lw_cell_size (self->ground) / 4;
  let_go (self);
  if (moved)
    g_signal_emit_by_name (self, "dropped", &piece);
}

static void
on_clicked (LwArenaView *self, int presses, double x, double y)
{
  LwPiece piece = piece_at (self, (LwVec){ x, y });
  if (presses == 2 && piece.index >= 0 && piece.is_base)
    g_signal_emit_by_name (self, "pinned", &piece);
}

static gboolean
on_key (LwArenaView *self, guint key)
{
  if (key != GDK_KEY_Escape || !self->pressed)
    return FALSE;
  let_go (self);
  return TRUE;
}

void
lw_arena_view_show (LwArenaView *self, const LwArenaGround *ground, const LwLayout *layout,
                    gboolean may_edit)
{
  if (ground == self->ground && layout == self->layout && may_edit == self->may_edit)
    return;
  g_autoptr (LwArenaGround) old_ground = self->ground;
  g_autoptr (LwLayout) old_layout = self->layout;
  self->ground = ground ? lw_arena_ground_ref (ground) : NULL;
  self->layout = layout ? lw_layout_ref (layout) : NULL;
  self->may_edit = may_edit;
  if (ground != old_ground)
    forget_pictures (self);
  g_clear_pointer (&self->picture, cairo_surface_destroy);
  /* A plan that arrives in the middle of a drag does not end it. */
  if (!self->pressed || !ground || !layout || !may_edit
      || self->held.index >= (self->held.is_base ? layout->players : (int) layout->resources->len))
    let_go (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
finalize (GObject *object)
{
  LwArenaView *self = LW_ARENA_VIEW (object);
  forget_pictures (self);
  g_clear_pointer (&self->ground, lw_arena_ground_unref);
  g_clear_pointer (&self->layout, lw_layout_unref);
  G_OBJECT_CLASS (lw_arena_view_parent_class)->finalize (object);
}

static void
lw_arena_view_class_init (LwArenaViewClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("dropped", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
  g_signal_new ("pinned", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
}

static void
lw_arena_view_init (LwArenaView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  self->held = NO_PIECE;
  gtk_widget_set_focusable (widget, TRUE);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  g_object_connect (self, "signal::resize", forget_pictures, NULL, "signal::notify::scale-factor",
                    forget_pictures, NULL, NULL);
  gtk_widget_add_controller (
      widget, g_object_connect (gtk_event_controller_motion_new (), "swapped-signal::motion",
                                on_motion, self, "swapped-signal::leave", on_leave, self, NULL));
  gtk_widget_add_controller (
      widget, g_object_connect (gtk_gesture_drag_new (), "swapped-signal::drag-begin",
                                on_drag_begin, self, "swapped-signal::drag-update", on_drag_update,
                                self, "swapped-signal::drag-end", on_drag_end, self,
                                "swapped-signal::cancel", let_go, self, NULL));
  gtk_widget_add_controller (widget,
                             g_object_connect (gtk_gesture_click_new (), "swapped-signal::pressed",
                                               on_clicked, self, NULL));
  gtk_widget_add_controller (widget,
                             g_object_connect (gtk_event_controller_key_new (),
                                               "swapped-signal::key-pressed", on_key, self, NULL));
}
