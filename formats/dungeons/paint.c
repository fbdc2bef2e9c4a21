/* The tiles within the clip are put together as one image, at a whole number of pixels each, and
 * that is scaled. So there are no seams at any zoom. */
#include "formats/dungeons/paint.h"

#include "formats/dungeons/look.h"

guint32
lw_stage_colour (int stage)
{
  /* Washed over the floor, any two differ by a CIE76 distance of 13, and the first five by 20, with
   * normal sight and with each dichromacy as Machado, Oliveira and Fernandes simulate it. */
  static const guint32 colours[LW_MOST_GATES + 1] = { 0x0ab29b, 0xffa100, 0x3d4cff,
                                                      0xc5001c, 0xd5d476, 0x4d0098,
                                                      0xe57ef4, 0x5b7e00, 0xd1faff };
  return colours[CLAMP (stage, 0, LW_MOST_GATES)];
}

double
lw_paint_tile_pixels (cairo_t *cr)
{
  LwVec unit = { 1, 0 }, density = { 1, 1 };
  cairo_user_to_device_distance (cr, &unit.x, &unit.y);
  cairo_surface_get_device_scale (cairo_get_group_target (cr), &density.x, &density.y);
  return lw_length (unit) * density.x;
}

/* A smooth zoom passes through only a few sizes, whose textures are remembered. */
static int
side_for (double pixels)
{
  static const int sides[] = { 2, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96 };
  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    if (pixels < sides[i] * 1.001)
      return sides[i];
  return LW_LARGEST_TILE;
}

/* Rock takes the stage of the floor beside it, since a cave's floor reaches into its corners. */
static guint32
wash_at (const LwDungeon *dungeon, LwSquare at)
{
  static const LwSquare steps[] = { { 0, 0 }, { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } };
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      LwSquare next = { at.x + steps[i].x, at.y + steps[i].y };
      if (lw_dungeon_tile (dungeon, next) == LW_TILE_SOLID)
        continue;
      int stage = dungeon->stages[lw_dungeon_index (dungeon, next)];
      return stage == LW_NO_STAGE
                 ? 0
                 : lw_blend (0, 0xff000000 | lw_stage_colour (stage), LW_STAGE_WASH);
    }
  return 0;
}

static cairo_surface_t *
put_together (const LwDungeon *dungeon, LwRect rect, int side, gboolean is_wash)
{
  cairo_surface_t *image = cairo_image_surface_create (
      is_wash ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, rect.width * side, rect.height * side);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (image);
  gsize stride = cairo_image_surface_get_stride (image) / sizeof *pixels;
  g_autoptr (LwTextures) textures = lw_textures_get (side, FALSE);
  g_autofree guint8 *built = lw_dungeon_find_built (dungeon);
  for (int y = 0; pixels && y < rect.height; y++)
    for (int x = 0; x < rect.width; x++)
      {
        LwSquare at = { rect.x + x, rect.y + y };
        guint32 wash = is_wash ? wash_at (dungeon, at) : 0;
        if (is_wash && !wash)
          continue;
        LwTileLook look = lw_look_at (dungeon, built, at);
        guint32 *corner = pixels + (y * stride + x) * side;
        if (is_wash)
          lw_look_wash (&look, textures, wash, corner, stride);
        else
          lw_look_paint (&look, textures, corner, stride);
      }
  cairo_surface_mark_dirty (image);
  return image;
}

static void
paint (cairo_t *cr, const LwDungeon *dungeon, gboolean is_wash)
{
  double pixels = lw_paint_tile_pixels (cr);
  int side = side_for (pixels);
  LwBox clip;
  cairo_clip_extents (cr, &clip.x0, &clip.y0, &clip.x1, &clip.y1);
  /* Scaling looks a pixel past the clip. */
  LwBox box = lw_box_clip (lw_box_grow (clip, 1.0 / side),
                           (LwBox){ 0, 0, dungeon->columns, dungeon->rows });
  if (!(box.x0 < box.x1 && box.y0 < box.y1))
    return;
  LwRect rect = { lw_floor (box.x0), lw_floor (box.y0), lw_ceil (box.x1) - lw_floor (box.x0),
                  lw_ceil (box.y1) - lw_floor (box.y0) };
  cairo_surface_t *image = put_together (dungeon, rect, side, is_wash);
  cairo_save (cr);
  cairo_set_antialias (cr, CAIRO_ANTIALIAS_NONE);
  cairo_new_path (cr);
  cairo_rectangle (cr, rect.x, rect.y, rect.width, rect.height);
  cairo_translate (cr, rect.x, rect.y);
  cairo_scale (cr, 1.0 / side, 1.0 / side);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_pattern_set_filter (cairo_get_source (cr), fabs (pixels - side) < 1e-6
                                                       ? CAIRO_FILTER_NEAREST
                                                       : CAIRO_FILTER_BILINEAR);
  cairo_fill (cr);
  cairo_restore (cr);
  cairo_surface_destroy (image);
}

void
lw_paint_dungeon_tiles (cairo_t *cr, const LwDungeon *dungeon)
{
  paint (cr, dungeon, FALSE);
}

void
lw_paint_dungeon_stages (cairo_t *cr, const LwDungeon *dungeon)
{
  paint (cr, dungeon, TRUE);
}
