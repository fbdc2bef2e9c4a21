/* Bridges: stone arches for roads and streets, concrete for highways, and timber for tracks. A
 * harbour's piers are built like those last. */
#include "formats/scene/meshes/sweep.h"
#include "formats/scene/meshes/ways.h"

#define RIBS_TO_A_PIECE 4
#define FOOTING 1.5 /* metres into the ground */
#define POST 0.3
#define TIMBER_COLOUR 0x7d6446
#define PLANK_COLOUR 0xb09468
#define PILES_APART 4.0

/* In metres. */
typedef struct
{
  LwMaterial material;
  double span;          /* the usual one; a high bridge's are longer */
  double slab;          /* the deck's thickness */
  double rise;          /* of an arch, at most, as a share of its span */
  double pier;          /* its thickness */
  double wall, parapet; /* the thickness and height of that */
} Style;

static const Style stone = { { LW_SURFACE_STONE, 0xb3a995 }, 14, 0.6, 0.42, 1.7, 0.45, 1.1 };
static const Style concrete = { { LW_SURFACE_STONE, 0xb9b8b2 }, 30, 1.1, 0.05, 1.8, 0.4, 1.1 };
static const Style timber = { { LW_SURFACE_TIMBER, TIMBER_COLOUR }, 6, 0.4, 0, POST, 0.14, 1.15 };

typedef struct
{
  const LwPlan *plan;
  const LwWay *way;
  const Style *style;
  LwSkin *skin;
  GArray *ribs;
  LwBox own;
} Bridge;

static void
add_post (LwSkin *skin, LwVec at, LwVec ahead, double side, double bottom, double top)
{
  LwConvex post = lw_convex_rectangle (at, ahead, side, side);
  lw_skin_block (skin, post.p, 4, bottom, top);
}

/* The height of another way's surface there, if it is within a pier's reach; else NaN. */
static double
other_way_at (const Bridge *bridge, LwVec at, double margin)
{
  g_autoptr (GPtrArray) near =
      lw_claims_near (bridge->plan->claims, lw_box_around (at, at, margin));
  LW_FOR_EACH (const LwClaim, claim, near)
    if ((claim->use == LW_USE_ROAD || claim->use == LW_USE_STREET)
        && claim->earthwork != LW_EARTH_BURIED
        && lw_line_nearest (bridge->way->line, FALSE, claim->from).distance > 0.01
        && lw_claim_distance (claim, at) < margin)
      return lw_claim_height (claim, at);
  return NAN;
}

/* The ends are abutments. Between them a pier is pointed, to part the water. */
static void
add_support (const Bridge *bridge, const LwRib *rib, gboolean is_end)
{
  const Style *style = bridge->style;
  LwVec left = lw_unit (rib->left), ahead = lw_scale (lw_left (left), -1);
  double half = bridge->way->width / 2 + style->wall, top = rib->height - style->slab / 2;
  if (!lw_box_owns (bridge->own, rib->at) || rib->gap
      || (!is_end && other_way_at (bridge, rib->at, style->pier) < rib->height - 2))
    return;
  double foot = lw_min (lw_min (lw_plan_height_at (bridge->plan, lw_step (rib->at, left, half)),
                                lw_plan_height_at (bridge->plan, lw_step (rib->at, left, -half))),
                        lw_min (lw_plan_height_at (bridge->plan, rib->at), top))
                - FOOTING;
  if (style == &timber)
    {
      for (int side = -1; side <= 1; side += 2)
        add_post (bridge->skin, lw_step (rib->at, left, side * half), ahead, POST, foot, top);
      LwConvex beam = lw_convex_rectangle (rib->at, left, 2 * (half + POST), 1.2 * POST);
      lw_skin_block (bridge->skin, beam.p, 4, top - 2 * POST, top - POST / 2);
      return;
    }
  double thick = style->pier / 2, wide = half + 0.15, beak = is_end ? 0.01 : thick;
  const LwVec plan[] = { { -thick, -wide }, { 0, -wide - beak }, { thick, -wide },
                         { thick, wide },   { 0, wide + beak },  { -thick, wide } };
  LwVec outline[G_N_ELEMENTS (plan)];
  for (guint k = 0; k < G_N_ELEMENTS (plan); k++)
    outline[k] = lw_step (lw_step (rib->at, ahead, plan[k].x), left, plan[k].y);
  lw_skin_block (bridge->skin, outline, G_N_ELEMENTS (outline), foot, top);
}

/* Metres from the deck down to the water or the ground. */
static double
headroom (const Bridge *bridge, const LwRib *rib)
{
  g_autoptr (LwTile) tile =
      lw_plan_tile (bridge->plan, (LwWindow){ rib->at, { 1, 1 }, 0, 0, 1, 1 });
  return rib->height - (lw_tile_is_wet (tile, 0) ? tile->water[0] : tile->height[0]);
}

