#include "agents/marks.h"

#define BLOCK_CELLS 16
/* How far a sample of the coarsest grid is felt, in cells of the plan. */
#define SAMPLE_REACH 10

struct LwMarks
{
  LwBox world;
  double side;
  int cols, rows;
  LwHash everywhere;
  LwHash *blocks;
};

LwMarks *
lw_marks_new (LwBox world, double plan_cell, LwHash everywhere)
{
  double side = plan_cell * BLOCK_CELLS;
  LwMarks marks = { world,      side, (int) (world.x1 / side) + 1, (int) (world.y1 / side) + 1,
                    everywhere, NULL };
  marks.blocks = g_new0 (LwHash, (gsize) marks.cols * marks.rows);
  return g_memdup2 (&marks, sizeof marks);
}

LwMarks *
lw_marks_copy (const LwMarks *marks)
{
  LwMarks *copy = g_memdup2 (marks, sizeof *marks);
  copy->blocks = g_memdup2 (marks->blocks, sizeof (LwHash) * marks->cols * marks->rows);
  return copy;
}

void
lw_marks_free (LwMarks *marks)
{
  if (marks)
    g_free (marks->blocks);
  g_free (marks);
}

static LwSpan
span_of (const LwMarks *marks, LwBox box)
{
  LwVec low = lw_box_nearest (marks->world, (LwVec){ box.x0, box.y0 }),
        high = lw_box_nearest (marks->world, (LwVec){ box.x1, box.y1 });
  return (LwSpan){ (int) (low.x / marks->side), (int) (low.y / marks->side),
                   (int) (high.x / marks->side), (int) (high.y / marks->side) };
}

void
lw_marks_add (LwMarks *marks, LwBox reach, LwHash hash)
{
  LwSpan span = span_of (marks, reach);
  LW_FOR_SPAN (span, col, row)
    marks->blocks[row * marks->cols + col] += hash;
}

void
lw_marks_chain (LwMarks *marks, LwBox reach, LwHash hash)
{
  LwSpan span = span_of (marks, reach);
  LW_FOR_SPAN (span, col, row)
    marks->blocks[row * marks->cols + col] = lw_hash (marks->blocks[row * marks->cols + col], hash);
}

void
lw_marks_add_grid (LwMarks *marks, const LwGrid *grid, LwHash name)
{
  LwSpan span = { 0, 0, grid->cols - 1, grid->rows - 1 };
  LW_FOR_SPAN (span, col, row)
    {
      union
      {
        float value;
        guint32 bits;
      } sample = { grid->v[lw_grid_index (grid, col, row)] };
      if (sample.value == 0)
        continue;
      LwVec at = lw_grid_position (grid, col, row);
      guint64 place = (guint32) (grid->row0 + row) * 65599U + (guint32) (grid->col0 + col);
      lw_marks_add (marks, lw_box_around (at, at, 0), lw_hash (name, place << 32 | sample.bits));
    }
}

LwHash
lw_marks_within (const LwMarks *marks, LwBox box)
{
  LwSpan span = span_of (marks, lw_box_grow (box, marks->side * SAMPLE_REACH / BLOCK_CELLS));
  LwHash hash = lw_hash_number (marks->everywhere, marks->side);
  LW_FOR_SPAN (span, col, row)
    hash = lw_hash (hash, marks->blocks[row * marks->cols + col]);
  return hash;
}
