#include "agents/arenas/genome.h"

#include "agents/arenas/layout.h"
#include "agents/arenas/turtles.h"

#define TRIES 24
#define CLOSEST 2.0    /* cells between two resources, in the most cramped arena */
#define HOME_APART 3.0 /* cells that are enough between two home resources */
#define EXPANSION 1.45 /* times the way to a home resource, within which there is no other */
#define CROSSING 0.2   /* the chance that a child has some of its father's rocks */
#define EVENING 0.7    /* the chance that what one player gets is also given to the others */

typedef struct
{
  LwArenaGenome *genome;
  const LwArenaBoard *board;
  LwHash seed;
  guint draws;
} Breeder;

typedef struct
{
  int player, type, rank;
} Slot;

static double
draw (Breeder *breeder, double low, double high)
{
  return lw_mix (low, high, lw_random (breeder->seed, breeder->draws++));
}

static int
pick (Breeder *breeder, int count)
{
  return (int) draw (breeder, 0, count);
}

/* Mostly small, and now and then as long as `most`. */
static LwVec
nudge (Breeder *breeder, LwVec spot, double most)
{
  double distance = lw_mix (1, most, lw_square (draw (breeder, 0, 1)));
  return lw_step (spot, lw_heading (draw (breeder, 0, LW_TURN)), distance);
}

static LwVec
snap (LwVec spot)
{
  return lw_cell_spot (lw_spot_cell (spot));
}

static LwVec
any_site (Breeder *breeder, LwSiteKind kind)
{
  const LwArenaBoard *board = breeder->board;
  return lw_cell_spot (board->lists[kind][pick (breeder, board->counts[kind])]);
}

static LwVec *
resource_in (LwArenaGenome *genome, Slot slot)
{
  return &genome->resources[slot.player][slot.type][slot.rank];
}

/* Slots go rank by rank, so the homes come first. Start with a player of -1. */
static gboolean
next_slot (const LwArenaBoard *board, Slot *slot)
{
  do
    {
      slot->player = (slot->player + 1) % (board->players + 1);
      if (slot->player == board->players)
        *slot = (Slot){ 0, (slot->type + 1) % LW_RESOURCE_TYPES,
                        slot->rank + (slot->type + 1) / LW_RESOURCE_TYPES };
    }
  while (slot->rank < LW_MOST_SOURCES && slot->rank >= board->sources[slot->type]);
  return slot->rank < LW_MOST_SOURCES;
}

/* The side of the square that each player would have. */
static double
territory (const LwArenaBoard *board)
{
  return sqrt ((double) board->area / board->players);
}

/* Where there is room, it is long enough that a cell more or less matters little. */
static double
shortest_home_way (const LwArenaBoard *board)
{
  return lw_max (board->base_room, lw_min (0.2 * territory (board), board->base_room + 2.5));
}

static gboolean
base_has_room (const LwArenaGenome *genome, const LwArenaBoard *board, int player, LwVec spot)
{
  for (int other = 0; other < board->players; other++)
    if (other != player && lw_distance (spot, genome->bases[other]) < 3 * shortest_home_way (board))
      return FALSE;
  return TRUE;
}

static gboolean
resource_has_room (const LwArenaGenome *genome, const LwArenaBoard *board, Slot slot, LwVec spot)
{
  double home = shortest_home_way (board),
         apart = lw_max (CLOSEST, 0.6
                                      * sqrt ((double) board->area / board->players
                                              / (board->sources[0] + board->sources[1] + 6)));
  if (!lw_arena_board_allows (board, LW_SITE_RESOURCE, lw_spot_cell (spot))
      || (slot.rank == 0 && lw_distance (spot, genome->bases[slot.player]) > EXPANSION * home))
    return FALSE;
  for (int player = 0; player < board->players; player++)
    if (lw_distance (spot, genome->bases[player])
        < (slot.rank == 0 && player == slot.player ? 1 : EXPANSION) * home)
      return FALSE;
  for (Slot other = { -1 }; next_slot (board, &other);)
    {
      LwVec off = lw_sub (spot, genome->resources[other.player][other.type][other.rank]);
      if (lw_dot (off, off)
              < lw_square (slot.rank + other.rank == 0 ? lw_min (HOME_APART, apart) : apart)
          && memcmp (&slot, &other, sizeof slot) != 0)
        return FALSE;
    }
  return TRUE;
}

static gboolean
try_resource (Breeder *breeder, Slot slot, LwVec spot)
{
  const LwArenaGround *ground = breeder->board->ground;
  LwVec base = breeder->genome->bases[slot.player];
  spot = snap (spot);
  /* The designer may have put a base where it has no clear view at all. */
  if (breeder->board->pins[slot.player].pinned)
    base = lw_step (base, lw_unit (lw_sub (spot, base)), breeder->board->base_room / 2);
  if (!resource_has_room (breeder->genome, breeder->board, slot, spot)
      || (slot.rank == 0 && !lw_cells_in_view (ground->cells, ground, LW_TRAIT_ROUGH, base, spot)))
    return FALSE;
  *resource_in (breeder->genome, slot) = spot;
  return TRUE;
}

