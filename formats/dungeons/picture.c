/* A dungeon as a PNG: its plan, between a title and a legend. The sheet is laid out in units of its
 * own, scaled to the size asked for, and painted in pieces as it is written. */
#include "formats/dungeons/legend.h"
#include "formats/dungeons/look.h"
#include "formats/dungeons/paint.h"
#include "formats/dungeons/writers.h"
#include "formats/export/writers.h"
#include "formats/map/labels/lettering.h"

#define PLAN 4096.0 /* units along the plan's longer side */
#define NARROWEST 2800.0
#define MARGIN 110.0
#define TITLE 140.0
#define TEXT 54.0
#define SIGN 86.0
#define ROW 124.0
#define GAP 70.0

#define PAPER 0x1b1a20
#define INK 0xe9e2d2
#define FAINT_INK 0xa9a397
#define FLOOR 0xd4c9b2

typedef struct
{
  LwLettering *lettering;
  LwVec at; /* the middle of its left end */
  guint32 colour;
} Text;

typedef struct
{
  const LwDungeon *dungeon;
  GArray *signs, *places; /* LwDungeonSign, and the LwVec of its top left corner */
  GArray *texts;
  gboolean has_stages;
  LwVec size, plan; /* the plan's top left corner */
  double tile;
  double scale; /* pixels to a unit */
  LwVec shift;  /* pixels */
} Sheet;

static void
clear_text (gpointer text)
{
  lw_lettering_unref (((Text *) text)->lettering);
}

/* A text that is too wide is set smaller. */
static Text *
add_text (Sheet *sheet, PangoContext *context, const char *words, LwTypeface face, guint32 colour)
{
  Text text = { lw_lettering_new (context, words, &face, FALSE), .colour = colour };
  double room = sheet->size.x - 2 * MARGIN;
  if (text.lettering->width > room)
    {
      face.size *= room / text.lettering->width;
      lw_lettering_unref (text.lettering);
      text.lettering = lw_lettering_new (context, words, &face, FALSE);
    }
  g_array_append_val (sheet->texts, text);
  return &g_array_index (sheet->texts, Text, sheet->texts->len - 1);
}

static void
lay_out (Sheet *sheet)
{
  const LwDungeon *dungeon = sheet->dungeon;
  const LwTypeface plain = { LW_SANS, TEXT };
  PangoContext *context = lw_lettering_context_new ();
  g_autofree char *summary = lw_dungeon_summary (dungeon);
  LwVec plan = sheet->size;
  sheet->size.x = lw_max (plan.x, NARROWEST) + 2 * MARGIN;
  add_text (sheet, context, lw_feature_title (dungeon->feature),
            (LwTypeface){ LW_SERIF " Bold", TITLE }, INK)
      ->at = (LwVec){ MARGIN, MARGIN + 0.35 * TITLE };
  add_text (sheet, context, summary, plain, FAINT_INK)->at =
      (LwVec){ MARGIN, MARGIN + TITLE + 0.6 * TEXT };
  sheet->plan = (LwVec){ (sheet->size.x - plan.x) / 2, MARGIN + TITLE + ROW };

  LwVec pen = { MARGIN, sheet->plan.y + plan.y + MARGIN / 2 };
  for (guint n = 0; n < sheet->signs->len; n++)
    {
      const LwDungeonSign *sign = &g_array_index (sheet->signs, LwDungeonSign, n);
      Text *text = add_text (sheet, context, sign->label, plain, INK);
      double indent = MAX (sign->count, 1) * SIGN + TEXT / 2,
             width = indent + text->lettering->width;
      if (pen.x > MARGIN && (sign->starts_row || pen.x + width > sheet->size.x - MARGIN))
        pen = (LwVec){ MARGIN, pen.y + ROW };
      g_array_append_val (sheet->places, pen);
      text->at = (LwVec){ pen.x + indent, pen.y + SIGN / 2 };
      pen.x += width + GAP;
    }
  sheet->size.y = pen.y + SIGN + 0.75 * MARGIN;
  g_object_unref (context);
}

/* Sizes that the textures are made at, so that the plan is sharp. */
static int
usual_tile_pixels (const LwDungeon *dungeon)
{
  int tiles = MAX (dungeon->columns, dungeon->rows);
  return tiles <= 24 ? 64 : tiles <= 40 ? 48 : tiles <= 80 ? 32 : tiles <= 128 ? 24 : 16;
}

/* Returns the picture's pixels. */
static LwWindow
fit (Sheet *sheet, const LwExport *export)
{
  LwVec size = sheet->size;
  sheet->scale = export->rows   ? lw_min (export->size / size.x, export->rows / size.y)
                 : export->size ? export->size / lw_max (size.x, size.y)
                                : usual_tile_pixels (sheet->dungeon) / sheet->tile;
  LwWindow window = {
    .cols = export->rows ? export->size : MAX (lw_floor (size.x * sheet->scale + 0.5), 1),
    .rows = export->rows ? export->rows : MAX (lw_floor (size.y * sheet->scale + 0.5), 1)
  };
  /* The plan begins on a whole pixel. */
  LwVec plan = lw_scale (sheet->plan, sheet->scale);
  sheet->shift =
      (LwVec){ floor (plan.x + (window.cols - size.x * sheet->scale) / 2 + 0.5) - plan.x,
               floor (plan.y + (window.rows - size.y * sheet->scale) / 2 + 0.5) - plan.y };
  return window;
}

