/* The graph that street agents build, and see each other through. Private to this folder. */
#pragma once

#include "agents/towns/site.h"

typedef struct
{
  guint from, to;
  guint street;
  gboolean bridge;
} LwLink;

typedef struct
{
  LwLine *nodes;
  GArray *links;
  GPtrArray *streets; /* each a GArray of node numbers */
  GArray *main;       /* a gboolean for each street */
  LwBuckets *index;   /* of the links */
} LwNetwork;

void lw_network_init (LwNetwork *network, LwBox box);
void lw_network_clear (LwNetwork *network);

static inline LwVec
lw_network_node (const LwNetwork *network, guint node)
{
  return lw_points (network->nodes)[node];
}
static inline const LwLink *
lw_network_link (const LwNetwork *network, guint link)
{
  return &g_array_index (network->links, LwLink, link);
}

guint lw_network_add_node (LwNetwork *network, LwVec at);
guint lw_network_begin_street (LwNetwork *network, guint node, gboolean main);
void lw_network_extend_street (LwNetwork *network, guint street, guint node, gboolean bridge);

/* The node that a street from `from` to `to` would run into, at most `snap` metres past its end;
 * or -1 if it meets nothing. */
int lw_network_meet (const LwNetwork *network, guint from, LwVec to, double snap);
/* Whether another street runs the same way within `gap` to the side, or leaves `from` that way. */
gboolean lw_network_is_crowded (const LwNetwork *network, guint street, guint from, LwVec to,
                                double gap);
gboolean lw_network_has_bridge (const LwNetwork *network, LwVec at, double within);

/* Drops stubs that lead nowhere, and gives the town its streets and bridges. */
void lw_network_finish (const LwNetwork *network, const LwSite *site, LwTown *town);