static void
scatter_resource (Breeder *breeder, Slot slot)
{
  const LwArenaBoard *board = breeder->board;
  LwVec base = breeder->genome->bases[slot.player], spot = base;
  double home = shortest_home_way (board);
  for (int n = 0; n < TRIES; n++)
    {
      double way = slot.rank == 0 ? home * draw (breeder, 1, EXPANSION)
                                  : EXPANSION * home + draw (breeder, 0, 0.8 * territory (board));
      spot = slot.rank > 0 && n >= TRIES / 2
                 ? any_site (breeder, LW_SITE_RESOURCE)
                 : lw_step (base, lw_heading (draw (breeder, 0, LW_TURN)), way);
      if (try_resource (breeder, slot, spot))
        return;
    }
  *resource_in (breeder->genome, slot) = snap (spot);
}

/* A home is given one of the eight turnings and mirrorings of `way`, the nearest first, since those
 * are equally long by any measure. */
static gboolean
match_home (Breeder *breeder, Slot slot, LwVec way)
{
  LwVec base = breeder->genome->bases[slot.player], old = *resource_in (breeder->genome, slot);
  double nearest = INFINITY;
  for (int image = 0; image < 8; image++)
    {
      way = image == 4 ? (LwVec){ way.y, way.x } : lw_left (way);
      double off = lw_distance (lw_add (base, way), old);
      if (off < nearest && try_resource (breeder, slot, lw_add (base, way)))
        nearest = off;
    }
  return nearest < INFINITY;
}

/* An expansion is put as far from its base, and on the same hand of the way to the middle. */
static gboolean
match_expansion (Breeder *breeder, Slot slot, LwVec way, LwVec inward)
{
  LwVec base = breeder->genome->bases[slot.player],
        ahead = lw_unit (lw_sub (breeder->board->middle, base));
  way = lw_step (lw_scale (ahead, lw_dot (way, inward)), lw_left (ahead), lw_cross (inward, way));
  for (int n = 0; n < TRIES / 2; n++)
    if (try_resource (breeder, slot, lw_add (base, lw_turn (way, n * draw (breeder, -0.2, 0.2)))))
      return TRUE;
  return FALSE;
}

/* Gives the other players the like of one resource. Returns whether they all have it. */
static gboolean
even_out (Breeder *breeder, Slot model)
{
  LwVec base = breeder->genome->bases[model.player],
        way = lw_sub (*resource_in (breeder->genome, model), base),
        inward = lw_unit (lw_sub (breeder->board->middle, base));
  gboolean even = TRUE;
  for (Slot slot = { 0, model.type, model.rank }; slot.player < breeder->board->players;
       slot.player++)
    if (slot.player != model.player)
      even &= slot.rank == 0 ? match_home (breeder, slot, way)
                             : match_expansion (breeder, slot, way, inward);
  return even;
}

static void
move_resource (Breeder *breeder, Slot slot, gboolean afresh)
{
  gboolean evenly = draw (breeder, 0, 1) < EVENING;
  for (int n = 0; n < 4; n++)
    {
      if (afresh
          || !try_resource (breeder, slot,
                            nudge (breeder, *resource_in (breeder->genome, slot), 6)))
        scatter_resource (breeder, slot);
      if (!evenly || even_out (breeder, slot))
        return;
    }
}

/* Its resources go along. Those that then lack room are matched to another player's. */
static void
move_base (Breeder *breeder, int player, double most)
{
  LwArenaGenome *genome = breeder->genome;
  const LwArenaBoard *board = breeder->board;
  LwVec old = genome->bases[player];
  for (int n = 0; n < TRIES && !board->pins[player].pinned; n++)
    {
      LwVec spot = most > 0 ? snap (nudge (breeder, old, most)) : any_site (breeder, LW_SITE_BASE);
      if (lw_arena_board_allows (board, LW_SITE_BASE, lw_spot_cell (spot))
          && base_has_room (genome, board, player, spot))
        {
          genome->bases[player] = spot;
          break;
        }
    }
  for (Slot slot = { -1 }; next_slot (board, &slot);)
    {
      LwVec *spot = resource_in (genome, slot);
      if (slot.player == player)
        *spot = snap (lw_add (*spot, lw_sub (genome->bases[player], old)));
    }
  for (Slot slot = { -1 }; next_slot (board, &slot);)
    if (!try_resource (breeder, slot, *resource_in (genome, slot))
        && !even_out (breeder, (Slot){ (slot.player + 1) % board->players, slot.type, slot.rank }))
      move_resource (breeder, slot, TRUE);
}

static int
most_steps (const LwArenaBoard *board)
{
  return LW_SHORTEST_SPINE + 1 + (int) (0.25 * sqrt (board->area));
}

