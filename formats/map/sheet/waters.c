#include "formats/map/sheet/waters.h"

#include "layers/geometry/field.h"

#define BLOCK 128      /* samples */
#define SOUNDINGS 1024 /* along the longer side, at most: depths are smoother than shores */
#define SHORE_PARTS 40 /* of a sample, in which the distance from a shore is kept */
#define SURF 5.0       /* metres */
#define SURF_LINES 4
#define TINT_STEP (3.5 / 255) /* between one band of depth and the next */
#define SHORE_TOLERANCE 0.06  /* pixels */
#define BAND_TOLERANCE 0.3

enum
{
  SEA,
  FRESH,
  KINDS
};

/* The window reaches past the page, so that outlines close out of sight. The grids count its
 * samples, and not metres. */
typedef struct
{
  const LwTask *task;
  LwWindow window;
  int border, stride, row;
  gint8 *shores[KINDS]; /* positive in the water */
  LwGrid *depths[KINDS];
} Soundings;

static void
sound (const Soundings *soundings, const LwTile *tile, gsize i, int col, int row)
{
  double reach = lw_min (3 * lw_window_spacing (&tile->window), LW_BANK_REACH);
  double bank = tile->bank[i], depth = tile->water[i] - tile->height[i];
  gboolean river = isfinite (tile->breadth[i]);
  int kind = tile->water[i] > LW_SEA_LEVEL_PLAY ? FRESH : SEA;
  if (isnan (depth) || (tile->guard[i] > 0 && depth < 0))
    return;
  double inside = river ? -lw_max (bank, reach / 6) : -bank;
  soundings->shores[kind][lw_window_index (&soundings->window, col, row)] =
      (gint8) round (3 * SHORE_PARTS * lw_clamp (inside / reach, -1, 1));
  if (col % soundings->stride == 0 && row % soundings->stride == 0 && !(river && kind == FRESH))
    soundings->depths[kind]->v[lw_grid_index (soundings->depths[kind], col / soundings->stride,
                                              row / soundings->stride)] = (float) lw_max (depth, 0);
}

static void
sound_block (int index, gpointer data)
{
  const Soundings *soundings = data;
  LwWindow window = lw_window_rows (soundings->window, soundings->row, BLOCK);
  window.col0 += index * BLOCK;
  window.cols = MIN (BLOCK, window.cols - index * BLOCK);
  g_autoptr (LwTile) tile = lw_plan_tile (soundings->task->plan, window);
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    sound (soundings, tile, lw_window_index (&window, col, row), index * BLOCK + col,
           soundings->row + row);
}

/* A new array of outlines in metres, round where the grid is above `level`. */
static GPtrArray *
outlines_above (const Soundings *soundings, const LwGrid *grid, double level, double tolerance)
{
  g_autoptr (LwGrid) field = level > 0 ? lw_grid_copy (grid) : NULL;
  if (field)
    LW_FOR_CELLS (field, i)
      field->v[i] -= (float) level;
  GPtrArray *outlines = lw_field_outlines (field ? field : grid);
  LwVec origin = lw_window_position (&soundings->window, 0, 0), step = soundings->window.step;
  for (guint n = 0; n < outlines->len; n++)
    {
      g_autoptr (LwLine) traced = outlines->pdata[n];
      LwLine *outline = outlines->pdata[n] = lw_line_simplify (traced, tolerance);
      for (LwVec *p = lw_points (outline); p < lw_points (outline) + outline->len; p++)
        *p = (LwVec){ origin.x + p->x * step.x, origin.y + p->y * step.y };
    }
  return outlines;
}

static void
trace (const LwCanvas *canvas, const GPtrArray *outlines)
{
  LW_FOR_EACH (const LwLine, outline, outlines)
    if (outline->len > 2)
      lw_canvas_outline (canvas, lw_points (outline), outline->len);
}

static void
stroke (const LwCanvas *canvas, const GPtrArray *outlines, guint32 colour, double alpha,
        double width)
{
  trace (canvas, outlines);
  lw_canvas_ink (canvas, lw_rgb (colour), alpha);
  cairo_set_line_width (canvas->cr, width);
  lw_canvas_stroke (canvas);
}

static LwColour
tint (const Soundings *soundings, int kind, double depth)
{
  return lw_water_colour (soundings->task->export->style, (LwWater){ depth, kind == SEA ? 0 : 10 },
                          1);
}

/* The depth at which the tint has visibly changed, or else the greatest. */
static double
band_end (const Soundings *soundings, int kind, double from, double deepest)
{
  LwColour start = tint (soundings, kind, from);
  gboolean pale =
      soundings->task->export->style == LW_STYLE_TOPOGRAPHIC; /* where steps show most */
  double depth = from, change = 0;
  while (depth < deepest && change < (pale ? 0.4 : 1) * TINT_STEP)
    {
      depth += 0.02 + 0.01 * depth;
      LwColour end = tint (soundings, kind, depth);
      change = (fabs (end.r - start.r) + fabs (end.g - start.g) + fabs (end.b - start.b)) / 3;
    }
  return depth;
}

