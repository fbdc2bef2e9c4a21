/* Who has which ground. This is how features keep each other consistent.
 *
 * Stages run from the strongest use to the weakest. Each looks at the claims already made, does
 * what lw_meeting() says about them, and adds its own. Hand edits and water cover too much ground
 * to list piece by piece: their claims are a tile's `guard` and `bank`. */
#pragma once

#include "layers/geometry/buckets.h"
#include "layers/geometry/line.h"

/* Strongest first. */
typedef enum
{
  LW_USE_EDIT,
  LW_USE_WATER,
  LW_USE_SIGHT,
  LW_USE_FLAT,
  LW_USE_ROAD,
  LW_USE_STREET,
  LW_USE_SQUARE,
  LW_USE_BUILDING,
  LW_USE_PARK,
  LW_USE_GARDEN,
  LW_USE_YARD,
  LW_USE_FIELD,
  LW_USE_TREE,
  /* These are not ranked. The first two bar what their claims name, and the rest are only barred.
   */
  LW_USE_LOCK,
  LW_USE_ARENA,
  LW_USE_STREAM,
  LW_USE_BRIDGE,
  LW_USES
} LwUse;

/* What the weaker of two does where they overlap. */
typedef enum
{
  LW_MEET_SHARE,    /* nothing: both have the ground */
  LW_MEET_CONFLICT, /* keeps off, and reports it if it cannot */
  LW_MEET_DUCK,     /* stays below the claim's height, or else keeps off */
  LW_MEET_LIE,      /* takes the ground as it is, and moves no earth */
  LW_MEET_BRIDGE,   /* crosses by a bridge or a ford */
  LW_MEET_JUNCTION, /* joins it, at its level */
  LW_MEET_CLEARING, /* thins out */
} LwMeeting;

LwMeeting lw_meeting (LwUse weaker, LwUse stronger);

/* What a claim does to the ground. */
typedef enum
{
  LW_EARTH_NONE,
  LW_EARTH_LEVEL,  /* cuts and fills to its height, but fills no water */
  LW_EARTH_FORD,   /* the same, in water too */
  LW_EARTH_CUT,    /* only cuts */
  LW_EARTH_BURIED, /* lies under it, and is in nobody's way */
} LwEarthwork;

/* All within `radius` of the line from `from` to `to`; or else an outline. Its owner keeps
 * `source` and `outline` alive. */
typedef struct
{
  LwUse use;
  const char *source; /* the id of the feature that it is for */
  LwVec from, to;
  double radius;
  const LwLine *outline;
  double heights[2]; /* at `from` and `to`; an outline's is the first */
  LwEarthwork earthwork;
  double reach; /* metres beyond its edge in which its earthworks meet the ground */
  guint bars; /* unless 0, the uses that it keeps off, a bit for each; it shares with the others */
  double margin; /* unless 0, nothing need keep farther from it than this */
} LwClaim;

LwMeeting lw_claim_meeting (const LwClaim *claim, LwUse use);
/* Whether an outline, or a line of two points, comes within `margin` of it. With no margin,
 * outlines that only share an edge do not touch. */
gboolean lw_claim_touches (const LwClaim *claim, const LwLine *outline, double margin);

LwBox lw_claim_box (const LwClaim *claim);
/* Metres from its edge; negative within it. */
double lw_claim_distance (const LwClaim *claim, LwVec at);
/* Its height at the point of it nearest to `at`. */
double lw_claim_height (const LwClaim *claim, LwVec at);

typedef struct
{
  GArray *list;     /* LwClaim */
  LwBuckets *index; /* of their boxes, with their reach */
} LwClaims;

LwClaims *lw_claims_new (LwBox area);
void lw_claims_free (LwClaims *claims);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwClaims, lw_claims_free)

void lw_claims_add (LwClaims *claims, LwClaim claim);
/* Adds an array of LwClaim. */
void lw_claims_extend (LwClaims *claims, const GArray *more);
/* A new array of the claims that reach into `box`, oldest first. They last until one is added. */
GPtrArray *lw_claims_near (const LwClaims *claims, LwBox box);
/* New claims: a copy of those that reach into `box`. */
LwClaims *lw_claims_part (const LwClaims *claims, LwBox box);

/* What a round thing would meet. */
typedef struct
{
  const LwClaim *blocker; /* the strongest claim that keeps it off, or NULL */
  const LwClaim *host;    /* the strongest that it stands in and must thin out for, or NULL */
} LwSpot;

/* `top` is its highest point, above sea level. */
LwSpot lw_claims_spot (const LwClaims *claims, LwUse use, LwVec at, double radius, double top);
/* Whether any that `use` conflicts with touches the outline. */
gboolean lw_claims_bar (const LwClaims *claims, LwUse use, const LwLine *outline);
/* The claim whose edge is nearest, within `within`, of those that `use` would meet in that way. */
const LwClaim *lw_claims_nearest (const LwClaims *claims, LwUse use, LwMeeting meeting, LwVec at,
                                  double within);
