#include "formats/arenas/shapes.h"
#include "formats/map/styles.h"
#include "layers/geometry/field.h"

#define FINENESS 4 /* samples of the relief along a cell */
#define MOST_CONTOURS 14

static void
paint_contours (cairo_t *cr, LwGrid *fine, double lowest, double highest)
{
  double interval = 1;
  while (highest - lowest > MOST_CONTOURS * interval)
    interval *= 2;
  g_autoptr (LwGrid) above = lw_grid_like (fine);
  for (int n = (int) lw_ceil (lowest / interval); n * interval < highest; n++)
    {
      LW_FOR_CELLS (fine, i)
        above->v[i] = fine->v[i] - (float) (n * interval);
      g_autoptr (GPtrArray) contours = lw_field_outlines (above);
      LW_FOR_EACH (const LwLine, contour, contours)
        {
          g_autoptr (LwLine) plain = lw_line_simplify (contour, 0.02);
          for (guint i = 0; i < plain->len; i++)
            cairo_line_to (cr, lw_points (plain)[i].x, lw_points (plain)[i].y);
          cairo_close_path (cr);
          cairo_new_sub_path (cr);
        }
    }
  lw_arena_ink (cr, 0x5d4a22, 0.2);
  cairo_set_line_width (cr, 0.07);
  cairo_stroke (cr);
}

static void
paint_relief (cairo_t *cr, const LwArenaGround *ground)
{
  double lowest = 0, highest = 0;
  lw_tinted_heights (ground, &lowest, &highest);
  g_autoptr (LwGrid) heights =
      lw_grid_new ((LwBox){ 0, 0, LW_ARENA_SIDE - 1, LW_ARENA_SIDE - 1 }, 1);
  for (int i = 0; i < LW_ARENA_CELLS; i++)
    heights->v[lw_grid_index (heights, i % LW_ARENA_SIDE, i / LW_ARENA_SIDE)] = ground->heights[i];

  /* It reaches a sample past the edge, where the contours are closed out of sight. */
  g_autoptr (LwGrid) fine = lw_grid_new (
      lw_box_grow ((LwBox){ 0, 0, LW_ARENA_SIDE, LW_ARENA_SIDE }, 1.0 / FINENESS), 1.0 / FINENESS);
  g_autofree guint32 *pixels = g_new (guint32, lw_grid_count (fine));
  LW_FOR_CELLS (fine, i)
    {
      LwVec slope, at = lw_sub (lw_grid_position_of (fine, i), (LwVec){ 0.5, 0.5 });
      fine->v[i] = (float) lw_grid_smooth_at (heights, at, &slope);
      double facing = 2.2 * (slope.x + slope.y) / lw_cell_size (ground);
      LwColour tint = lw_blend (lw_rgb (LW_LOW_INK), lw_rgb (LW_HIGH_INK),
                                lw_clamp ((fine->v[i] - lowest) / (highest - lowest), 0, 1));
      double sun = facing / (1 + fabs (facing));
      pixels[i] = lw_pack (lw_in_sun (tint, 1 + (sun > 0 ? 0.4 : 0.7) * sun, 1));
    }
  cairo_surface_t *relief = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_RGB24, fine->cols, fine->rows, 4 * fine->cols);
  cairo_save (cr);
  cairo_scale (cr, fine->cell, fine->cell);
  cairo_set_source_surface (cr, relief, fine->col0 - 0.5, fine->row0 - 0.5);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_paint (cr);
  cairo_restore (cr);
  cairo_surface_finish (relief);
  cairo_surface_destroy (relief);
  paint_contours (cr, fine, lowest, highest);
}

/* Cells outside take after those within, so that a lake runs up to the outline. */
static void
spread_outward (guint8 cells[LW_ARENA_CELLS])
{
  for (int round = 0; round < 3; round++)
    {
      guint8 before[LW_ARENA_CELLS];
      memcpy (before, cells, sizeof before);
      for (int i = 0; i < LW_ARENA_CELLS; i++)
        {
          int col = i % LW_ARENA_SIDE, row = i / LW_ARENA_SIDE, last = LW_ARENA_SIDE - 1;
          int beside[] = { i - (col > 0), i + (col < last), i - (row > 0) * LW_ARENA_SIDE,
                           i + (row < last) * LW_ARENA_SIDE };
          for (int k = 0; k < 4 && cells[i] == LW_CELL_OUTSIDE; k++)
            cells[i] = before[beside[k]];
        }
    }
}