/* Sets each rib's drop, and stands the supports between the arches. */
static void
add_spans (const Bridge *bridge)
{
  LwRib *rib = lw_ribs (bridge->ribs);
  int last = (int) bridge->ribs->len - 1;
  double length = 0, tallest = headroom (bridge, &rib[last / 2]);
  for (int i = 0; i < last; i++)
    length += lw_distance (rib[i].at, rib[i + 1].at);
  double usual = bridge->style->span * lw_clamp (0.7 + tallest / 30, 0.7, 2);
  int spans = CLAMP ((int) (length / usual + 0.5), 1, last);
  double rise = lw_clamp (tallest - bridge->style->slab, 0, bridge->style->rise * length / spans);
  for (int span = 0; span < spans; span++)
    {
      int from = span * last / spans, to = (span + 1) * last / spans;
      for (int i = from; i <= to; i++)
        rib[i].drop = rise * (1 - sqrt (1 - lw_square (2.0 * (i - from) / (to - from) - 1)));
      add_support (bridge, &rib[from], span == 0);
    }
  add_support (bridge, &rib[last], TRUE);
}

/* A wall, or a rail on posts. It is open where another way comes onto the bridge. */
static void
add_parapet (const Bridge *bridge, double side)
{
  const Style *style = bridge->style;
  g_autoptr (GArray) ribs = g_array_copy (bridge->ribs);
  LwRib *rib = lw_ribs (ribs);
  double middle = side * (bridge->way->width + style->wall) / 2, half = style->wall / 2;
  double foot = style == &timber ? style->parapet - style->wall : 0;
  const LwOffset section[] = { { middle + half, foot },
                               { middle + half, style->parapet },
                               { middle - half, style->parapet },
                               { middle - half, foot },
                               { middle + half, foot } };
  for (guint i = 0; i + 1 < ribs->len; i++)
    rib[i].gap |=
        fabs (other_way_at (bridge, lw_step (rib[i].at, rib[i].left, middle), 0.1) - rib[i].height)
        < 1;
  lw_sweep (bridge->skin, ribs, section, foot > 0 ? 5 : 4, bridge->own);
  for (guint i = 0; i < ribs->len; i++)
    {
      gboolean before = i > 0 && !rib[i - 1].gap, after = i + 1 < ribs->len && !rib[i].gap;
      if (!lw_box_owns (bridge->own, rib[i].at))
        continue;
      if (before != after)
        lw_rib_face (bridge->skin, &rib[i], section, before);
      if (foot > 0 && (before || after) && i % 2 == 0)
        add_post (bridge->skin, lw_step (rib[i].at, rib[i].left, middle), lw_unit (rib[i].left),
                  0.9 * style->wall, rib[i].height, rib[i].height + foot);
    }
}

void
lw_mesh_bridge (LwMesh *mesh, const LwPlan *plan, const LwWay *way, LwStretch stretch, LwBox own)
{
  const Style *style = way->class == LW_WAY_HIGHWAY     ? &concrete
                       : lw_way_rules[way->class].fords ? &timber
                                                        : &stone;
  g_autoptr (GArray) ribs = lw_ribs_new (way, stretch, RIBS_TO_A_PIECE);
  Bridge bridge = { plan, way, style, lw_mesh_skin (mesh, style->material), ribs, own };
  add_spans (&bridge);
  double half = way->width / 2 + style->wall;
  const LwOffset deck[] = { { half, 0 },
                            { -half, 0 },
                            { -half, -style->slab, TRUE },
                            { half, -style->slab, TRUE },
                            { half, 0 } };
  lw_sweep (bridge.skin, ribs, deck, G_N_ELEMENTS (deck), own);
  add_parapet (&bridge, 1);
  add_parapet (&bridge, -1);
}

void
lw_mesh_pier (LwMesh *mesh, const LwPlan *plan, const LwPier *pier, LwBox own)
{
  LwVec middle = lw_between (pier->from, pier->to, 0.5),
        ahead = lw_unit (lw_sub (pier->to, pier->from));
  double length = lw_distance (pier->from, pier->to);
  if (!lw_box_owns (own, middle))
    return;
  LwConvex deck = lw_convex_rectangle (middle, ahead, length, pier->width);
  lw_skin_block (lw_mesh_skin (mesh, (LwMaterial){ LW_SURFACE_TIMBER, PLANK_COLOUR }), deck.p, 4,
                 pier->height - POST, pier->height);
  int bays = MAX ((int) (length / PILES_APART), 1);
  for (int n = 0; n <= bays; n++)
    for (int side = -1; side <= 1; side += 2)
      {
        LwVec at = lw_step (lw_between (pier->from, pier->to, (double) n / bays), lw_left (ahead),
                            side * pier->width / 2);
        add_post (lw_mesh_skin (mesh, timber.material), at, ahead, POST,
                  lw_min (lw_plan_height_at (plan, at), pier->height) - FOOTING,
                  pier->height + 2 * POST);
      }
}