static void
set_colour (cairo_t *cr, guint32 colour)
{
  cairo_set_source_rgb (cr, (colour >> 16 & 255) / 255.0, (colour >> 8 & 255) / 255.0,
                        (colour & 255) / 255.0);
}

static void
paint_text (cairo_t *cr, const Text *text)
{
  for (guint n = 0; n < text->lettering->letters->len; n++)
    {
      const LwLetter *letter = lw_lettering_letter (text->lettering, n);
      cairo_save (cr);
      cairo_translate (cr, text->at.x + text->lettering->width / 2 + letter->at.x,
                       text->at.y + letter->at.y);
      cairo_append_path (cr, letter->shape);
      cairo_restore (cr);
    }
  set_colour (cr, text->colour);
  cairo_fill (cr);
}

static void
paint_sample_tile (cairo_t *cr, LwTileType tile)
{
  const int side = LW_LARGEST_TILE / 2;
  g_autoptr (LwTextures) textures = lw_textures_get (side, FALSE);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, side, side);
  LwTileLook look = { .type = tile,
                      .built = LW_ALL_AROUND,
                      .water = tile == LW_TILE_WATER ? LW_ALL_AROUND : 0 };
  lw_look_paint (&look, textures, (guint32 *) cairo_image_surface_get_data (image), side);
  cairo_surface_mark_dirty (image);
  cairo_scale (cr, 1.0 / side, 1.0 / side);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_paint (cr);
  cairo_surface_destroy (image);
}

static void
paint_sign (cairo_t *cr, const LwDungeonSign *sign, LwVec at)
{
  cairo_save (cr);
  cairo_translate (cr, at.x, at.y);
  cairo_scale (cr, SIGN, SIGN);
  set_colour (cr, sign->stage < 0 ? FLOOR
                                  : lw_blend (FLOOR, lw_stage_colour (sign->stage), LW_STAGE_WASH));
  cairo_rectangle (cr, -0.06, -0.06, MAX (sign->count, 1) + 0.12, 1.12);
  cairo_fill (cr);
  for (int n = 0; n < sign->count; n++)
    {
      LwProp prop = sign->props[n];
      prop.at = (LwSquare){ n, 0 };
      lw_paint_prop (cr, &prop);
    }
  if (sign->tile != LW_TILE_SOLID)
    paint_sample_tile (cr, sign->tile);
  cairo_restore (cr);
}

static void
paint_sheet (cairo_t *cr, const Sheet *sheet)
{
  LwBox clip;
  set_colour (cr, PAPER);
  cairo_paint (cr);
  cairo_translate (cr, sheet->shift.x, sheet->shift.y);
  cairo_scale (cr, sheet->scale, sheet->scale);
  cairo_clip_extents (cr, &clip.x0, &clip.y0, &clip.x1, &clip.y1);
  clip = lw_box_grow (clip, TITLE);
  for (guint n = 0; n < sheet->texts->len; n++)
    {
      const Text *text = &g_array_index (sheet->texts, Text, n);
      if (lw_boxes_touch (clip, (LwBox){ text->at.x, text->at.y,
                                         text->at.x + text->lettering->width, text->at.y }))
        paint_text (cr, text);
    }
  for (guint n = 0; n < sheet->places->len; n++)
    {
      LwVec at = g_array_index (sheet->places, LwVec, n);
      if (lw_boxes_touch (clip, (LwBox){ at.x, at.y, at.x + LW_HARDEST_LEVEL * SIGN, at.y }))
        paint_sign (cr, &g_array_index (sheet->signs, LwDungeonSign, n), at);
    }
  cairo_translate (cr, sheet->plan.x, sheet->plan.y);
  cairo_scale (cr, sheet->tile, sheet->tile);
  lw_paint_dungeon_tiles (cr, sheet->dungeon);
  if (sheet->has_stages)
    lw_paint_dungeon_stages (cr, sheet->dungeon);
  lw_paint_dungeon_props (cr, sheet->dungeon);
}

static void
sample_sheet (const LwTask *task, LwWindow window, void *values)
{
  cairo_surface_t *surface = cairo_image_surface_create_for_data (
      values, CAIRO_FORMAT_RGB24, window.cols, window.rows, window.cols * 4);
  cairo_t *cr = cairo_create (surface);
  cairo_translate (cr, -window.col0, window.row0 + window.rows - task->window.rows);
  paint_sheet (cr, task->data);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

gboolean
lw_write_dungeon_png (LwTask *task, GError **error)
{
  const LwDungeon *dungeon = task->data;
  g_autoptr (GArray) signs = lw_dungeon_signs (dungeon);
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (LwVec));
  g_autoptr (GArray) texts = g_array_new (FALSE, FALSE, sizeof (Text));
  g_array_set_clear_func (texts, clear_text);
  Sheet sheet = { dungeon,
                  signs,
                  places,
                  texts,
                  lw_dungeon_find_prop (dungeon, LW_PROP_GATE) != NULL,
                  .tile = PLAN / MAX (dungeon->columns, dungeon->rows) };
  sheet.size = lw_scale ((LwVec){ dungeon->columns, dungeon->rows }, sheet.tile);
  if (!task->export->no_legend)
    lay_out (&sheet);
  LwTask picture = *task;
  picture.window = fit (&sheet, task->export);
  picture.sample = sample_sheet;
  picture.data = &sheet;
  return lw_write_rgb_png (&picture, error);
}
