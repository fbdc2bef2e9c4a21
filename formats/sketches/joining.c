/* Surveys cut a road or a shore wherever anything about it changes. A designer wants it whole. */
#include "formats/sketches/drawing.h"

/* End 2n is the start of figure n, and 2n + 1 its finish. */
#define ALONE G_MAXUINT

static char *
key_of (const LwFigure *figure, guint end)
{
  LwVec at = end % 2 ? lw_line_last (figure->line) : lw_points (figure->line)[0];
  return g_strdup_printf ("%a %a %s %s %s", at.x + 0.0, at.y + 0.0, figure->meaning.kind->name,
                          figure->meaning.choice ? figure->meaning.choice : "",
                          figure->name && figure->meaning.kind != &lw_kind_coast ? figure->name
                                                                                 : "");
}

/* A new array: for each end, the one that it meets. */
static guint *
pair_ends (const GPtrArray *figures)
{
  guint *partners = g_new0 (guint, 2 * (gsize) figures->len);
  g_autoptr (GHashTable) firsts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint end = 0; end < 2 * figures->len; end++)
    {
      const LwFigure *figure = figures->pdata[end / 2];
      partners[end] = ALONE;
      if (figure->closed || figure->line->len < 2 || !figure->meaning.kind)
        continue;
      char *key = key_of (figure, end);
      gpointer found = NULL;
      gboolean met = g_hash_table_lookup_extended (firsts, key, NULL, &found);
      guint first = met ? GPOINTER_TO_UINT (found) : end;
      if (met && first != ALONE && partners[first] == ALONE)
        {
          partners[first] = end;
          partners[end] = first;
        }
      else if (met && first != ALONE) /* a fork */
        {
          partners[partners[first]] = ALONE;
          partners[first] = ALONE;
          first = ALONE;
        }
      g_hash_table_insert (firsts, key, GUINT_TO_POINTER (first));
    }
  return partners;
}

/* Adds the pieces that follow on from an end of the figure, and empties them. */
static void
extend (const GPtrArray *figures, const guint *partners, guint from)
{
  LwFigure *whole = figures->pdata[from / 2];
  for (guint end = partners[from]; end != ALONE; end = partners[end ^ 1])
    {
      LwFigure *piece = figures->pdata[end / 2];
      if (piece == whole)
        {
          whole->closed = whole->line->len > 3;
          g_array_set_size (whole->line, whole->line->len - whole->closed);
          return;
        }
      if (piece->line->len == 0)
        return;
      if (end % 2)
        lw_line_reverse (piece->line);
      g_array_append_vals (whole->line, lw_points (piece->line) + 1, piece->line->len - 1);
      g_array_set_size (piece->line, 0);
    }
}

void
lw_drawing_join (LwDrawing *drawing)
{
  GPtrArray *figures = drawing->figures;
  g_autofree guint *partners = pair_ends (figures);
  guint kept = 0;
  LW_FOR_EACH (LwFigure, figure, figures)
    {
      if (figure->line->len == 0)
        continue;
      extend (figures, partners, 2 * figure_index + 1);
      lw_line_reverse (figure->line);
      extend (figures, partners, 2 * figure_index);
      lw_line_reverse (figure->line);
    }
  LW_FOR_EACH (LwFigure, figure, figures)
    if (figure->line->len > 0)
      {
        figures->pdata[figure_index] = figures->pdata[kept];
        figures->pdata[kept++] = figure;
      }
  guint joins = figures->len - kept;
  if (joins > 0)
    g_ptr_array_add (
        drawing->notes,
        g_strdup_printf (
            g_dngettext (
                GETTEXT_PACKAGE,
                "%u line is joined to another that it continues, and takes its properties.",
                "%u lines are joined to others that they continue, and take their properties.",
                joins),
            joins));
  g_ptr_array_set_size (figures, (int) kept);
}