static void
trace_kind (cairo_t *cr, const guint8 cells[LW_ARENA_CELLS], guint kinds)
{
  guint8 chosen[LW_ARENA_CELLS];
  for (int i = 0; i < LW_ARENA_CELLS; i++)
    chosen[i] = kinds >> cells[i] & 1;
  lw_trace_cells (cr, chosen);
}

static void
fill_and_edge (cairo_t *cr, guint32 fill, double alpha, guint32 edge)
{
  lw_arena_ink (cr, fill, alpha);
  cairo_fill_preserve (cr);
  lw_arena_ink (cr, edge, 0.75);
  cairo_set_line_width (cr, 0.11);
  cairo_stroke_preserve (cr);
}

static void
paint_obstacles (cairo_t *cr, const LwArenaGround *ground)
{
  guint8 cells[LW_ARENA_CELLS];
  memcpy (cells, ground->cells, sizeof cells);
  spread_outward (cells);

  /* Each lies over the one before, so that no sliver of open ground shows between two. */
  cairo_save (cr);
  trace_kind (cr, cells, 1 << LW_CELL_STEEP | 1 << LW_CELL_TAKEN | 1 << LW_CELL_WATER);
  fill_and_edge (cr, LW_STEEP_INK, 0.55, LW_HATCH_INK);
  cairo_clip (cr);
  lw_paint_hatching (cr, (LwBox){ 0, 0, LW_ARENA_SIDE, LW_ARENA_SIDE });
  cairo_restore (cr);

  trace_kind (cr, cells, 1 << LW_CELL_TAKEN);
  fill_and_edge (cr, LW_TAKEN_INK, 1, LW_HATCH_INK);
  cairo_new_path (cr);

  cairo_save (cr);
  trace_kind (cr, cells, 1 << LW_CELL_WATER);
  fill_and_edge (cr, LW_WATER_INK, 1, 0x2c6283);
  cairo_clip_preserve (cr);
  lw_arena_ink (cr, LW_SHALLOWS_INK, 0.2);
  for (int band = 3; band > 0; band--)
    {
      cairo_set_line_width (cr, 0.3 * band * band);
      cairo_stroke_preserve (cr);
    }
  cairo_new_path (cr);
  cairo_restore (cr);
}

LwBox
lw_picture_extent (const LwArenaGround *ground)
{
  LwBox box = LW_NO_BOX;
  for (int cell = 0; cell < LW_ARENA_CELLS; cell++)
    if (ground->cells[cell] != LW_CELL_OUTSIDE)
      box = lw_box_include (box, lw_add (lw_cell_spot (cell), (LwVec){ 0.5, 0.5 }));
  return lw_box_grow (box, 1.5);
}

void
lw_paint_arena_ground (cairo_t *cr, const LwArenaGround *ground)
{
  LwBox extent = lw_picture_extent (ground);
  if (lw_box_is_empty (extent))
    return;
  cairo_save (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_new_path (cr);
  cairo_rectangle (cr, extent.x0, extent.y0, extent.x1 - extent.x0, extent.y1 - extent.y0);
  cairo_clip (cr);
  /* One mask at the end costs less than a clip on every mark. */
  cairo_push_group (cr);
  paint_relief (cr, ground);
  paint_obstacles (cr, ground);
  cairo_pop_group_to_source (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  lw_trace_metres (cr, ground, ground->feature->points);
  cairo_close_path (cr);
  cairo_fill_preserve (cr);
  lw_arena_ink (cr, LW_VOID_INK, 0.8);
  cairo_set_line_width (cr, 0.16);
  cairo_stroke (cr);
  cairo_restore (cr);
}
