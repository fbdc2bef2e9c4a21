#include "app/editor/dungeon/view/marks.h"

#include "app/editor/map/overlay.h"
#include "app/editor/map/pins.h"

#define INK 0x10141a
#define LEAST_CAPTIONED 56 /* pixels across a rectangle that has its name on it */

guint32
lw_mark_colour (const LwPartKind *kind)
{
  static const struct
  {
    const LwPartKind *kind;
    guint32 colour;
  } colours[] = { { &lw_part_room, 0x62d0ff },   { &lw_part_wall, 0xff8a50 },
                  { &lw_part_tile, 0xff5fd2 },   { &lw_part_place, 0x2bf0a0 },
                  { &lw_part_reroll, 0xdc8add }, { &lw_part_lock, 0xf9e45b } };
  for (guint i = 0; i < G_N_ELEMENTS (colours); i++)
    if (colours[i].kind == kind)
      return colours[i].colour;
  return 0xffffff;
}

static void
trace (cairo_t *cr, LwBox box)
{
  cairo_rectangle (cr, box.x0, box.y0, box.x1 - box.x0, box.y1 - box.y0);
}

/* On a dark edge, so that it reads on floor and on rock. */
static void
stroke (cairo_t *cr, guint32 colour, double width, double opacity)
{
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_MITER);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width (cr, width + 2);
  lw_overlay_colour (cr, INK, 0.45 * opacity);
  cairo_stroke_preserve (cr);
  cairo_set_line_width (cr, width);
  lw_overlay_colour (cr, colour, opacity);
  cairo_stroke (cr);
}

void
lw_mark_frame (cairo_t *cr, const LwCamera *camera, LwRect rect, guint32 colour, LwFrame frame)
{
  const double dashes[] = { 6, 4 };
  double width = frame == LW_FRAME_THIN ? 1 : 2;
  trace (cr, lw_box_grow (lw_camera_box (camera, rect), width / 2));
  cairo_set_dash (cr, dashes, frame == LW_FRAME_DASHED ? 2 : 0, 0);
  stroke (cr, colour, width, 1);
  cairo_set_dash (cr, NULL, 0, 0);
}

void
lw_mark_wash (cairo_t *cr, const LwCamera *camera, LwRect rect, guint32 colour, double opacity)
{
  trace (cr, lw_camera_box (camera, rect));
  lw_overlay_colour (cr, colour, opacity);
  cairo_fill (cr);
}

void
lw_mark_size (cairo_t *cr, const LwCamera *camera, LwRect rect)
{
  const double below = 14;
  LwBox box = lw_camera_box (camera, rect);
  g_autofree char *size = g_strdup_printf ("%d × %d", rect.width, rect.height);
  lw_overlay_caption (
      cr, (LwVec){ lw_box_centre (box).x, lw_min (box.y1 + below, camera->size.y - below) }, 0.5,
      size);
}

void
lw_mark_handle (cairo_t *cr, LwVec pixel)
{
  trace (cr, lw_box_around (pixel, pixel, 4));
  lw_overlay_colour (cr, 0xffffff, 1);
  cairo_fill_preserve (cr);
  cairo_set_line_width (cr, 2);
  lw_overlay_colour (cr, LW_ACCENT, 1);
  cairo_stroke (cr);
}

static void
mark_rect (cairo_t *cr, const LwCamera *camera, const LwPart *part, gboolean used)
{
  LwRect rect = lw_edit_rect (part);
  LwBox box = lw_camera_box (camera, rect);
  guint32 colour = used ? lw_mark_colour (part->kind) : 0x9a9996;
  const char *caption = part->kind == &lw_part_room   ? lw_get_text (&part->settings, "name")
                        : part->kind == &lw_part_lock ? _ ("Locked")
                                                      : "";
  if (used && part->kind == &lw_part_wall)
    lw_mark_wash (cr, camera, rect, colour, 0.22);
  lw_mark_frame (cr, camera, rect, colour,
                 !used || part->kind == &lw_part_reroll ? LW_FRAME_DASHED : LW_FRAME_THIN);
  if (*caption && box.x1 - box.x0 >= LEAST_CAPTIONED)
    lw_overlay_caption (cr, (LwVec){ lw_box_centre (box).x, box.y0 - 3 }, 0.5, caption);
}

/* A painted tile has a dot in its corner. An object has a frame, which is crossed out for nothing.
 */
