#include "app/editor/map/pins.h"

#include "app/editor/map/overlay.h"

#include <pango/pangocairo.h>

#define STALK 19     /* pixels from a pin's point to the middle of its head */
#define HEAD_ROOM 19 /* pixels between the middles of two heads */
#define MOST_NUDGES 12

/* By level. The colours are also those of the numbers in the list, in style.css. */
static const struct
{
  double radius, opacity;
  guint32 colour;
} looks[] = { [LW_NOTE] = { 7.5, 0.8, 0x5e5c64 }, [LW_CONFLICT] = { 9, 1, 0xe01b24 } };

typedef struct
{
  int index;
  LwVec point, head;
} Pin;

static gboolean
is_crowded (const Pin *pins, int count, LwVec head)
{
  for (int i = 0; i < count; i++)
    if (lw_distance (pins[i].head, head) < HEAD_ROOM)
      return TRUE;
  return FALSE;
}

/* One about a species, say, is nowhere in particular. */
static gboolean
has_place (const LwPlan *plan, const LwProblem *problem)
{
  for (char *const *id = problem->features; *id; id++)
    if (lw_world_find (plan->world, *id, NULL))
      return TRUE;
  return FALSE;
}

/* Those in sight. A problem beyond the world is pinned to its edge, where the view can reach it. */
static int
list_spots (LwPinSpot spots[LW_MOST_PINS], const LwViewport *view, const LwPlan *plan)
{
  LwBox seen = lw_box_grow ((LwBox){ 0, 0, view->size.x, view->size.y }, 4 * STALK);
  int count = 0;
  for (int index = 0; index < (int) MIN (plan->problems->len, LW_MOST_PINS); index++)
    {
      const LwProblem *problem = plan->problems->pdata[index];
      LwVec point =
          lw_viewport_to_screen (view, lw_box_nearest (lw_world_box (plan->world), problem->at));
      if (lw_box_holds (seen, point) && has_place (plan, problem))
        spots[count++] = (LwPinSpot){ index, point, problem->level };
    }
  return count;
}

/* Heads that would hide each other fan out. */
static void
arrange (Pin pins[LW_MOST_PINS], const LwPinSpot *spots, int count)
{
  for (int i = 0; i < count; i++)
    {
      LwVec point = spots[i].point;
      LwVec above = { point.x, point.y + (point.y < STALK + HEAD_ROOM / 2.0 ? STALK : -STALK) },
            head = above;
      for (int nudge = 1; nudge <= MOST_NUDGES && is_crowded (pins, i, head); nudge++)
        head.x = above.x + (nudge % 2 ? nudge + 1 : -nudge) * HEAD_ROOM / 4.0;
      pins[i] = (Pin){ spots[i].index, point, head };
    }
}

static void
draw_pin (cairo_t *cr, PangoLayout *layout, const Pin *pin, LwProblemLevel level, gboolean marked)
{
  const guint32 accent = 0x3584e4, white = 0xffffff;
  double radius = looks[level].radius + (marked ? 2 : 0);
  LwVec stalk = lw_sub (pin->point, pin->head);
  double toward = atan2 (stalk.y, stalk.x), spread = acos (radius / lw_length (stalk));
  cairo_new_path (cr);
  cairo_arc (cr, pin->head.x, pin->head.y, radius, toward + spread, toward - spread);
  cairo_line_to (cr, pin->point.x, pin->point.y);
  cairo_close_path (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  lw_overlay_colour (cr, looks[level].colour, marked ? 1 : looks[level].opacity);
  cairo_fill_preserve (cr);
  cairo_set_line_width (cr, marked ? 3 : 1.1);
  lw_overlay_colour (cr, marked ? accent : white, marked ? 1 : lw_square (looks[level].opacity));
  cairo_stroke (cr);

  char number[16];
  int width = 0, height = 0;
  g_snprintf (number, sizeof number, "%d", pin->index + 1);
  pango_layout_set_text (layout, number, -1);
  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_move_to (cr, pin->head.x - width / 2.0, round (pin->head.y - height / 2.0));
  lw_overlay_colour (cr, white, 1);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

void
lw_pins_draw_at (cairo_t *cr, const LwPinSpot *spots, int count, int marked)
{
  Pin pins[LW_MOST_PINS];
  g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);
  g_autoptr (PangoFontDescription) font =
      pango_font_description_from_string ("Cantarell, Sans Bold 11px");
  pango_layout_set_font_description (layout, font);
  arrange (pins, spots, count);
  /* Conflicts come first in the list, and belong on top. */
  for (int i = count - 1; i >= 0; i--)
    draw_pin (cr, layout, &pins[i], spots[i].level, pins[i].index == marked);
}

int
lw_pins_find_at (const LwPinSpot *spots, int count, LwVec pixel)
{
  Pin pins[LW_MOST_PINS];
  arrange (pins, spots, count);
  for (int i = 0; i < count; i++)
    if (lw_distance (pins[i].head, pixel) <= HEAD_ROOM / 2.0)
      return pins[i].index;
  return -1;
}

void
lw_pins_draw (cairo_t *cr, const LwViewport *view, const LwPlan *plan, int marked)
{
  LwPinSpot spots[LW_MOST_PINS];
  lw_pins_draw_at (cr, spots, list_spots (spots, view, plan), marked);
}

int
lw_pins_find (const LwViewport *view, const LwPlan *plan, LwVec pixel)
{
  LwPinSpot spots[LW_MOST_PINS];
  return lw_pins_find_at (spots, list_spots (spots, view, plan), pixel);
}
