#include "agents/dungeons/methods/automaton.h"

#include "agents/dungeons/dice.h"
#include "agents/dungeons/squares.h"

LwAutomaton
lw_automaton_read (const LwSettings *settings)
{
  return (LwAutomaton){ lw_get (settings, "initial-chance"), lw_get_int (settings, "iterations"),
                        lw_get_int (settings, "birth-limit"),
                        lw_get_int (settings, "death-limit") };
}

/* Both grids have a rim of one cell, and hold 1 for rock. */
static void
iterate (const LwAutomaton *automaton, const guint8 *from, guint8 *to, int width, int height)
{
  for (int y = 1; y < height - 1; y++)
    for (int i = y * width + 1; i < (y + 1) * width - 1; i++)
      {
        int rock = from[i - width - 1] + from[i - width] + from[i - width + 1] + from[i - 1]
                   + from[i + 1] + from[i + width - 1] + from[i + width] + from[i + width + 1];
        to[i] = from[i] ? rock >= automaton->death_limit : rock > automaton->birth_limit;
      }
}

void
lw_automaton_run (const LwAutomaton *automaton, LwHash seed, guint8 *cells, int columns, int rows,
                  LwRect rect)
{
  LwRect grid = { 0, 0, columns, rows };
  rect = lw_rect_shared (rect, grid);
  LwRect rim = lw_rect_grown (rect, 1);
  int count = lw_rect_area (rim), i = 0;
  g_autofree guint8 *rock = g_malloc (2 * (gsize) count);
  LW_FOR_SQUARES (at, rim)
    {
      if (lw_rect_has (rect, at))
        rock[i] = lw_chance_at (seed, at) < automaton->initial_chance;
      else
        rock[i] = !lw_rect_has (grid, at) || cells[at.y * columns + at.x] == LW_TILE_SOLID;
      i++;
    }
  memcpy (rock + count, rock, count);

  for (i = 0; i < automaton->iterations; i++)
    iterate (automaton, rock + i % 2 * count, rock + (i + 1) % 2 * count, rim.width, rim.height);
  const guint8 *last = rock + automaton->iterations % 2 * count;
  LW_FOR_SQUARES (at, rect)
    cells[at.y * columns + at.x] =
        last[(at.y - rim.y) * rim.width + at.x - rim.x] ? LW_TILE_SOLID : LW_TILE_FLOOR;
}