static void
mark_squares (cairo_t *cr, const LwCamera *camera, const LwFeature *feature, const LwPartKind *kind)
{
  gboolean used = lw_dungeon_layer_is_used (feature, lw_dungeon_layer_of (kind));
  double dot = CLAMP (camera->zoom / 4, 1, 5);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      if (part->kind != kind)
        continue;
      LwBox box = lw_camera_box (camera, lw_edit_rect (part));
      if (!lw_boxes_touch (box, (LwBox){ 0, 0, camera->size.x, camera->size.y }))
        continue;
      if (kind == &lw_part_tile)
        cairo_rectangle (cr, box.x0 + 1, box.y0 + 1, dot, dot);
      else if (lw_edit_to_prop (part).kind != LW_PROP_NOTHING)
        trace (cr, lw_box_grow (box, 0.5));
      else
        {
          box = lw_box_grow (box, -0.28 * camera->zoom);
          cairo_move_to (cr, box.x0, box.y0);
          cairo_line_to (cr, box.x1, box.y1);
          cairo_move_to (cr, box.x1, box.y0);
          cairo_line_to (cr, box.x0, box.y1);
        }
    }
  if (kind == &lw_part_place)
    stroke (cr, lw_mark_colour (kind), 1, used ? 0.9 : 0.35);
  lw_overlay_colour (cr, lw_mark_colour (kind), used ? 0.9 : 0.35);
  cairo_fill (cr);
}

void
lw_mark_edits (cairo_t *cr, const LwCamera *camera, const LwDungeonSession *session,
               const LwPart *selected)
{
  const LwFeature *feature = session->draft ? session->draft : session->feature;
  guint shown = ~session->hidden_layers;
  if (shown >> LW_TILES_LAYER & 1)
    mark_squares (cr, camera, feature, &lw_part_tile);
  if (shown >> LW_OBJECTS_LAYER & 1)
    mark_squares (cr, camera, feature, &lw_part_place);
  LW_FOR_EACH (const LwPart, part, feature->parts)
    {
      LwDungeonLayer layer = lw_dungeon_layer_of (part->kind);
      if ((layer == LW_SKETCH_LAYER || layer == LW_REGIONS_LAYER) && shown >> layer & 1)
        mark_rect (cr, camera, part, lw_dungeon_layer_is_used (feature, layer));
    }
  if (!selected || selected->kind == &lw_part_piece)
    return;
  /* An object may be drawn larger than its tile. */
  LwBox box = lw_box_grow (lw_camera_box (camera, lw_edit_rect (selected)),
                           selected->kind == &lw_part_place ? 8 : 2);
  trace (cr, box);
  stroke (cr, 0xffffff, 4, 1);
  trace (cr, box);
  cairo_set_line_width (cr, 2);
  lw_overlay_colour (cr, LW_ACCENT, 1);
  cairo_stroke (cr);
}

static int
list_spots (LwPinSpot spots[LW_MOST_PINS], const LwCamera *camera, const LwDungeon *plan)
{
  int count = (int) MIN (plan->faults->len, LW_MOST_PINS);
  for (int i = 0; i < count; i++)
    {
      const LwFault *fault = &g_array_index (plan->faults, LwFault, i);
      LwVec place =
          lw_box_nearest ((LwBox){ 0, 0, plan->columns, plan->rows }, lw_square_middle (fault->at));
      spots[i] = (LwPinSpot){ i, lw_camera_to_screen (camera, place),
                              fault->is_conflict ? LW_CONFLICT : LW_NOTE };
    }
  return count;
}

void
lw_mark_faults (cairo_t *cr, const LwCamera *camera, const LwDungeon *plan, int marked)
{
  LwPinSpot spots[LW_MOST_PINS];
  lw_pins_draw_at (cr, spots, list_spots (spots, camera, plan), marked);
}

int
lw_mark_find_fault (const LwCamera *camera, const LwDungeon *plan, LwVec pixel)
{
  LwPinSpot spots[LW_MOST_PINS];
  return lw_pins_find_at (spots, list_spots (spots, camera, plan), pixel);
}

void
lw_mark_player (cairo_t *cr, const LwCamera *camera, LwVec place, LwSquare facing)
{
  LwVec pixel = lw_camera_to_screen (camera, place);
  double radius = lw_max (0.4 * camera->zoom, 5);
  cairo_save (cr);
  cairo_translate (cr, pixel.x, pixel.y);
  cairo_scale (cr, radius, radius);
  cairo_new_path (cr);
  cairo_arc (cr, 0, 0.15, 1.15, 0, LW_TURN);
  lw_overlay_colour (cr, INK, 0.4);
  cairo_fill (cr);
  cairo_arc (cr, 0, 0, 0.95, 0, LW_TURN);
  lw_overlay_colour (cr, LW_ACCENT, 1);
  cairo_fill_preserve (cr);
  lw_overlay_colour (cr, 0xffffff, 1);
  cairo_set_line_width (cr, 0.2);
  cairo_stroke (cr);
  cairo_rotate (cr, atan2 (facing.y, facing.x));
  cairo_move_to (cr, 0.6, 0);
  cairo_line_to (cr, -0.4, 0.45);
  cairo_line_to (cr, -0.15, 0);
  cairo_line_to (cr, -0.4, -0.45);
  cairo_fill (cr);
  cairo_restore (cr);
}
