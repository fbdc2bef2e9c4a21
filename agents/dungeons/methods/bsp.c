/* Space partitioning: the plan is cut in two, again and again. Each cell that is left gets a room,
 * and the two halves of each cut are joined by a corridor. */
#include "agents/dungeons/digging/loops.h"
#include "agents/dungeons/methods/methods.h"

#define EARLY_STOP                                                                                 \
  0.75                 /* the chance that a cell which a room could nearly fill is cut no further */
#define FEWEST_CELLS 4 /* if they fit */

typedef struct
{
  LwDungeon *plan;
  int least, most; /* a room's sides */
  int margin;      /* the rock that a cell has for walls and corridors, along each axis */
  double evenness;
} Partition;

/* A cell, whose rooms are those from `first` up to `last`. */
typedef struct
{
  LwRect rect;
  LwHash seed;
  guint halves; /* the index of the first of its two; 0 if it is not cut */
  guint first, last;
} Cell;

static gboolean
cut (const Partition *partition, const Cell *cell, Cell halves[2])
{
  LwDice dice = { cell->seed, 2 };
  LwRect rect = cell->rect;
  int least = partition->least + partition->margin;
  gboolean upright = rect.width * (0.8 + 0.45 * lw_dice_throw (&dice)) > rect.height;
  if ((upright ? rect.width : rect.height) < 2 * least)
    upright = !upright;
  int length = upright ? rect.width : rect.height;
  gboolean is_filled =
      MAX (rect.width, rect.height) <= partition->most + partition->margin + 3
      && lw_rect_area (rect) * FEWEST_CELLS <= lw_rect_area (lw_rect_of_plan (partition->plan));
  if (length < 2 * least || (is_filled && lw_dice_throw (&dice) < EARLY_STOP))
    return FALSE;

  /* Halves that could hold only the smallest rooms are left to the cuts that have no choice. */
  least = CLAMP ((partition->least + partition->most) / 2 + partition->margin - 1, least,
                 MAX (length * 2 / 5, least));
  int slack = length - 2 * least, kept = (int) (slack * partition->evenness / 2);
  int first = least + lw_dice_between (&dice, kept, slack - kept);
  halves[0] = (Cell){ .rect = rect, .seed = lw_hash (cell->seed, 0) };
  halves[1] = (Cell){ .rect = rect, .seed = lw_hash (cell->seed, 1) };
  *(upright ? &halves[0].rect.width : &halves[0].rect.height) = first;
  *(upright ? &halves[1].rect.width : &halves[1].rect.height) = length - first;
  *(upright ? &halves[1].rect.x : &halves[1].rect.y) += first;
  return TRUE;
}

/* Along one axis of a cell. */
static void
fit_room (const Partition *partition, LwDice *dice, int *start, int *length)
{
  int space = *length - partition->margin, most = MIN (space, partition->most);
  int side = lw_dice_between (dice, MAX (MIN (partition->least, most), most * 2 / 3), most);
  *start += lw_dice_between (dice, 0, space - side);
  *length = side;
}

static void
dig_room (const Partition *partition, const Cell *cell)
{
  LwDice dice = { cell->seed, 8 };
  LwRect room = cell->rect;
  fit_room (partition, &dice, &room.x, &room.width);
  fit_room (partition, &dice, &room.y, &room.height);
  lw_carve_room (partition->plan, room);
}

/* Between the two rooms that are nearest to each other. */
static void
join_halves (LwTunneller *tunneller, const Cell halves[2])
{
  const LwRoom *rooms = (const LwRoom *) tunneller->plan->rooms->data;
  LwSquare from = { 0 };
  LwTunnel tunnel = { .uses_floor = TRUE };
  int least = G_MAXINT;
  for (guint i = halves[0].first; i < halves[0].last; i++)
    for (guint j = halves[1].first; j < halves[1].last; j++)
      {
        LwSquare a = lw_rect_centre (rooms[i].rect), b = lw_rect_centre (rooms[j].rect);
        if (lw_squares_apart (a, b) < least)
          {
            least = lw_squares_apart (a, b);
            from = a;
            tunnel.to = b;
          }
      }
  lw_tunnel_dig (tunneller, &from, 1, &tunnel, NULL);
}

static void
divide (const Partition *partition, GArray *cells, guint index) /* NOLINT(misc-no-recursion) */
{
  Cell cell = g_array_index (cells, Cell, index), halves[2];
  cell.first = partition->plan->rooms->len;
  if (cut (partition, &cell, halves))
    {
      cell.halves = cells->len;
      g_array_append_vals (cells, halves, 2);
      divide (partition, cells, cell.halves);
      divide (partition, cells, cell.halves + 1);
    }
  else
    dig_room (partition, &cell);
  cell.last = partition->plan->rooms->len;
  g_array_index (cells, Cell, index) = cell;
}

static void
dig (LwDungeon *plan, LwHash seed)
{
  const LwSettings *settings = &plan->feature->settings;
  Partition partition = { .plan = plan,
                          .margin = lw_get_int (settings, "room-gap"),
                          .evenness = lw_get (settings, "evenness") };
  lw_room_sides (plan, &partition.least, &partition.most);
  partition.margin =
      CLAMP (MAX (plan->columns, plan->rows) - 2 - 2 * partition.least, 1, partition.margin);

  /* A cell's margin is at its right and its foot, so the last ones may hang over the plan. */
  Cell whole = { .rect = { 1, 1, plan->columns - 2 + partition.margin,
                           plan->rows - 2 + partition.margin },
                 .seed = seed };
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_array_append_val (cells, whole);
  divide (&partition, cells, 0);

  g_autoptr (LwTunneller) tunneller = lw_tunneller_new (plan, FALSE, seed);
  for (guint i = cells->len; i-- > 0;)
    if (g_array_index (cells, Cell, i).halves)
      join_halves (tunneller, &g_array_index (cells, Cell, g_array_index (cells, Cell, i).halves));
  lw_dig_loops (tunneller, seed);
}

const LwDiggingMethod lw_method_bsp = { .dig = dig };
