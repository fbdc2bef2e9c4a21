/* Sets the legend in one, two and three columns, and takes the shape and place that hide least. */
#include "formats/map/legend/contents.h"

#define MOST_COLUMNS 3
#define MOST_SHARE 0.2   /* of the sheet */
#define LONGEST_TITLE 32 /* characters */
#define STOPS 8          /* steps along each edge */
#define OFF_CORNER_COST 1.6
#define NAME_COST 60.0 /* for each pixel of a name, where one of level land costs 1 */
/* These are pixels before the zoom. */
#define MARGIN 10
#define PADDING 10
#define ROW 16
#define GAP 7
#define NARROWEST 112 /* inside the padding */
#define NARROWEST_STRIP 150
#define ARROW_ROOM 24

typedef struct
{
  const LwSheet *sheet;
  LwMapStyle style;
  const LwContents *contents;
  PangoContext *context;
  const char *title;
  double zoom;
} Brief;

static LwLettering *
letter (const Brief *brief, const char *text, const char *font, double size)
{
  return lw_lettering_new (brief->context, text, &(LwTypeface){ font, size * brief->zoom }, FALSE);
}

/* `anchor` is 0 for its left end and 1 for its right. Returns its width. */
static double
write_at (LwLegend *legend, LwLettering *taken, LwVec at, double anchor)
{
  g_autoptr (LwLettering) lettering = taken;
  at.x -= anchor * lettering->width;
  if (lettering->letters->len > 0)
    g_ptr_array_add (legend->labels, lw_label_new_plain (lettering, at, LW_LEGEND_INK));
  return lettering->width;
}

static void
write_number (LwLegend *legend, const Brief *brief, double number, const char *unit, LwVec at,
              double anchor)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *text =
      g_strconcat (number < 0 ? "−" : "",
                   g_ascii_formatd (digits, sizeof digits, "%g", fabs (number)), unit, NULL);
  write_at (legend, letter (brief, text, LW_SANS, 10), at, anchor);
}

/* The greatest of 1, 2, 5, 10, 20… that is no more than `most`. */
static double
round_number (double most, int *leading)
{
  double power = 1;
  while (power > most)
    power /= 10;
  while (10 * power <= most)
    power *= 10;
  *leading = most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1;
  return *leading * power;
}

/* Each of these adds its part at `pen`, and moves that down. */

static double
set_signs (LwLegend *legend, const Brief *brief, int columns, LwVec *pen)
{
  const GArray *signs = brief->contents->signs;
  guint rows = (signs->len + columns - 1) / columns;
  double zoom = brief->zoom, left = pen->x, right = pen->x;
  for (guint n = 0; n < signs->len; n++)
    {
      LwSign sign = g_array_index (signs, LwSign, n);
      left = n > 0 && n % rows == 0 ? round (right + 2 * GAP * zoom) : left;
      sign.at = (LwVec){ left + LW_SIGN_WIDTH * zoom / 2, pen->y + (n % rows + 0.5) * ROW * zoom };
      LwVec at = { left + (LW_SIGN_WIDTH + GAP) * zoom, sign.at.y };
      right =
          lw_max (right, at.x + write_at (legend, letter (brief, sign.text, LW_SANS, 11), at, 0));
      sign.text = NULL;
      g_array_append_val (legend->signs, sign);
    }
  pen->y += (rows * ROW + GAP) * zoom;
  return right - pen->x;
}

