#include "agents/arenas/layout.h"

#include "agents/noise.h"
#include "layers/each.h"

#define BASE_CELLS 2.5         /* a base's usual radius */
#define WIDEST_USUAL_BASE 45.0 /* metres */
#define SLIMMEST_ROCK 1.15     /* cells from its spine, which still closes every way across it */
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
lw_rock_girth (const LwLine *spine, guint point)
{
  double bulge = lw_ease (-0.5, 0.5, lw_noise (spine->len, (LwVec){ point + 0.37, 1.3 }, BULGE));
  gboolean is_tip = spine->len > 2 && (point == 0 || point + 1 == spine->len);
  return lw_mix (SLIMMEST_ROCK, LW_ROCK_CELLS, is_tip ? bulge / 3 : bulge);
}

LwLayout *
lw_layout_new (const LwArenaGround *ground)
{
  LwLayout *layout = g_atomic_rc_box_new0 (LwLayout);
  layout->players = lw_get_int (&ground->feature->settings, "players");
  layout->resources = g_array_new (FALSE, FALSE, sizeof (LwResource));
  layout->rocks = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  layout->base_radius = lw_arena_base_radius (ground);
  layout->rock_radius = (SLIMMEST_ROCK + LW_ROCK_CELLS) / 2 * lw_cell_size (ground);
  return layout;
}

static void
lay_rock (guint8 *cells, const LwArenaGround *ground, const LwLine *spine)
{
  LwVec to = lw_spot_at (ground, lw_points (spine)[0]);
  double girths[2] = { 0, lw_rock_girth (spine, 0) };
  for (guint i = MIN (1, spine->len - 1); i < spine->len; i++)
    {
      LwVec from = to;
      to = lw_spot_at (ground, lw_points (spine)[i]);
      girths[0] = girths[1];
      girths[1] = lw_rock_girth (spine, i);
      LwSpan span = lw_cells_within (lw_box_around (from, to, lw_max (girths[0], girths[1])));
      LW_FOR_SPAN (span, col, row)
        {
          int cell = lw_cell_of (col, row);
          if ((cells[cell] != LW_CELL_OPEN && cells[cell] != LW_CELL_STEEP)
              || ground->traits[cell] & LW_TRAIT_HELD)
            continue;
          double t = lw_project ((LwVec){ col, row }, from, to);
          LwVec off = lw_sub ((LwVec){ col, row }, lw_between (from, to, t));
          if (lw_dot (off, off) < lw_square (lw_mix (girths[0], girths[1], t)))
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
lw_layout_lay_rocks (LwLayout *layout, const LwArenaGround *ground)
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
