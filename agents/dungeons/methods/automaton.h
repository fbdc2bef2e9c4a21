/* The cellular automaton that makes caves, bare: nothing is joined, filled or walled in. */
#pragma once

#include "agents/dungeons/dungeon.h"

typedef struct
{
  double initial_chance; /* that a cell begins as rock */
  int iterations;
  int birth_limit; /* floor becomes rock with more rock than this among its eight neighbours */
  int death_limit; /* rock becomes floor with less than this */
} LwAutomaton;

/* From parameters of those names. */
LwAutomaton lw_automaton_read (const LwSettings *settings);
/* `cells` has a byte for each, row by row. Those in `rect` become LW_TILE_SOLID or LW_TILE_FLOOR;
 * the others stay, and count as neighbours. All is rock outside the grid. */
void lw_automaton_run (const LwAutomaton *automaton, LwHash seed, guint8 *cells, int columns,
                       int rows, LwRect rect);
/* The same for a whole grid of up to 62 columns. Bit X of floor[Y] is set where that cell is floor.
 */
void lw_automaton_run_narrow (const LwAutomaton *automaton, LwHash seed, guint64 *floor,
                              int columns, int rows);