static void
set_strip (LwLegend *legend, const Brief *brief, double width, LwVec *pen)
{
  const LwContents *contents = brief->contents;
  gboolean slope = brief->style == LW_STYLE_SLOPE;
  double zoom = brief->zoom, from = 0, to = 60, step = 15;
  if (!slope)
    {
      int leading = 0;
      from = lw_min (contents->lowest, contents->lowest < 2 ? -contents->deepest : INFINITY);
      to = lw_max (contents->highest, from + 2);
      step = round_number ((to - from) / 1.6, &leading);
      from = contents->lowest < 2 ? floor (from) : step * floor (from / step);
      to = step * ceil (to / step);
    }
  write_at (legend, letter (brief, slope ? _ ("Slope") : _ ("Height in metres"), LW_SANS, 11),
            (LwVec){ pen->x, pen->y + 6 * zoom }, 0);
  legend->strip = (LwStrip){
    { pen->x, round (pen->y + 15 * zoom), pen->x + width, round (pen->y + 25 * zoom) }, from, to
  };
  for (int n = lw_ceil (from / step); n * step <= to; n++)
    {
      double along = (n * step - from) / (to - from);
      write_number (legend, brief, n * step, slope ? "°" : "",
                    (LwVec){ pen->x + along * width, pen->y + 33 * zoom },
                    along == 0   ? 0
                    : along == 1 ? 1
                                 : 0.5);
    }
  pen->y += (40 + GAP) * zoom;
}

static void
set_scale (LwLegend *legend, const Brief *brief, double width, LwVec *pen)
{
  double zoom = brief->zoom, step = brief->sheet->step.x;
  int leading = 0;
  double metres = round_number ((width - ARROW_ROOM * zoom) * step, &leading);
  legend->bar = (LwBox){ pen->x, round (pen->y + 14 * zoom), pen->x + metres / step,
                         round (pen->y + 19 * zoom) };
  legend->bar_parts = leading == 5 ? 5 : 4;
  legend->north = (LwVec){ pen->x + width - 5 * zoom, pen->y + 15 * zoom };
  write_number (legend, brief, 0, "", (LwVec){ pen->x, pen->y + 6 * zoom }, 0);
  write_number (legend, brief, metres < 1000 ? metres : metres / 1000, metres < 1000 ? " m" : " km",
                (LwVec){ legend->bar.x1, pen->y + 6 * zoom }, metres / step < 60 * zoom ? 0.5 : 1);
  /* Translators: the letter for north, over an arrow. */
  write_at (legend, letter (brief, _ ("N"), LW_SANS " Bold", 9),
            (LwVec){ legend->north.x, pen->y + 4 * zoom }, 0.5);
  pen->y += 20 * zoom;
  if (fabs (brief->sheet->step.y / step - 1) < 0.01)
    return;
  write_at (legend, letter (brief, _ ("from west to east"), LW_SANS, 10),
            (LwVec){ pen->x, pen->y + 7 * zoom }, 0);
  pen->y += 12 * zoom;
}

/* With no columns, it is the scale bar alone. */
static LwLegend *
set_out (const Brief *brief, int columns, LwVec corner)
{
  double zoom = brief->zoom, padding = round (PADDING * zoom), width = NARROWEST * zoom;
  LwLegend legend = { brief->style,
                      lw_max (brief->sheet->step.x, brief->sheet->step.y),
                      zoom,
                      .signs = g_array_new (FALSE, FALSE, sizeof (LwSign)),
                      .strip.box = LW_NO_BOX,
                      .labels = g_ptr_array_new_with_free_func (lw_label_free) };
  LwVec pen = { corner.x + padding, corner.y + padding };
  if (columns > 0 && *brief->title)
    {
      width = lw_max (width, write_at (&legend, letter (brief, brief->title, LW_SERIF " Bold", 16),
                                       (LwVec){ pen.x, pen.y + 8 * zoom }, 0));
      pen.y += 22 * zoom;
    }
  if (columns > 0)
    width = lw_max (width, set_signs (&legend, brief, columns, &pen));
  if (columns > 0 && (brief->style == LW_STYLE_HEIGHT || brief->style == LW_STYLE_SLOPE)
      && brief->contents->lowest <= brief->contents->highest)
    {
      width = lw_max (width, NARROWEST_STRIP * zoom);
      set_strip (&legend, brief, ceil (width), &pen);
    }
  set_scale (&legend, brief, ceil (width), &pen);
  legend.box =
      (LwBox){ corner.x, corner.y, pen.x + ceil (width) + padding, ceil (pen.y) + padding };
  return g_memdup2 (&legend, sizeof legend);
}

