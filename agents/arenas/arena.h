/* A battle arena: bases, resources and rocks over the ground within an outline. Places are in world
 * metres. All here is immutable once made, and safe to share between threads. */
#pragma once

#include "agents/explore/maker.h"
#include "agents/progress.h"
#include "agents/run.h"
#include "layers/kinds/arena.h"

#define LW_ARENA_SIDE 64 /* cells */
#define LW_ARENA_CELLS (LW_ARENA_SIDE * LW_ARENA_SIDE)

typedef struct LwPlan LwPlan;

typedef enum
{
  LW_CELL_OPEN,
  LW_CELL_OUTSIDE,
  LW_CELL_WATER,
  LW_CELL_STEEP,
  LW_CELL_TAKEN, /* by a building or the like */
  LW_CELL_ROCK   /* only in a layout */
} LwArenaCell;

typedef enum
{
  LW_TRAIT_ROUGH = 1 << 0,  /* some of the cell cannot be walked on */
  LW_TRAIT_HELD = 1 << 1,   /* something stronger has its ground, which must not be changed */
  LW_TRAIT_BUILT = 1 << 2,  /* a road or a plot lies there */
  LW_TRAIT_LOCKED = 1 << 3, /* a lock has baked it, perhaps with this arena's rocks */
  LW_TRAITS_FIXED = LW_TRAIT_HELD | LW_TRAIT_LOCKED
} LwCellTraits;

/* The ground that a search plays on. Cells are square, and row 0 is the northern one. The outermost
 * are outside. One can really walk between two open cells that share a side. */
typedef struct
{
  LwFeature *feature;
  LwBox box;
  guint8 cells[LW_ARENA_SIDE * LW_ARENA_SIDE]; /* LwArenaCell */
  float heights[LW_ARENA_SIDE * LW_ARENA_SIDE];
  guint8 traits[LW_ARENA_CELLS]; /* LwCellTraits */
} LwArenaGround;

/* Each is in 0..1, and more is better. */
typedef enum
{
  LW_AIM_BASE_SPACE,
  LW_AIM_BASE_DISTANCE,
  LW_AIM_RESOURCE_DISTANCE,
  LW_AIM_OWNERSHIP,
  LW_AIM_SAFETY,
  LW_AIM_FAIRNESS,
  LW_AIM_CHOKE_POINTS,
  LW_AIM_PATH_OVERLAP,
  LW_AIMS
} LwAim;

/* Ends with one that has no name. */
extern const LwMetric lw_aims[LW_AIMS + 1];

typedef struct
{
  LwVec at;
  gboolean pinned;
} LwArenaBase;

typedef struct
{
  LwVec at;
  LwResourceType type;
} LwResource;

/* One map. */
typedef struct
{
  int players;
  LwArenaBase bases[LW_MOST_PLAYERS];
  GArray *resources;               /* LwResource */
  GPtrArray *rocks;                /* LwLine: the spine of each formation */
  double base_radius, rock_radius; /* metres */

  /* These are as measured on the ground that it was last laid on. */
  guint8 cells[LW_ARENA_SIDE * LW_ARENA_SIDE];
  double aims[LW_AIMS];
  gboolean connected;                                 /* every base and resource can be reached */
  double nearest[LW_MOST_PLAYERS][LW_RESOURCE_TYPES]; /* metres of walking; infinite for none */
} LwLayout;

typedef struct
{
  GPtrArray *layouts; /* LwLayout, none of which is beaten in every aim; empty if none fits */
  guint choice;       /* the default one */
} LwFront;

typedef struct LwArenaWorks LwArenaWorks;

/* As it stands in a plan. */
typedef struct
{
  LwArenaGround *ground; /* without the arena's own rocks and bases */
  LwLayout *layout;    /* or NULL, if none fits or the plan is a draft that would have to search */
  gboolean is_stored;  /* the layout is the document's; otherwise it is a search's default choice */
  LwArenaWorks *works; /* what the layout does to the ground, or NULL */
} LwArena;

/* It has a fixed budget, and keeps the feature's pinned bases. NULL if the job is cancelled.
 * `progress` may be NULL. */
LwFront *lw_arena_search (const LwArenaGround *ground, LwHash world_seed, const LwJob *job,
                          const LwProgress *progress);
/* Of all that the search depends on. Storing a layout does not change it. */
LwHash lw_arena_search_key (const LwArenaGround *ground, LwHash world_seed);

/* These change a copy of an arena's feature. The first replaces its stored layout. */
void lw_arena_store (LwFeature *feature, const LwLayout *layout);
/* The rest need a stored layout. A base that is moved is pinned. */
void lw_arena_move_base (LwFeature *feature, int player, LwVec to);
void lw_arena_pin_base (LwFeature *feature, int player, gboolean pinned);
void lw_arena_move_resource (LwFeature *feature, guint index, LwVec to);

/* How far the players' walks to their nearest resources differ, in the kind where they differ most:
 * the longest over the shortest, less 1. */
double lw_layout_unfairness (const LwLayout *layout);
/* A new array of LwLine: the shortest walk between each two bases that are connected. */
GPtrArray *lw_layout_paths (const LwLayout *layout, const LwArenaGround *ground);

/* NULL if the plan has none with that id. */
const LwArena *lw_plan_arena (const LwPlan *plan, const char *id);
/* A new copy, for another version of its feature. */
LwArenaGround *lw_arena_ground_with (const LwArenaGround *other, const LwFeature *feature);

LwArenaGround *lw_arena_ground_ref (const LwArenaGround *ground);
void lw_arena_ground_unref (LwArenaGround *ground);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwArenaGround, lw_arena_ground_unref)
LwLayout *lw_layout_ref (const LwLayout *layout);
void lw_layout_unref (LwLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLayout, lw_layout_unref)
LwFront *lw_front_ref (const LwFront *front);
void lw_front_unref (LwFront *front);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwFront, lw_front_unref)
