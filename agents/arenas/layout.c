#include "agents/arenas/layout.h"

#include "agents/arenas/pads.h"
#include "agents/noise.h"
#include "layers/each.h"

#define BASE_CELLS 2.5         /* a base's usual radius */
#define WIDEST_USUAL_BASE 45.0 /* metres */
#define LONGEST_LOBE 1.1       /* cells beyond the end of a piece of a spine */
#define SLIMMEST_ROCK 0.85     /* cells from its spine, which still closes every way across it */
#define BULGE 4.5              /* points of a spine from one bulge to the next */

double
lw_arena_base_radius (const LwArenaGround *ground)
{
  double radius = lw_get (&ground->feature->settings, "base-radius");
  return isnan (radius) ? lw_min (BASE_CELLS * lw_cell_size (ground), WIDEST_USUAL_BASE) : radius;
}

double
lw_arena_base_room (const LwArenaGround *ground)
{
  return lw_max (lw_arena_base_radius (ground) / lw_cell_size (ground), BASE_CELLS) + 1.5;
}

/* It goes by the spine's own count of points, so a formation that is moved keeps its shape. */
double
lw_rock_girth (const LwLine *spine, guint point, gboolean left)
{
  double bulge =
      0.7 * lw_noise (spine->len, (LwVec){ point + 0.37, 1.3 }, BULGE)
      + 0.6 * lw_noise (spine->len + 100 * (1 + left), (LwVec){ point + 0.6, 0.7 }, BULGE / 2.3);
  double taper = spine->len > 2 ? lw_ease (-1, 2, MIN (point, spine->len - 1 - point)) : 1;
  return lw_mix (SLIMMEST_ROCK, LW_ROCK_CELLS, taper * lw_ease (-0.4, 0.6, bulge));
}

LwLayout *
lw_layout_new (const LwArenaGround *ground)
{
  LwLayout *layout = g_atomic_rc_box_new0 (LwLayout);
  layout->players = lw_get_int (&ground->feature->settings, "players");
  layout->resources = g_array_new (FALSE, FALSE, sizeof (LwResource));
  layout->rocks = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  layout->base_radius = lw_arena_base_radius (ground);
  layout->rock_radius = lw_mix (SLIMMEST_ROCK, LW_ROCK_CELLS, 0.35) * lw_cell_size (ground);
  return layout;
}

/* In a lock there is rock only where it was baked. */
static gboolean
takes_rock (LwArenaCell cell, LwCellTraits traits)
{
  return (cell == LW_CELL_OPEN || cell == LW_CELL_STEEP) && !(traits & LW_TRAIT_HELD)
         && (traits & LW_TRAIT_ROUGH || !(traits & LW_TRAIT_LOCKED));
}

static void
lay_rock (guint8 *cells, const LwArenaGround *ground, const LwLine *spine)
{
  LwVec to = lw_spot_at (ground, lw_points (spine)[0]);
  LwVec after = { lw_rock_girth (spine, 0, TRUE), lw_rock_girth (spine, 0, FALSE) };
  for (guint i = MIN (1, spine->len - 1); i < spine->len; i++)
    {
      LwVec from = to, before = after;
      to = lw_spot_at (ground, lw_points (spine)[i]);
      after = (LwVec){ lw_rock_girth (spine, i, TRUE), lw_rock_girth (spine, i, FALSE) };
      LwVec left = lw_left (lw_unit (lw_sub (from, to))); /* since rows run south */
      double widest =
          lw_max (LONGEST_LOBE, lw_max (lw_max (before.x, before.y), lw_max (after.x, after.y)));
      LwSpan span = lw_cells_within (lw_box_around (from, to, widest));
      LW_FOR_SPAN (span, col, row)
        {
          int cell = lw_cell_of (col, row);
          if (!takes_rock (cells[cell], ground->traits[cell]))
            continue;
          double t = lw_project ((LwVec){ col, row }, from, to);
          LwVec off = lw_sub ((LwVec){ col, row }, lw_between (from, to, t)),
                girths = lw_between (before, after, t);
          /* A bulge reaches out sideways, and not along the spine. */
          double aside = lw_dot (off, left), ahead = lw_cross (off, left);
          if (lw_square (aside / (aside > 0 ? girths.x : girths.y))
                  + lw_square (ahead / LONGEST_LOBE)
              < 1)
            cells[cell] = LW_CELL_ROCK;
        }
    }
}