static void
draw_depths (const Soundings *soundings, const LwCanvas *canvas, int kind)
{
  const LwGrid *depths = soundings->depths[kind];
  double deepest = lw_grid_highest (depths), from = band_end (soundings, kind, 0, deepest);
  while (from < deepest && !lw_job_cancelled (soundings->task->job))
    {
      /* Its end does not depend on what this tile holds, so its tint is its neighbours' too. */
      double to = band_end (soundings, kind, from, lw_max (deepest, 1000));
      g_autoptr (GPtrArray) band = outlines_above (soundings, depths, from, BAND_TOLERANCE);
      trace (canvas, band);
      lw_canvas_ink (canvas, tint (soundings, kind, (from + to) / 2), 1);
      lw_canvas_fill (canvas);
      from = to;
    }
  gboolean contours = kind == SEA && soundings->task->export->style == LW_STYLE_TOPOGRAPHIC;
  for (int depth = LW_SOUNDING_INTERVAL; contours && depth < deepest; depth += LW_SOUNDING_INTERVAL)
    {
      g_autoptr (GPtrArray) contour = outlines_above (soundings, depths, depth, BAND_TOLERANCE);
      stroke (canvas, contour, LW_SHORE_COLOUR, 0.22, 0.7 * canvas->spacing);
    }
}

static GPtrArray *
find_shores (const Soundings *soundings, int kind)
{
  g_autoptr (LwGrid) field =
      lw_grid_new ((LwBox){ 0, 0, soundings->window.cols - 1, soundings->window.rows - 1 }, 1);
  LW_FOR_CELLS (field, i)
    field->v[i] = soundings->shores[kind][i];
  return outlines_above (soundings, field, 0, SHORE_TOLERANCE);
}

static void
draw_still_water (const Soundings *soundings, const LwCanvas *canvas, int kind)
{
  g_autoptr (GPtrArray) shores = find_shores (soundings, kind);
  if (shores->len == 0)
    return;
  trace (canvas, shores);
  lw_canvas_ink (canvas, tint (soundings, kind, 0), 1);
  lw_canvas_fill_preserve (canvas);
  lw_canvas_clip (canvas);
  draw_depths (soundings, canvas, kind);
  double surf = lw_min (SURF, (soundings->border - 1)
                                  * lw_min (soundings->window.step.x, soundings->window.step.y));
  for (int n = 1; n <= SURF_LINES && kind == SEA && canvas->natural; n++)
    stroke (canvas, shores, LW_SURF_COLOUR, 0.12, 2 * surf * n / SURF_LINES);
  if (soundings->task->export->style == LW_STYLE_TOPOGRAPHIC)
    stroke (canvas, shores, LW_SHORE_COLOUR, 1, 2 * LW_SHORE_LINE * canvas->spacing);
  lw_canvas_unclip (canvas);
}

/* Clear of the shore's own line. */
static gboolean
is_afloat (LwVec at, gconstpointer data)
{
  const Soundings *soundings = data;
  LwSpan span = lw_window_span (&soundings->window, lw_box_around (at, at, 0));
  gsize i = lw_window_index (&soundings->window, span.col0, span.row0);
  return span.col1 >= 0
         && MAX (soundings->shores[SEA][i], soundings->shores[FRESH][i]) > 2 * SHORE_PARTS;
}

gboolean
lw_draw_waters (const LwTask *task, const LwCanvas *canvas, GError **error)
{
  int stride = (MAX (task->window.cols, task->window.rows) - 2) / SOUNDINGS + 1;
  int border = 2 * stride + (int) lw_clamp (SURF / canvas->spacing + 1, 2, BLOCK / 2.0);
  Soundings soundings = { task, lw_window_grow (task->window, border), border, stride };
  const LwWindow *window = &soundings.window;
  LwBox coarse = { 0, 0, (window->cols - 1) - (window->cols - 1) % stride,
                   (window->rows - 1) - (window->rows - 1) % stride };
  for (int kind = 0; kind < KINDS; kind++)
    {
      soundings.shores[kind] =
          memset (g_malloc (lw_window_count (window)), -3 * SHORE_PARTS, lw_window_count (window));
      soundings.depths[kind] = lw_grid_new (coarse, stride);
    }
  gboolean going = TRUE;
  for (; soundings.row < window->rows && going; soundings.row += BLOCK)
    {
      lw_job_for (task->job, (window->cols + BLOCK - 1) / BLOCK, sound_block, &soundings);
      going = lw_task_progress (task, 0.6 * soundings.row / window->rows, error);
    }
  lw_draw_river_edges (canvas, task->export->style);
  for (int kind = 0; kind < KINDS && going; kind++)
    {
      draw_still_water (&soundings, canvas, kind);
      going = lw_task_progress (task, kind == SEA ? 0.9 : 1, error);
    }
  lw_draw_river_middles (canvas, task->export->style, is_afloat, &soundings);
  for (int kind = 0; kind < KINDS; kind++)
    {
      g_free (soundings.shores[kind]);
      lw_grid_free (soundings.depths[kind]);
    }
  return going;
}
