/* Paints an object from its icon. */
#include "formats/dungeons/icons.h"
#include "formats/dungeons/paint.h"

/* Pixels along a tile. */
#define SMALLEST_ICON 11

/* The start, the goal, gates and keys grow by half to be the first, and further to be the second.
 */
#define USUAL_LANDMARK 48
#define SMALLEST_LANDMARK 16
#define SMALLEST_DECORATION 6

#define UNITS 100 /* of an icon, along a tile */

static void
trace (cairo_t *cr, const char *path)
{
  while (*path)
    {
      char verb = *path++;
      double n[6] = { 0 };
      for (int i = 0; *path == ' ' || g_ascii_isdigit (*path); path++)
        {
          if (*path == ' ')
            i++;
          else
            n[i] = 10 * n[i] + (*path - '0');
        }
      if (verb == 'M')
        cairo_move_to (cr, n[0], n[1]);
      else if (verb == 'L')
        cairo_line_to (cr, n[0], n[1]);
      else if (verb == 'C')
        cairo_curve_to (cr, n[0], n[1], n[2], n[3], n[4], n[5]);
      else if (verb == 'R')
        cairo_rectangle (cr, n[0], n[1], n[2], n[3]);
      else if (verb == 'Z')
        cairo_close_path (cr);
      else
        {
          cairo_new_sub_path (cr);
          cairo_arc (cr, n[0], n[1], n[2], 0, LW_TURN);
        }
    }
}

static void
set_colour (cairo_t *cr, guint32 colour, guint32 own)
{
  colour = colour == LW_OWN_COLOUR ? 0xff000000 | own : colour;
  cairo_set_source_rgba (cr, (colour >> 16 & 255) / 255.0, (colour >> 8 & 255) / 255.0,
                         (colour & 255) / 255.0, (colour >> 24) / 255.0);
}

static void
draw (cairo_t *cr, const LwIconShape *shape, guint32 own)
{
  for (; shape->path; shape++)
    {
      trace (cr, shape->path);
      if (shape->fill)
        {
          set_colour (cr, shape->fill, own);
          cairo_fill_preserve (cr);
        }
      if (shape->line)
        {
          set_colour (cr, shape->line, own);
          cairo_set_line_width (cr, shape->width);
          cairo_stroke_preserve (cr);
        }
      cairo_new_path (cr);
    }
}

static void
draw_number (cairo_t *cr, int number)
{
  cairo_translate (cr, 52, 52);
  cairo_scale (cr, 0.48, 0.48);
  draw (cr,
        (const LwIconShape[]){
            { "O50 50 47", 0xff1c1a20, 0xfffffcf2, 5 },
            { lw_icon_digits[CLAMP (number, 1, LW_MOST_GATES) - 1], 0, 0xffffffff, 12 },
            { 0 } },
        0);
}

static int
rank (const LwProp *prop)
{
  return CLAMP (prop->level, 1, LW_HARDEST_LEVEL) - 1;
}

static const LwIconShape *
icon_of (const LwProp *prop)
{
  switch (prop->kind)
    {
    case LW_PROP_START:
      return lw_icon_start;
    case LW_PROP_GOAL:
      return lw_icon_goal;
    case LW_PROP_CHEST:
      return lw_icon_chest;
    case LW_PROP_ENEMY:
      return lw_icon_enemies[rank (prop)];
    case LW_PROP_GATE:
      return lw_icon_gates[prop->barrier];
    case LW_PROP_KEY:
      return lw_icon_keys[prop->barrier];
    default:
      return lw_icon_decors[prop->decor];
    }
}

static guint32
colour_of (const LwProp *prop)
{
  /* Iron, bronze, silver, gold and diamond; and ever darker reds. */
  static const guint32 chests[LW_HARDEST_LEVEL] = { 0x6d6a70, 0xe39a5c, 0xdfe3ea, 0xffcc33,
                                                    0x8ff0ff };
  static const guint32 enemies[LW_HARDEST_LEVEL] = { 0xf08a5d, 0xe8622f, 0xd93a2b, 0xad1f2b,
                                                     0x7a1030 };
  return prop->kind == LW_PROP_CHEST   ? chests[rank (prop)]
         : prop->kind == LW_PROP_ENEMY ? enemies[rank (prop)]
                                       : lw_stage_colour (prop->lock);
}

static gboolean
is_landmark (LwPropKind kind)
{
  return kind == LW_PROP_START || kind == LW_PROP_GOAL || kind == LW_PROP_GATE
         || kind == LW_PROP_KEY;
}

static void
paint (cairo_t *cr, const LwProp *prop, double size)
{
  double pixels = lw_paint_tile_pixels (cr);
  gboolean has_lock = prop->kind == LW_PROP_GATE || prop->kind == LW_PROP_KEY;
  if (prop->kind >= LW_PROP_KINDS || pixels <= 0
      || (prop->kind == LW_PROP_DECORATION && pixels < SMALLEST_DECORATION))
    return;

  LwVec middle = { prop->at.x + 0.5, prop->at.y + 0.5 };
  LwBox clip;
  cairo_clip_extents (cr, &clip.x0, &clip.y0, &clip.x1, &clip.y1);
  if (!lw_box_holds (lw_box_grow (clip, size), middle))
    return;
  cairo_save (cr);
  cairo_new_path (cr);
  cairo_translate (cr, middle.x - size / 2, middle.y - size / 2);
  cairo_scale (cr, size / UNITS, size / UNITS);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
  cairo_set_dash (cr, NULL, 0, 0);
  draw (cr, size * pixels < SMALLEST_ICON ? lw_icon_marks[prop->kind] : icon_of (prop),
        colour_of (prop));
  if (has_lock)
    draw_number (cr, prop->lock);
  cairo_restore (cr);
}

void
lw_paint_prop (cairo_t *cr, const LwProp *prop)
{
  paint (cr, prop, 1);
}

void
lw_paint_dungeon_props (cairo_t *cr, const LwDungeon *dungeon)
{
  double pixels = lw_paint_tile_pixels (cr);
  double large =
      lw_clamp (SMALLEST_LANDMARK / pixels, lw_clamp (USUAL_LANDMARK / pixels, 1, 1.5), 4);
  for (int on_top = 0; on_top < 2; on_top++)
    for (guint n = 0; n < dungeon->props->len; n++)
      if (is_landmark (g_array_index (dungeon->props, LwProp, n).kind) == on_top)
        paint (cr, &g_array_index (dungeon->props, LwProp, n), on_top ? large : 1);
}
