/* Cells are bits, set for rock, so that one step of arithmetic decides 64 of them. */
#include "agents/dungeons/methods/automaton.h"

#include "agents/dungeons/dice.h"
#include "agents/dungeons/squares.h"

/* A rectangle and the rim round it, which never changes. Each row begins a word, and a spare word
 * lies before the first and after the last, so that every cell's neighbours can be read. */
typedef struct
{
  LwRect rim;
  int words;      /* in a row */
  guint64 *block; /* holds the next three */
  guint64 *rock, *next, *inner;
} Bits;

LwAutomaton
lw_automaton_read (const LwSettings *settings)
{
  return (LwAutomaton){ lw_get (settings, "initial-chance"), lw_get_int (settings, "iterations"),
                        lw_get_int (settings, "birth-limit"),
                        lw_get_int (settings, "death-limit") };
}

/* The rim begins as rock. */
static Bits
sow (const LwAutomaton *automaton, LwHash seed, LwRect rect)
{
  Bits bits = { lw_rect_grown (rect, 1) };
  bits.words = (bits.rim.width + 63) / 64;
  gsize size = (gsize) bits.words * bits.rim.height + 2;
  bits.block = g_new0 (guint64, 3 * size);
  bits.rock = bits.block + 1;
  bits.next = bits.rock + size;
  bits.inner = bits.next + size;
  for (int y = 0, i = 0; y < bits.rim.height; y++)
    for (int first = 0; first < bits.rim.width; first += 64, i++)
      {
        guint64 rock = 0, inner = 0;
        int end = y > 0 && y <= rect.height ? MIN (first + 64, rect.width + 1) : 0;
        for (int x = MAX (first, 1); x < end; x++)
          {
            LwSquare at = { bits.rim.x + x, bits.rim.y + y };
            rock |= (guint64) (lw_chance_at (seed, at) < automaton->initial_chance) << (x - first);
            inner |= (guint64) 1 << (x - first);
          }
        bits.rock[i] = rock | ~inner;
        bits.inner[i] = inner;
      }
  return bits;
}

typedef struct
{
  guint64 low, high;
} Sum;

static inline Sum
add (guint64 a, guint64 b, guint64 c)
{
  return (Sum){ a ^ b ^ c, (a & b) | (c & (a ^ b)) };
}

static inline Sum
add_across (const guint64 *word, guint64 middle)
{
  return add (word[0] << 1 | word[-1] >> 63, middle, word[0] >> 1 | word[1] << 63);
}

/* The cells whose count, which has a word for each binary digit, is at least `least`: those where
 * adding what that lacks of 16 carries. */
static inline guint64
at_least (const guint64 count[4], int least)
{
  guint64 carry = -(guint64) 1;
  for (int digit = 0; digit < 4; digit++)
    carry = add (count[digit], (guint64) (least >> digit & 1) - 1, carry).high;
  return carry;
}

static void
iterate (const LwAutomaton *automaton, const Bits *bits, const guint64 *restrict from,
         guint64 *restrict to)
{
  int words = bits->words, end = words * (bits->rim.height - 1);
  int birth = automaton->birth_limit + 1, survival = automaton->death_limit;
  for (int i = words; i < end; i++)
    {
      Sum north = add_across (from + i - words, from[i - words]), level = add_across (from + i, 0);
      Sum south = add_across (from + i + words, from[i + words]);
      Sum ones = add (north.low, level.low, south.low);
      Sum twos = add (north.high, level.high, south.high), carried = add (ones.high, twos.low, 0);
      guint64 count[4] = { ones.low, carried.low, twos.high ^ carried.high,
                           twos.high & carried.high };
      guint64 rock = (from[i] & at_least (count, survival)) | (~from[i] & at_least (count, birth));
      to[i] = (rock & bits->inner[i]) | (from[i] & ~bits->inner[i]);
    }
}

/* Returns the cells as they end up. */
static const guint64 *
settle (const LwAutomaton *automaton, const Bits *bits)
{
  guint64 *both[] = { bits->rock, bits->next };
  memcpy (bits->next, bits->rock, sizeof (guint64) * bits->words * bits->rim.height);
  for (int i = 0; i < automaton->iterations; i++)
    iterate (automaton, bits, both[i % 2], both[(i + 1) % 2]);
  return both[automaton->iterations % 2];
}

static int
word_of (const Bits *bits, LwSquare at)
{
  return (at.y - bits->rim.y) * bits->words + (at.x - bits->rim.x) / 64;
}

static guint64
bit_of (const Bits *bits, LwSquare at)
{
  return (guint64) 1 << (at.x - bits->rim.x) % 64;
}

void
lw_automaton_run (const LwAutomaton *automaton, LwHash seed, guint8 *cells, int columns, int rows,
                  LwRect rect)
{
  LwRect grid = { 0, 0, columns, rows };
  rect = lw_rect_shared (rect, grid);
  if (rect.width <= 0 || rect.height <= 0)
    return;
  Bits bits = sow (automaton, seed, rect);
  LwRect known = lw_rect_shared (bits.rim, grid);
  LW_FOR_SQUARES (at, known)
    if (!lw_rect_has (rect, at) && cells[at.y * columns + at.x] != LW_TILE_SOLID)
      bits.rock[word_of (&bits, at)] &= ~bit_of (&bits, at);

  const guint64 *rock = settle (automaton, &bits);
  LW_FOR_SQUARES (at, rect)
    cells[at.y * columns + at.x] =
        rock[word_of (&bits, at)] & bit_of (&bits, at) ? LW_TILE_SOLID : LW_TILE_FLOOR;
  g_free (bits.block);
}

void
lw_automaton_run_narrow (const LwAutomaton *automaton, LwHash seed, guint64 *floor, int columns,
                         int rows)
{
  Bits bits = sow (automaton, seed, (LwRect){ 0, 0, columns, rows });
  g_assert (bits.words == 1);
  const guint64 *rock = settle (automaton, &bits);
  for (int y = 0; y < rows; y++)
    floor[y] = ~rock[y + 1] >> 1;
  g_free (bits.block);
}