static void
keep_clear (guint8 *cells, const LwArenaGround *ground, LwVec at, double radius)
{
  LwVec spot = lw_spot_at (ground, at);
  LwSpan span = lw_cells_within (lw_box_around (spot, spot, radius));
  LW_FOR_SPAN (span, col, row)
    if (cells[lw_cell_of (col, row)] == LW_CELL_ROCK
        && lw_distance (spot, (LwVec){ col, row }) < radius)
      cells[lw_cell_of (col, row)] = ground->cells[lw_cell_of (col, row)];
}

void
lw_layout_fill_cells (LwLayout *layout, const LwArenaGround *ground)
{
  double room = lw_arena_base_room (ground);
  memcpy (layout->cells, ground->cells, sizeof layout->cells);
  LW_FOR_EACH (const LwLine, spine, layout->rocks)
    lay_rock (layout->cells, ground, spine);
  for (int player = 0; player < layout->players; player++)
    keep_clear (layout->cells, ground, layout->bases[player].at, room);
  for (guint n = 0; n < layout->resources->len; n++)
    keep_clear (layout->cells, ground, g_array_index (layout->resources, LwResource, n).at,
                LW_RESOURCE_CELLS);
  for (int player = 0; player < layout->players; player++)
    {
      LwPad pad = lw_pad_at (ground, layout->bases[player].at);
      lw_pad_close_banks (&pad, ground, layout->cells);
    }
}

LwLine *
lw_layout_walk (const LwLayout *layout, const LwArenaGround *ground, const LwWalks *walks,
                LwVec from, LwVec to)
{
  LwLine *line = lw_line_new ();
  LwVec last = to;
  lw_line_add (line, to);
  for (int cell = lw_cells_door (layout->cells, to);
       cell && !lw_cells_in_view (layout->cells, ground, 0, lw_line_last (line), from);
       cell = lw_walks_back (walks, cell))
    {
      if (!lw_cells_in_view (layout->cells, ground, 0, lw_line_last (line), lw_cell_spot (cell))
          && lw_distance (last, lw_line_last (line)) > 0)
        lw_line_add (line, last);
      last = lw_cell_spot (cell);
    }
  lw_line_add (line, from);
  lw_line_reverse (line);
  return line;
}

GPtrArray *
lw_layout_paths (const LwLayout *layout, const LwArenaGround *ground)
{
  GPtrArray *paths = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (int a = 0; a + 1 < layout->players; a++)
    {
      LwVec from = lw_spot_at (ground, layout->bases[a].at);
      LwWalks walks;
      lw_walks_find (&walks, layout->cells, lw_cells_door (layout->cells, from));
      for (int b = a + 1; b < layout->players; b++)
        {
          LwVec to = lw_spot_at (ground, layout->bases[b].at);
          if (!lw_walks_reach (&walks, lw_cells_door (layout->cells, to)))
            continue;
          LwLine *path = lw_layout_walk (layout, ground, &walks, from, to);
          for (guint i = 0; i < path->len; i++)
            lw_points (path)[i] = lw_arena_round (lw_spot_place (ground, lw_points (path)[i]));
          g_ptr_array_add (paths, path);
        }
    }
  return paths;
}

double
lw_layout_unfairness (const LwLayout *layout)
{
  double worst = 0;
  for (int type = 0; type < LW_RESOURCE_TYPES; type++)
    {
      double least = INFINITY, most = 0;
      for (int player = 0; player < layout->players; player++)
        {
          least = lw_min (least, layout->nearest[player][type]);
          most = lw_max (most, layout->nearest[player][type]);
        }
      worst = most > least ? lw_max (worst, most / lw_max (least, 0.01) - 1) : worst;
    }
  return worst;
}

static void
clear (gpointer data)
{
  LwLayout *layout = data;
  g_array_unref (layout->resources);
  g_ptr_array_unref (layout->rocks);
}

LwLayout *
lw_layout_ref (const LwLayout *layout)
{
  return g_atomic_rc_box_acquire ((LwLayout *) layout);
}
void
lw_layout_unref (LwLayout *layout)
{
  g_atomic_rc_box_release_full (layout, clear);
}
