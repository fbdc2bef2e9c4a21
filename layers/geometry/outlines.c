/* Marching squares: follows each edge of a field's positive part, keeping that part on the left. */
#include "layers/geometry/field.h"

/* A square's corners, anticlockwise. Side k runs from corner k to corner k + 1. */
static const int corner_col[4] = { 0, 1, 1, 0 }, corner_row[4] = { 0, 0, 1, 1 };
static const int across_col[4] = { 0, 1, 0, -1 }, across_row[4] = { -1, 0, 1, 0 };

static float
corner (const LwGrid *field, int col, int row, int k)
{
  col += corner_col[k % 4];
  row += corner_row[k % 4];
  gboolean inside = col >= 0 && row >= 0 && col < field->cols && row < field->rows;
  return inside ? field->v[lw_grid_index (field, col, row)] : -INFINITY;
}

static LwVec
crossing (const LwGrid *field, int col, int row, int side)
{
  double from = corner (field, col, row, side), to = corner (field, col, row, side + 1);
  int next = (side + 1) % 4;
  /* Never quite on a sample, where two outlines could touch. */
  return lw_between (lw_grid_position (field, col + corner_col[side], row + corner_row[side]),
                     lw_grid_position (field, col + corner_col[next], row + corner_row[next]),
                     lw_clamp (from / (from - to), 0.01, 0.99));
}

/* Starts by entering a square through its south side, and marks each such entry as seen. */
static LwLine *
follow (const LwGrid *field, int col, int row, guint8 *seen)
{
  LwLine *outline = lw_line_new ();
  int side = 0;
  while (side != 0 || !seen[lw_grid_index (field, col, row)])
    {
      if (side == 0)
        seen[lw_grid_index (field, col, row)] = TRUE;
      lw_line_add (outline, crossing (field, col, row, side));
      do
        side = (side + 1) % 4;
      while (corner (field, col, row, side + 1) <= 0);
      col += across_col[side];
      row += across_row[side];
      side = (side + 2) % 4;
    }
  return outline;
}

GPtrArray *
lw_field_outlines (const LwGrid *field)
{
  GPtrArray *outlines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree guint8 *seen = g_new0 (guint8, lw_grid_count (field));
  LwSpan span = { 0, 0, field->cols - 1, field->rows - 1 };
  LW_FOR_SPAN (span, col, row)
    if (!seen[lw_grid_index (field, col, row)] && corner (field, col, row, 0) > 0
        && corner (field, col, row, 1) <= 0)
      g_ptr_array_add (outlines, follow (field, col, row, seen));
  return outlines;
}