static double
area_of (LwBox box)
{
  return lw_box_is_empty (box) ? 0 : (box.x1 - box.x0) * (box.y1 - box.y0);
}

static double
cost_of (const Brief *brief, const GPtrArray *names, LwBox box)
{
  LwBox ground = lw_box_around (lw_sheet_place (brief->sheet, (LwVec){ box.x0, box.y0 }),
                                lw_sheet_place (brief->sheet, (LwVec){ box.x1, box.y1 }), 0);
  double cost = area_of (box) * lw_contents_interest (brief->contents, ground);
  LW_FOR_EACH (const LwLabel, name, names)
    cost += NAME_COST * area_of (lw_box_clip (lw_box_zoom (name->box, brief->zoom), box));
  return cost;
}

typedef struct
{
  double cost;
  int columns;
  LwVec corner;
} Choice;

static void
try_shape (const Brief *brief, const GPtrArray *names, int columns, Choice *best)
{
  const LwSheet *sheet = brief->sheet;
  LwLegend *trial = set_out (brief, columns, (LwVec){ 0, 0 });
  LwVec size = { trial->box.x1, trial->box.y1 },
        page = lw_sheet_pixel (sheet, (LwVec){ sheet->box.x1, sheet->box.y0 });
  double margin = round (MARGIN * brief->zoom);
  LwVec room = { page.x - size.x - 2 * margin, page.y - size.y - 2 * margin };
  lw_legend_free (trial);
  if (room.x < 0 || room.y < 0 || size.x * size.y > MOST_SHARE * page.x * page.y)
    return;
  for (int row = STOPS; row >= 0; row--)
    for (int col = 0; col <= STOPS; col += row % STOPS ? STOPS : 1)
      {
        LwVec at = { round (margin + room.x * col / STOPS), round (margin + room.y * row / STOPS) };
        double cost = cost_of (brief, names, lw_box_around (at, lw_add (at, size), margin))
                      * (row % STOPS || col % STOPS ? OFF_CORNER_COST : 1);
        if (cost < 0.99 * best->cost)
          *best = (Choice){ cost, columns, at };
      }
}

LwLegend *
lw_legend_new (const LwPlan *plan, const LwSheet *sheet, LwMapStyle style, double zoom,
               const char *title, const GPtrArray *names)
{
  g_autoptr (LwContents) contents = lw_contents_new (plan, sheet, style);
  PangoContext *context = lw_lettering_context_new ();
  g_autofree char *start =
      g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), LONGEST_TITLE));
  g_autofree char *shown = g_strconcat (start, title[strlen (start)] ? "…" : "", NULL);
  Brief brief = { sheet, style, contents, context, shown, zoom };
  Choice best = { INFINITY };
  for (int columns = 1; columns <= MOST_COLUMNS; columns++)
    try_shape (&brief, names, columns, &best);
  if (isinf (best.cost))
    try_shape (&brief, names, 0, &best);
  LwLegend *legend = isinf (best.cost) ? NULL : set_out (&brief, best.columns, best.corner);
  g_object_unref (context);
  return legend;
}

void
lw_legend_free (LwLegend *legend)
{
  g_array_unref (legend->signs);
  g_ptr_array_unref (legend->labels);
  g_free (legend);
}

LwBox
lw_legend_box (const LwLegend *legend)
{
  return legend->box;
}

gboolean
lw_legend_has_signs (const LwLegend *legend)
{
  return legend->signs->len > 0 || !lw_box_is_empty (legend->strip.box);
}

const GPtrArray *
lw_legend_labels (const LwLegend *legend)
{
  return legend->labels;
}
