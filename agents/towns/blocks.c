/* Blocks are the faces of the street graph. Each link is walked once in each direction: walk 2n is
 * link n forward, and 2n + 1 the same link back. */
#include "agents/towns/blocks.h"

typedef struct
{
  guint node, walk;
  double angle;
} Exit;

static int
round_each_node (gconstpointer a, gconstpointer b)
{
  const Exit *first = a, *second = b;
  if (first->node != second->node)
    return first->node < second->node ? -1 : 1;
  if (first->angle != second->angle)
    return first->angle < second->angle ? -1 : 1;
  return first->walk < second->walk ? -1 : 1;
}

static guint
start_of (const LwNetwork *network, guint walk)
{
  return walk % 2 ? lw_network_link (network, walk / 2)->to
                  : lw_network_link (network, walk / 2)->from;
}

/* For each walk, the one that turns most sharply left at its end. */
static guint *
find_turns (const LwNetwork *network)
{
  g_autoptr (GArray) exits = g_array_new (FALSE, FALSE, sizeof (Exit));
  guint *next = g_new0 (guint, 2 * (gsize) network->links->len + 1);
  for (guint walk = 0; walk < 2 * network->links->len; walk++)
    {
      LwVec way = lw_sub (lw_network_at (network, start_of (network, walk ^ 1)),
                          lw_network_at (network, start_of (network, walk)));
      next[walk] = LW_NO_LINK;
      if (!lw_network_link (network, walk / 2)->gone)
        g_array_append_vals (exits,
                             &(Exit){ start_of (network, walk), walk, lw_atan2 (way.y, way.x) }, 1);
    }
  g_array_sort (exits, round_each_node);
  const Exit *all = &g_array_index (exits, Exit, 0);
  for (guint first = 0, end = 0; first < exits->len; first = end)
    {
      while (end < exits->len && all[end].node == all[first].node)
        end++;
      for (guint n = first; n < end; n++)
        next[all[n].walk ^ 1] = all[n > first ? n - 1 : end - 1].walk;
    }
  return next;
}

static void
free_block (gpointer data)
{
  LwBlock *block = data;
  g_array_unref (block->outline);
  g_array_unref (block->sides);
  g_free (block);
}

GPtrArray *
lw_find_blocks (const LwNetwork *network)
{
  GPtrArray *blocks = g_ptr_array_new_with_free_func (free_block);
  g_autofree guint *next = find_turns (network);
  for (guint first = 0; first < 2 * network->links->len; first++)
    {
      if (next[first] == LW_NO_LINK)
        continue;
      LwBlock block = { lw_line_new (), g_array_new (FALSE, FALSE, sizeof (LwStreet)) };
      for (guint walk = first; next[walk] != LW_NO_LINK;)
        {
          guint after = next[walk];
          lw_line_add (block.outline, lw_network_at (network, start_of (network, walk)));
          g_array_append_vals (
              block.sides, lw_network_street (network, lw_network_link (network, walk / 2)->street),
              1);
          next[walk] = LW_NO_LINK;
          walk = after;
        }
      block.area = lw_line_area (block.outline);
      g_ptr_array_add (blocks, g_memdup2 (&block, sizeof block));
    }
  return blocks;
}
