#include "app/editor/map/tiles.h"

#define SIDE 256 /* pixels, besides a border of one, so that tiles blend into each other */
#define DRAFT_SIDE 96
#define FINEST_LEVEL (-3) /* a level's pixels are 2^level metres */
#define MOST_TILES 700    /* about 190 MB */

typedef struct
{
  gint64 key;
  int level, col, row;
  GdkTexture *texture;
  LwHash shown, wanted; /* fingerprints */
  gboolean painting;
  guint drawn_in, painted_in; /* frames */
} Tile;

struct _LwTiles
{
  GObject parent;
  GHashTable *tiles;
  GPtrArray *wanted; /* the tiles in view that are out of date */
  LwPlan *plan;
  LwMapStyle style;
  LwVec centre;
  guint frame, painting, era;
};

G_DEFINE_FINAL_TYPE (LwTiles, lw_tiles, G_TYPE_OBJECT)

typedef struct
{
  LwPlan *plan;
  LwWindow window;
  LwMapStyle style;
  LwHash fingerprint;
  gint64 key;
  guint era;
} Order;

static gint64
key_of (int level, int col, int row)
{
  return (gint64) ((guint64) (level - FINEST_LEVEL) << 56 | (guint64) col << 28 | (guint64) row);
}
static double
extent_of (int level)
{
  return ldexp (SIDE, level);
}

static LwBox
box_of (int level, int col, int row)
{
  double extent = extent_of (level);
  return (LwBox){ col * extent, row * extent, (col + 1) * extent, (row + 1) * extent };
}

static LwWindow
window_of (const Tile *tile, int side)
{
  double step = extent_of (tile->level) / side;
  return lw_window_grow (
      (LwWindow){
          { step / 2, step / 2 }, { step, step }, tile->col * side, tile->row * side, side, side },
      1);
}

static void
free_tile (gpointer data)
{
  g_clear_object (&((Tile *) data)->texture);
  g_free (data);
}
static void
free_order (gpointer data)
{
  lw_plan_unref (((Order *) data)->plan);
  g_free (data);
}

static void
paint (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  const LwWindow *window = &order->window;
  g_autoptr (GBytes) pixels = g_bytes_new_take (lw_paint_map (order->plan, *window, order->style),
                                                lw_window_count (window) * 4);
  g_task_return_pointer (task,
                         gdk_memory_texture_new (window->cols, window->rows, GDK_MEMORY_DEFAULT,
                                                 pixels, (gsize) window->cols * 4),
                         g_object_unref);
}

static void start_painting (LwTiles *self);

static void
on_painted (GObject *source, GAsyncResult *result, gpointer data)
{
  LwTiles *self = LW_TILES (source);
  const Order *order = g_task_get_task_data (G_TASK (result));
  g_autoptr (GdkTexture) texture = g_task_propagate_pointer (G_TASK (result), NULL);
  Tile *tile = order->era == self->era ? g_hash_table_lookup (self->tiles, &order->key) : NULL;
  self->painting--;
  if (tile)
    {
      g_set_object (&tile->texture, texture);
      tile->shown = order->fingerprint;
      tile->painting = FALSE;
    }
  start_painting (self);
  g_signal_emit_by_name (self, "painted");
}

/* Empty tiles first, then the longest out of date, then outward from the middle of the view. */
static double
lateness (const LwTiles *self, const Tile *tile)
{
  return tile->painted_in * 1e7
         + lw_distance (lw_box_centre (box_of (tile->level, tile->col, tile->row)), self->centre);
}

/* Only as many are begun as can run, so that a tile that leaves the view costs nothing. */
static void
start_painting (LwTiles *self)
{
  while (self->painting <= g_get_num_processors ())
    {
      Tile *next = NULL;
      LW_FOR_EACH (Tile, tile, self->wanted)
        if (!tile->painting && tile->shown != tile->wanted
            && (!next || lateness (self, tile) < lateness (self, next)))
          next = tile;
      if (!next)
        return;
      Order order = { lw_plan_ref (self->plan),
                      window_of (next, self->plan->draft ? DRAFT_SIDE : SIDE),
                      self->style,
                      next->wanted,
                      next->key,
                      self->era };
      g_autoptr (GTask) task = g_task_new (self, NULL, on_painted, NULL);
      g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
      g_task_run_in_thread (task, paint);
      next->painting = TRUE;
      next->painted_in = self->frame;
      self->painting++;
    }
}

static void
want (LwTiles *self, int level, int col, int row)
{
  gint64 key = key_of (level, col, row);
  Tile *tile = g_hash_table_lookup (self->tiles, &key);
  if (!tile)
    {
      tile =
          g_memdup2 (&(Tile){ .key = key, .level = level, .col = col, .row = row }, sizeof *tile);
      g_hash_table_insert (self->tiles, &tile->key, tile);
    }
  tile->drawn_in = self->frame;
  tile->wanted = lw_map_fingerprint (self->plan, window_of (tile, SIDE), self->style);
  if (tile->shown != tile->wanted)
    g_ptr_array_add (self->wanted, tile);
}

