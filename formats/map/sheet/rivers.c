/* Rivers as ribbons, one within another, as the bed deepens toward the middle. */
#include "formats/map/sheet/waters.h"

#define CAP_CORNERS 6
#define BANDS 5
#define BANDED_FROM 2.5 /* pixels of width */
#define MOUTH 1.5       /* metres above the sea, within which a river takes its colour */
#define MOUTH_TINTS 8

typedef struct
{
  const LwCanvas *canvas;
  LwMapStyle style;
  int band; /* 0 is the whole width */
  LwAfloat afloat;
  gconstpointer data;
} Pass;

/* In metres; 0 where this band is not drawn. */
static double
width_at (const Pass *pass, const LwNode *node)
{
  double spacing = pass->canvas->spacing, strength = 1;
  double pixels = lw_river_shown (node->width / spacing, &strength);
  if (pass->band == 0)
    return pixels * strength * spacing;
  if (pass->style == LW_STYLE_TOPOGRAPHIC)
    return lw_max (pixels - 2 * LW_SHORE_LINE, 0) * spacing;
  return pixels < BANDED_FROM ? 0 : node->width * sqrt (1 - (double) pass->band / BANDS);
}

/* In the middle, as agents/detail/channels.c cuts it. */
static double
channel_depth (double width)
{
  return 0.25 + 0.38 * sqrt (width);
}

static LwColour
colour_at (const Pass *pass, const LwNode *node)
{
  if (pass->style == LW_STYLE_TOPOGRAPHIC && pass->band == 0)
    return lw_rgb (LW_SHORE_COLOUR);
  double spacing = pass->canvas->spacing;
  double share = node->width < BANDED_FROM * spacing ? 0.5 : (pass->band + 0.5) / BANDS;
  /* Rounded, so that long stretches are of one colour, and so one shape. */
  double depth = round (2 * channel_depth (node->width)) / 2,
         level = round (lw_clamp (node->level / MOUTH, 0, 1) * MOUTH_TINTS) * MOUTH / MOUTH_TINTS;
  return lw_water_colour (pass->style, (LwWater){ share * depth, level, TRUE }, spacing);
}

/* Down the right bank and up the left, with round ends. */
static void
draw_ribbon (const Pass *pass, const LwNode *nodes, guint first, guint last)
{
  g_autoptr (LwLine) outline = lw_line_new ();
  for (int side = 1; side >= -1; side -= 2)
    for (guint n = first; n <= last; n++)
      {
        guint i = side > 0 ? n : first + last - n;
        LwVec ahead =
            lw_unit (lw_sub (nodes[MIN (i + 1, last)].at, nodes[MAX (i, first + 1) - 1].at));
        LwVec out = lw_scale (lw_left (ahead), -side * width_at (pass, &nodes[i]) / 2);
        for (int k = 0; k < (n == last ? CAP_CORNERS : 1); k++)
          lw_line_add (outline, lw_add (nodes[i].at, lw_turn (out, k * G_PI / CAP_CORNERS)));
      }
  lw_canvas_outline (pass->canvas, lw_points (outline), outline->len);
  lw_canvas_ink (pass->canvas, colour_at (pass, &nodes[first]), 1);
  lw_canvas_fill (pass->canvas);
}

static gboolean
shows (const Pass *pass, const LwNode *node)
{
  return width_at (pass, node) > 0
         && lw_boxes_touch (pass->canvas->box, lw_box_around (node[0].at, node[1].at, node->width))
         && !(pass->afloat && pass->afloat (node[0].at, pass->data)
              && pass->afloat (node[1].at, pass->data));
}

static void
draw_band (const Pass *pass)
{
  LW_FOR_EACH (const LwReach, reach, pass->canvas->plan->streams->waters->reaches)
    for (guint first = 0, last = 1; last < reach->nodes->len; first = last++)
      {
        const LwNode *nodes = lw_nodes (reach);
        if (!shows (pass, &nodes[first]))
          continue;
        guint32 colour = lw_pack (colour_at (pass, &nodes[first]));
        while (last + 1 < reach->nodes->len && shows (pass, &nodes[last])
               && lw_pack (colour_at (pass, &nodes[last])) == colour)
          last++;
        draw_ribbon (pass, nodes, first, last);
      }
}

void
lw_draw_river_edges (const LwCanvas *canvas, LwMapStyle style)
{
  draw_band (&(Pass){ canvas, style, 0 });
}

void
lw_draw_river_middles (const LwCanvas *canvas, LwMapStyle style, LwAfloat afloat,
                       gconstpointer data)
{
  int bands = style == LW_STYLE_NATURAL || style == LW_STYLE_HEIGHT ? BANDS : 2;
  for (int band = 1; band < bands; band++)
    draw_band (&(Pass){ canvas, style, band, afloat, data });
}
