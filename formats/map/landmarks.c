/* Entrances, bases and resources: as they stand from near, and as signs from afar. */
#include "formats/arenas/symbols.h"
#include "formats/map/built.h"

#define SIGN 6.0       /* pixels: the radius of the largest */
#define SHOWN_FROM 9.0 /* pixels of radius, from which a forecourt is drawn as it is */
#define CROWDED 1.2    /* pixels of a base's radius, below which the resources are left out */
#define STAIRS 6
#define INK 0x2a2430
#define PAPER 0xfffcf5
#define PAVING 0xb9b0a0
#define MASONRY 0x7d766e

static void
fill (const LwCanvas *canvas, guint32 colour, double alpha)
{
  lw_canvas_ink (canvas, lw_rgb (colour), alpha);
  lw_canvas_fill (canvas);
}

static void
fill_and_edge (const LwCanvas *canvas, guint32 colour, guint32 edge, double pixels)
{
  lw_canvas_ink (canvas, lw_rgb (colour), 1);
  lw_canvas_fill_preserve (canvas);
  lw_canvas_ink (canvas, lw_rgb (edge), 0.9);
  cairo_set_line_width (canvas->cr, pixels * canvas->spacing);
  lw_canvas_stroke (canvas);
}

static void
trace_disc (const LwCanvas *canvas, LwVec at, double radius)
{
  cairo_new_sub_path (canvas->cr);
  cairo_arc (canvas->cr, at.x, at.y, radius, 0, LW_TURN);
  cairo_close_path (canvas->cr);
}

/* From `front` to `back` metres ahead of the landmark's middle. */
static void
trace_slab (const LwCanvas *canvas, const LwLandmark *mark, double front, double back, double width)
{
  LwConvex slab = lw_convex_rectangle (lw_step (mark->at, mark->facing, (front + back) / 2),
                                       mark->facing, front - back, width);
  g_autoptr (LwLine) outline = lw_convex_outline (&slab);
  lw_canvas_outline (canvas, lw_points (outline), outline->len);
}

/* Stairs go down between walls, away from the path. */
static void
paint_stairwell (const LwCanvas *canvas, const LwLandmark *mark)
{
  double r = mark->radius, top = 0.1 * r, bottom = -0.62 * r;
  trace_disc (canvas, mark->at, r);
  fill_and_edge (canvas, canvas->natural ? PAVING : PAPER, MASONRY, 1);
  trace_slab (canvas, mark, top, bottom - 0.14 * r, 0.78 * r);
  fill_and_edge (canvas, MASONRY, INK, 0.8);
  for (int step = 0; step < STAIRS; step++)
    {
      trace_slab (canvas, mark, lw_mix (top, bottom, (double) step / STAIRS), bottom, 0.5 * r);
      lw_canvas_ink (canvas, lw_blend (lw_rgb (PAVING), lw_rgb (0x0c0a10), (step + 1.0) / STAIRS),
                     1);
      lw_canvas_fill (canvas);
    }
}

static void
trace_arch (const LwCanvas *canvas, LwVec at, double half, double foot)
{
  cairo_new_sub_path (canvas->cr);
  cairo_arc (canvas->cr, at.x, at.y, half, 0, LW_TURN / 2);
  cairo_line_to (canvas->cr, at.x - half, at.y - foot);
  cairo_line_to (canvas->cr, at.x + half, at.y - foot);
  cairo_close_path (canvas->cr);
}

static void
paint_entrance (const LwCanvas *canvas, const LwLandmark *mark)
{
  double unit = SIGN * canvas->spacing;
  if (mark->radius >= SHOWN_FROM * canvas->spacing)
    {
      paint_stairwell (canvas, mark);
      return;
    }
  trace_arch (canvas, mark->at, 0.85 * unit, 0.75 * unit);
  fill_and_edge (canvas, PAPER, INK, 1);
  trace_arch (canvas, mark->at, 0.45 * unit, 0.75 * unit);
  fill (canvas, INK, 1);
}

static void
paint_base (const LwCanvas *canvas, const LwLandmark *mark)
{
  guint32 colour = lw_player_colour (mark->which);
  if (mark->radius > 1.5 * SIGN * canvas->spacing)
    {
      trace_disc (canvas, mark->at, mark->radius);
      lw_canvas_ink (canvas, lw_rgb (colour), 0.14);
      lw_canvas_fill_preserve (canvas);
      lw_canvas_ink (canvas, lw_rgb (colour), 0.9);
      cairo_set_line_width (canvas->cr, 1.5 * canvas->spacing);
      lw_canvas_stroke (canvas);
    }
  trace_disc (canvas, mark->at,
              lw_clamp (mark->radius, 0.65 * SIGN * canvas->spacing, SIGN * canvas->spacing));
  fill_and_edge (canvas, colour, PAPER, 1.3);
}

/* They differ in shape as well as in colour. */
static void
paint_resource (const LwCanvas *canvas, const LwLandmark *mark)
{
  double r = lw_clamp (mark->radius / 2, 0.45 * SIGN * canvas->spacing, SIGN * canvas->spacing);
  LwVec at = mark->at;

  if (mark->which == LW_MINERALS)
    lw_canvas_outline (canvas,
                       (LwVec[]){ { at.x, at.y + r },
                                  { at.x - 0.8 * r, at.y },
                                  { at.x, at.y - r },
                                  { at.x + 0.8 * r, at.y } },
                       4);
  else
    {
      cairo_move_to (canvas->cr, at.x, at.y + r);
      cairo_arc (canvas->cr, at.x, at.y - 0.3 * r, 0.65 * r, 150 * LW_DEGREE, 390 * LW_DEGREE);
      cairo_close_path (canvas->cr);
    }
  fill_and_edge (canvas, lw_resource_colour (mark->which), INK, 0.8);
}

void
lw_paint_landmark (const LwCanvas *canvas, const LwLandmark *mark)
{
  static void (*const painters[LW_LANDMARK_KINDS]) (
      const LwCanvas *, const LwLandmark *) = { paint_entrance, paint_base, paint_resource };
  painters[mark->kind](canvas, mark);
}

gboolean
lw_landmark_shows (const LwLandmark *mark, double spacing)
{
  return mark->kind != LW_LANDMARK_RESOURCE || mark->radius >= CROWDED * spacing;
}

void
lw_paint_landmarks (const LwCanvas *canvas)
{
  LW_FOR_EACH (const LwLandmark, mark, canvas->plan->landmarks)
    if (lw_landmark_shows (mark, canvas->spacing)
        && lw_boxes_touch (
            canvas->box,
            lw_box_around (mark->at, mark->at, mark->radius + LW_SIGN_REACH * canvas->spacing)))
      lw_paint_landmark (canvas, mark);
}
