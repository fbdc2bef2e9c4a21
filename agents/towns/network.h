/* The graph that street agents build, and see each other through. No two links cross but at a
 * node. Private to this folder. */
#pragma once

#include "agents/towns/site.h"

#define LW_NO_LINK G_MAXUINT
#define LW_SAME_ROAD 1.8 /* metres */

typedef struct
{
  LwVec at;
  guint degree;
} LwCorner;

typedef struct
{
  guint from, to;
  guint street;
  guint next;      /* in its street */
  gboolean raised; /* on a bridge, where nothing can join it */
  gboolean gone;
} LwLink;

typedef struct
{
  guint first, last; /* links */
  double width;
  LwWayClass class;
  gboolean through; /* it is a road, and built already */
} LwStreet;

typedef struct
{
  GArray *nodes, *links, *streets;
  LwBuckets *index; /* of the links */
} LwNetwork;

void lw_network_init (LwNetwork *network, LwBox box);
void lw_network_clear (LwNetwork *network);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwNetwork, lw_network_clear)

static inline LwCorner *
lw_network_node (const LwNetwork *network, guint node)
{
  return &g_array_index (network->nodes, LwCorner, node);
}

static inline LwVec
lw_network_at (const LwNetwork *network, guint node)
{
  return lw_network_node (network, node)->at;
}

static inline LwLink *
lw_network_link (const LwNetwork *network, guint link)
{
  return &g_array_index (network->links, LwLink, link);
}

static inline LwStreet *
lw_network_street (const LwNetwork *network, guint street)
{
  return &g_array_index (network->streets, LwStreet, street);
}

guint lw_network_add_node (LwNetwork *network, LwVec at);
guint lw_network_add_street (LwNetwork *network, double width, LwWayClass class, gboolean through);
void lw_network_add_link (LwNetwork *network, guint street, guint from, guint to, gboolean raised);
/* The part of it within `box`. Roads that cross or run together share their nodes. */
void lw_network_add_road (LwNetwork *network, const LwWay *way, LwBox box);
void lw_network_drop (LwNetwork *network, LwLink *link);
/* The node at a point of a link: one of its ends if that is close by, or else a new one. */
guint lw_network_split (LwNetwork *network, guint link, LwVec at);

/* Where a street would join the others. */
typedef struct
{
  guint link; /* LW_NO_LINK if it meets none */
  LwVec at;
} LwJoin;

/* The nearest point of a link, within `within`, leaving out those of `street`'s last few metres. */
LwJoin lw_network_nearest (const LwNetwork *network, LwVec at, double within, guint street);
/* What a step from `from` to `to` runs into, or comes within `snap` of. */
LwJoin lw_network_meet (const LwNetwork *network, guint street, guint from, LwVec to, double snap);
/* Whether another street runs the same way within `gap` to the side, or leaves `from` that way. */
gboolean lw_network_is_crowded (const LwNetwork *network, guint street, guint from, LwVec to,
                                double gap);
gboolean lw_network_has_bridge (const LwNetwork *network, LwVec at, double within);

/* Lays the roads that pass through, and sends out the street agents. */
void lw_lay_streets (const LwSite *site, LwNetwork *network, LwTown *town);
/* Drops the streets that are not joined to the rest. */
void lw_drop_outliers (LwNetwork *network);
/* Drops the stubs of the streets from `first` on, and rounds their bends. */
void lw_tidy_streets (const LwSite *site, LwNetwork *network, guint first);
void lw_yield_to_edits (const LwSite *site, LwNetwork *network, LwTown *town);
/* Builds the streets and the square. */
void lw_pave_streets (LwSite *site, LwNetwork *network, LwTown *town);