static void
new_turtle (Breeder *breeder, LwTurtleGenes *turtle)
{
  const LwArenaBoard *board = breeder->board;
  *turtle = (LwTurtleGenes){ .luck = lw_hash (breeder->seed, breeder->draws++) };
  if (board->counts[LW_SITE_ROCK] == 0)
    return;
  turtle->start = any_site (breeder, LW_SITE_ROCK);
  turtle->heading = draw (breeder, 0, LW_TURN);
  turtle->left = draw (breeder, 0.1, 0.4);
  turtle->right = draw (breeder, 0.1, 0.4);
  turtle->gap = draw (breeder, 0, 0.12);
  turtle->steps = (int) draw (breeder, LW_SHORTEST_SPINE + 1, most_steps (board) + 1);
}

static void
change_turtle (Breeder *breeder, LwTurtleGenes *turtle)
{
  LwTurtleGenes other;
  new_turtle (breeder, &other);
  switch (pick (breeder, 6))
    {
    case 0:
      *turtle = other;
      break;
    case 1:
      turtle->heading += draw (breeder, -0.6, 0.6);
      break;
    case 2:
      turtle->steps = other.steps;
      break;
    case 3:
      other.start = turtle->start;
      other.heading = turtle->heading;
      *turtle = other;
      break;
    default:
      other.start = nudge (breeder, turtle->start, 6);
      if (lw_arena_board_allows (breeder->board, LW_SITE_ROCK, lw_spot_cell (other.start)))
        turtle->start = other.start;
    }
}

void
lw_arena_genome_random (LwArenaGenome *genome, const LwArenaBoard *board, LwHash seed)
{
  Breeder breeder = { genome, board, seed };
  const LwVec nowhere = { -LW_ARENA_CELLS, 0 };
  *genome = (LwArenaGenome){ 0 };
  for (Slot slot = { -1 }; next_slot (board, &slot);)
    *resource_in (genome, slot) = nowhere;
  for (int player = 0; player < board->players; player++)
    genome->bases[player] =
        board->pins[player].pinned ? lw_spot_at (board->ground, board->pins[player].at) : nowhere;
  for (int player = 0; player < board->players; player++)
    for (int n = 0; n < TRIES && !board->pins[player].pinned; n++)
      {
        genome->bases[player] = any_site (&breeder, LW_SITE_BASE);
        if (base_has_room (genome, board, player, genome->bases[player]))
          break;
      }
  for (Slot slot = { -1 }; next_slot (board, &slot);)
    if (resource_in (genome, slot)->x == nowhere.x)
      move_resource (&breeder, slot, TRUE);
  for (int n = 0; n < board->rocks; n++)
    new_turtle (&breeder, &genome->turtles[n]);
}

void
lw_arena_genome_breed (LwArenaGenome *child, const LwArenaGenome *mother,
                       const LwArenaGenome *father, const LwArenaBoard *board, LwHash seed)
{
  Breeder breeder = { child, board, seed };
  *child = *mother;
  if (draw (&breeder, 0, 1) < CROSSING)
    for (int n = 0; n < board->rocks; n++)
      child->turtles[n] = (pick (&breeder, 2) ? mother : father)->turtles[n];
  do
    {
      double choice = draw (&breeder, 0, board->rocks > 0 ? 1 : 0.6);
      Slot slot = { pick (&breeder, board->players) };
      slot.type = pick (&breeder, LW_RESOURCE_TYPES);
      slot.rank = pick (&breeder, board->sources[slot.type]);
      if (choice < 0.25)
        move_base (&breeder, slot.player, choice < 0.04 ? 0 : 10);
      else if (choice < 0.33)
        even_out (&breeder, slot);
      else if (choice < 0.6)
        move_resource (&breeder, slot, choice < 0.42);
      else
        change_turtle (&breeder, &child->turtles[pick (&breeder, board->rocks)]);
    }
  while (draw (&breeder, 0, 1) < 0.4);
}

int
lw_arena_genome_crowding (const LwArenaGenome *genome, const LwArenaBoard *board)
{
  int count = 0;
  for (int player = 0; player < board->players; player++)
    count += !board->pins[player].pinned
             && !base_has_room (genome, board, player, genome->bases[player]);
  for (Slot slot = { -1 }; next_slot (board, &slot);)
    count += !resource_has_room (genome, board, slot,
                                 genome->resources[slot.player][slot.type][slot.rank]);
  return count;
}

LwLayout *
lw_arena_genome_express (const LwArenaGenome *genome, const LwArenaBoard *board)
{
  const LwArenaGround *ground = board->ground;
  LwLayout *layout = lw_layout_new (ground);
  for (int player = 0; player < board->players; player++)
    layout->bases[player] =
        board->pins[player].pinned
            ? board->pins[player]
            : (LwArenaBase){ lw_arena_round (lw_spot_place (ground, genome->bases[player])) };
  for (Slot slot = { -1 }; next_slot (board, &slot);)
    {
      LwVec spot = genome->resources[slot.player][slot.type][slot.rank];
      LwResource resource = { lw_arena_round (lw_spot_place (ground, spot)), slot.type };
      g_array_append_val (layout->resources, resource);
    }
  for (int n = 0; n < board->rocks; n++)
    lw_arena_run_turtle (&genome->turtles[n], genome, board, layout->rocks);
  return layout;
}
