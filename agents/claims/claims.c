#include "agents/claims/claims.h"

#include "layers/each.h"

#define BUCKET 48.0
#define HAIR 0.05 /* metres */

LwMeeting
lw_meeting (LwUse weaker, LwUse stronger)
{
  enum
  {
    O = LW_MEET_SHARE,
    X = LW_MEET_CONFLICT,
    D = LW_MEET_DUCK,
    L = LW_MEET_LIE,
    B = LW_MEET_BRIDGE,
    J = LW_MEET_JUNCTION,
    C = LW_MEET_CLEARING
  };
  /* clang-format off */
  static const guint8 table[LW_USES][LW_USES] = {
    /* The stronger:     edit  sight road  square park  yard
     *                      water flat  street building garden field */
    [LW_USE_SIGHT]    = { X, X },
    [LW_USE_FLAT]     = { X, X },
    [LW_USE_ROAD]     = { L, B, D, L, J },
    [LW_USE_STREET]   = { L, B, D, L, J, J },
    [LW_USE_BUILDING] = { L, X, D, L, X, X, X, X, X },
    [LW_USE_GARDEN]   = { O, X, O, O, X, X, X, O, X, X, X },
    [LW_USE_FIELD]    = { O, X, O, O, X, X, X, X, X, X, X, X },
    [LW_USE_TREE]     = { O, X, D, O, X, X, X, X, C, C, X, X },
  };
  /* clang-format on */
  return table[weaker][stronger];
}

LwMeeting
lw_claim_meeting (const LwClaim *claim, LwUse use)
{
  if (claim->bars)
    return claim->bars >> use & 1 ? LW_MEET_CONFLICT : LW_MEET_SHARE;
  return lw_meeting (use, claim->use);
}

gboolean
lw_claim_touches (const LwClaim *claim, const LwLine *outline, double margin)
{
  g_autoptr (LwLine) shape = lw_line_copy (outline);
  const LwVec ends[2] = { claim->from, claim->to },
              *own = claim->outline ? lw_points (claim->outline) : ends;
  guint count = claim->outline ? claim->outline->len : 2;
  LwVec *p = lw_points (shape), middle = lw_box_centre (lw_line_box (outline));
  for (guint i = 0; i < shape->len && margin == 0; i++)
    p[i] = lw_step (p[i], lw_unit (lw_sub (middle, p[i])), HAIR);
  if (lw_line_holds (shape, own[0]) || lw_claim_distance (claim, p[0]) < 0)
    return TRUE;
  margin += claim->outline ? 0 : claim->radius;
  for (guint i = 0; i < shape->len; i++)
    for (guint k = 0; k < count; k++)
      {
        LwVec a = p[i], b = p[(i + 1) % shape->len], c = own[k], d = own[(k + 1) % count];
        double t = 0;
        if (lw_segments_cross (a, b, c, d, &t)
            || (margin > 0
                && lw_min (lw_segment_distance (a, c, d), lw_segment_distance (c, a, b)) < margin))
          return TRUE;
      }
  return FALSE;
}

LwBox
lw_claim_box (const LwClaim *claim)
{
  return claim->outline ? lw_line_box (claim->outline)
                        : lw_box_around (claim->from, claim->to, claim->radius);
}

double
lw_claim_distance (const LwClaim *claim, LwVec at)
{
  if (!claim->outline)
    return lw_segment_distance (at, claim->from, claim->to) - claim->radius;
  const LwVec *p = lw_points (claim->outline);
  double distance = lw_segment_distance (at, lw_line_last (claim->outline), p[0]);
  for (guint i = 1; i < claim->outline->len; i++)
    distance = lw_min (distance, lw_segment_distance (at, p[i - 1], p[i]));
  return lw_line_holds (claim->outline, at) ? -distance : distance;
}

double
lw_claim_height (const LwClaim *claim, LwVec at)
{
  return claim->outline ? claim->heights[0]
                        : lw_mix (claim->heights[0], claim->heights[1],
                                  lw_project (at, claim->from, claim->to));
}

LwClaims *
lw_claims_new (LwBox area)
{
  LwClaims claims = { g_array_new (FALSE, FALSE, sizeof (LwClaim)), lw_buckets_new (area, BUCKET) };
  return g_memdup2 (&claims, sizeof claims);
}