static graphene_rect_t
on_screen (const LwViewport *view, LwBox box, gboolean whole_pixels)
{
  LwVec a = lw_viewport_to_screen (view, (LwVec){ box.x0, box.y1 }),
        b = lw_viewport_to_screen (view, (LwVec){ box.x1, box.y0 });
  if (whole_pixels)
    {
      a = (LwVec){ round (a.x), round (a.y) };
      b = (LwVec){ round (b.x), round (b.y) };
    }
  return GRAPHENE_RECT_INIT ((float) a.x, (float) a.y, (float) (b.x - a.x), (float) (b.y - a.y));
}

/* Draws the part of a tile that lies in `clip`. FALSE if it has no picture. */
static gboolean
draw_tile (LwTiles *self, GtkSnapshot *snapshot, const LwViewport *view, int level, int col,
           int row, LwBox clip)
{
  gint64 key = key_of (level, col, row);
  Tile *tile = level >= FINEST_LEVEL ? g_hash_table_lookup (self->tiles, &key) : NULL;
  if (!tile || !tile->texture)
    return FALSE;
  LwBox box = box_of (level, col, row);
  clip = lw_box_clip (clip, box);
  if (lw_box_is_empty (clip))
    return TRUE;
  graphene_rect_t visible = on_screen (view, clip, TRUE);
  graphene_rect_t bounds = on_screen (
      view, lw_box_grow (box, extent_of (level) / (gdk_texture_get_width (tile->texture) - 2)),
      FALSE);
  gtk_snapshot_push_clip (snapshot, &visible);
  gtk_snapshot_append_texture (snapshot, tile->texture, &bounds);
  gtk_snapshot_pop (snapshot);
  tile->drawn_in = self->frame;
  return TRUE;
}

static gboolean
is_stale (gpointer key, gpointer value, gpointer data)
{
  const Tile *tile = value;
  return !tile->painting && tile->drawn_in < *(guint *) data;
}

static void
forget_old_tiles (LwTiles *self)
{
  for (guint age = self->frame; age > 0 && g_hash_table_size (self->tiles) > MOST_TILES; age /= 2)
    {
      guint before = self->frame - age / 2;
      g_hash_table_foreach_remove (self->tiles, is_stale, &before);
    }
}

void
lw_tiles_draw (LwTiles *self, GtkSnapshot *snapshot, const LwPlan *plan, LwMapStyle style,
               const LwViewport *view, int density)
{
  g_autoptr (LwPlan) old_plan = self->plan;
  self->plan = lw_plan_ref (plan);
  self->style = style;
  self->centre = view->centre;
  self->frame++;
  g_ptr_array_set_size (self->wanted, 0);

  LwBox world = plan->land->box, seen = lw_box_clip (lw_viewport_box (view), world);
  int top = lw_ceil (log2 (lw_max (world.x1, world.y1) / SIDE));
  int level = CLAMP (lw_floor (log2 (view->scale / density) + 0.3), FINEST_LEVEL, top);
  double extent = extent_of (level);
  if (lw_box_is_empty (seen))
    return;
  /* One tile of the whole world stands in wherever there is nothing better. */
  if (!plan->draft || !g_hash_table_size (self->tiles))
    want (self, top, 0, 0);
  LwSpan span = { (int) (seen.x0 / extent), (int) (seen.y0 / extent),
                  lw_ceil (seen.x1 / extent) - 1, lw_ceil (seen.y1 / extent) - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      LwBox clip = lw_box_clip (box_of (level, col, row), world);
      want (self, level, col, row);
      if (draw_tile (self, snapshot, view, level, col, row, clip))
        continue;
      for (int up = 1; level + up <= top
                       && !draw_tile (self, snapshot, view, level + up, col >> up, row >> up, clip);
           up++)
        continue;
      for (int k = 0; k < 4; k++)
        draw_tile (self, snapshot, view, level - 1, 2 * col + k % 2, 2 * row + k / 2, clip);
    }
  forget_old_tiles (self);
  start_painting (self);
}

gboolean
lw_tiles_are_busy (LwTiles *self)
{
  return self->painting > 0;
}

void
lw_tiles_clear (LwTiles *self)
{
  g_ptr_array_set_size (self->wanted, 0);
  g_hash_table_remove_all (self->tiles);
  g_clear_pointer (&self->plan, lw_plan_unref);
  self->era++;
}

static void
finalize (GObject *object)
{
  LwTiles *self = LW_TILES (object);
  lw_tiles_clear (self);
  g_hash_table_unref (self->tiles);
  g_ptr_array_unref (self->wanted);
  G_OBJECT_CLASS (lw_tiles_parent_class)->finalize (object);
}

static void
lw_tiles_class_init (LwTilesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("painted", G_TYPE_FROM_CLASS (class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
}

static void
lw_tiles_init (LwTiles *self)
{
  self->tiles = g_hash_table_new_full (g_int64_hash, g_int64_equal, NULL, free_tile);
  self->wanted = g_ptr_array_new ();
}

LwTiles *
lw_tiles_new (void)
{
  return g_object_new (lw_tiles_get_type (), NULL);
}