void
lw_claims_free (LwClaims *claims)
{
  g_array_unref (claims->list);
  lw_buckets_free (claims->index);
  g_free (claims);
}

void
lw_claims_add (LwClaims *claims, LwClaim claim)
{
  lw_buckets_add (claims->index, lw_box_grow (lw_claim_box (&claim), claim.reach),
                  claims->list->len);
  g_array_append_val (claims->list, claim);
}

void
lw_claims_extend (LwClaims *claims, const GArray *more)
{
  for (guint n = 0; n < more->len; n++)
    lw_claims_add (claims, g_array_index (more, LwClaim, n));
}

GPtrArray *
lw_claims_near (const LwClaims *claims, LwBox box)
{
  g_autoptr (GArray) found = lw_buckets_find (claims->index, box);
  GPtrArray *near = g_ptr_array_sized_new (found->len);
  for (guint n = 0; n < found->len; n++)
    g_ptr_array_add (near, &g_array_index (claims->list, LwClaim, g_array_index (found, guint, n)));
  return near;
}

LwClaims *
lw_claims_part (const LwClaims *claims, LwBox box)
{
  LwClaims *part = lw_claims_new (box);
  g_autoptr (GPtrArray) near = lw_claims_near (claims, box);
  LW_FOR_EACH (const LwClaim, claim, near)
    lw_claims_add (part, *claim);
  return part;
}

typedef struct
{
  const LwClaims *claims;
  LwUse use;
  LwMeeting meeting;
  LwVec at;
  double radius, top;
  LwSpot spot;
} Query;

/* Buckets are visited in no useful order, so of equals the older claim wins. */
static const LwClaim *
stronger (const LwClaim *a, const LwClaim *b)
{
  return a && (a->use < b->use || (a->use == b->use && a < b)) ? a : b;
}

static void
visit_spot (guint item, gpointer data)
{
  Query *query = data;
  const LwClaim *claim = &g_array_index (query->claims->list, LwClaim, item);
  LwMeeting meeting = lw_claim_meeting (claim, query->use);
  if (claim->earthwork == LW_EARTH_BURIED)
    return;
  if (meeting == LW_MEET_CLEARING && lw_claim_distance (claim, query->at) < 0)
    query->spot.host = stronger (query->spot.host, claim);
  if ((meeting == LW_MEET_CONFLICT
       || (meeting == LW_MEET_DUCK && query->top > lw_claim_height (claim, query->at)))
      && lw_claim_distance (claim, query->at)
             < (claim->margin > 0 ? lw_min (query->radius, claim->margin) : query->radius))
    query->spot.blocker = stronger (query->spot.blocker, claim);
}

LwSpot
lw_claims_spot (const LwClaims *claims, LwUse use, LwVec at, double radius, double top)
{
  Query query = { .claims = claims, .use = use, .at = at, .radius = radius, .top = top };
  lw_buckets_visit (claims->index, lw_box_around (at, at, radius), visit_spot, &query);
  return query.spot;
}

gboolean
lw_claims_bar (const LwClaims *claims, LwUse use, const LwLine *outline)
{
  g_autoptr (GPtrArray) near = lw_claims_near (claims, lw_line_box (outline));
  LW_FOR_EACH (const LwClaim, claim, near)
    if (lw_claim_meeting (claim, use) == LW_MEET_CONFLICT && lw_claim_touches (claim, outline, 0))
      return TRUE;
  return FALSE;
}

static void
visit_nearest (guint item, gpointer data)
{
  Query *query = data;
  const LwClaim *claim = &g_array_index (query->claims->list, LwClaim, item);
  if (lw_claim_meeting (claim, query->use) != query->meeting)
    return;
  double distance = lw_claim_distance (claim, query->at);
  if (distance <= query->radius)
    query->spot.host = distance < query->radius ? claim : stronger (query->spot.host, claim);
  query->radius = lw_min (query->radius, distance);
}

const LwClaim *
lw_claims_nearest (const LwClaims *claims, LwUse use, LwMeeting meeting, LwVec at, double within)
{
  Query query = { .claims = claims, .use = use, .meeting = meeting, .at = at, .radius = within };
  lw_buckets_visit (claims->index, lw_box_around (at, at, within), visit_nearest, &query);
  return query.spot.host;
}
