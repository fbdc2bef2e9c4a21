#include "formats/scene/meshes/buildings.h"

#include "formats/map/unlit.h"

#define STOREY 3.0 /* metres */
#define BAY 3.0
#define FOUNDATION 3.0 /* below the floor, for where the ground falls away */
#define PITCH 0.8      /* rise over run */
#define SHED_PITCH 0.4
#define TALLEST_ROOF 4.2
#define EAVES 0.45
#define TERRACE_EAVES 0.19 /* just short of the neighbour's */
#define WING_REACH 3.0     /* into the body, so that its roof runs into the body's */
#define NAVE 0.56          /* of a church's height */
#define SPIRE 0.36
#define SPIRE_PITCH 3.0
#define DOOR_COLOUR 0x54402f
#define PLINTH_COLOUR 0x8f887b

/* The body or the wing. Heights are above the floor. */
typedef struct
{
  LwMesh *mesh;
  const LwBuilding *building;
  LwConvex shape;
  LwRoof roof;
  guint32 colour; /* of its walls */
  double eaves, top;
  double run;    /* from the ridge out to the walls */
  double storey; /* the usual height of one */
} Block;

static guint32
wall_colour (const LwBuilding *building)
{
  static const guint32 plasters[] = { 0xece3cf, 0xe6d5b0, 0xf0ebdf, 0xdcc3a0, 0xd9d2c3, 0xe3c9b4 };
  static const guint32 others[LW_BUILDING_TYPES] = {
    [LW_HALL] = 0xd8cdb4, [LW_CHURCH] = 0xc9c1ae, [LW_WORKS] = 0xb08670, [LW_WAREHOUSE] = 0xb59c80
  };
  return others[building->type] ? others[building->type]
                                : plasters[(building->hash >> 20) % G_N_ELEMENTS (plasters)];
}

static void
add_panel (const Block *block, LwMaterial material, LwVec a, LwVec b, double bottom, double top,
           LwVec repeats)
{
  lw_skin_face (lw_mesh_skin (block->mesh, material),
                (LwVec3[]){ lw_at_height (a, bottom), lw_at_height (b, bottom),
                            lw_at_height (b, top), lw_at_height (a, top) },
                (LwVec[]){ { 0, repeats.y }, repeats, { repeats.x, 0 }, { 0, 0 } }, 4);
}

static LwVec
outward (const LwConvex *shape, int side)
{
  return lw_left (lw_unit (lw_sub (shape->p[side], shape->p[(side + 1) % shape->count])));
}

static int
count_bays (const Block *block, LwVec a, LwVec b)
{
  return (int) (lw_distance (a, b) / (BAY * sqrt (block->storey / STOREY)) + 0.3);
}

/* The walls that a terrace's houses share have no windows. */
static void
add_walls (const Block *block)
{
  const LwConvex *shape = &block->shape;
  for (int k = 0; k < shape->count; k++)
    {
      LwVec a = shape->p[k], b = shape->p[(k + 1) % shape->count];
      LwVec repeats = { count_bays (block, a, b), floor (block->eaves / block->storey + 0.4) };
      gboolean blind = repeats.x == 0 || repeats.y == 0
                       || (!block->building->detached
                           && fabs (lw_dot (outward (shape, k), block->building->facing)) < 0.5);
      add_panel (block, (LwMaterial){ LW_SURFACE_WALL, block->colour }, a, b, 0, block->eaves,
                 blind ? (LwVec){ 0 } : repeats);
      add_panel (block, (LwMaterial){ LW_SURFACE_STONE, PLINTH_COLOUR }, a, b, -FOUNDATION, 0,
                 repeats);
    }
}

/* It takes the place of a window, in the wall that faces the street. */
static void
add_door (const Block *block)
{
  const LwConvex *shape = &block->shape;
  int front = 0;
  for (int k = 1; k < shape->count; k++)
    if (lw_dot (lw_sub (outward (shape, k), outward (shape, front)), block->building->facing) > 0)
      front = k;
  LwVec a = shape->p[front], b = shape->p[(front + 1) % shape->count];
  int bays = count_bays (block, a, b), bay = bays / 2;
  double storeys = floor (block->eaves / block->storey + 0.4);
  if (bays == 0 || storeys == 0)
    return;
  LwVec proud = lw_scale (outward (shape, front), 0.05);
  add_panel (block, (LwMaterial){ LW_SURFACE_TIMBER, DOOR_COLOUR },
             lw_add (lw_between (a, b, (bay + 0.28) / bays), proud),
             lw_add (lw_between (a, b, (bay + 0.72) / bays), proud), 0,
             0.81 * block->eaves / storeys, (LwVec){ 0 });
}

static LwVec3
on_roof (const Block *block, const LwConvex *slope, LwVec down, int corner)
{
  LwVec at = slope->p[corner % slope->count];
  double out = lw_dot (at, down) - lw_convex_extent (slope, down).x;
  return lw_at_height (at, block->top - (block->top - block->eaves) * out / block->run);
}

static void
measure_slope (const LwConvex *slope, LwVec down, gpointer data)
{
  Block *block = data;
  LwVec extent = lw_convex_extent (slope, down);
  block->run = lw_max (block->run, extent.y - extent.x);
}

static void
add_slope (const LwConvex *slope, LwVec down, gpointer data)
{
  const Block *block = data;
  LwVec3 corners[LW_CONVEX_CORNERS + 1];
  for (int k = 0; k < slope->count; k++)
    corners[k] = on_roof (block, slope, down, k);
  lw_skin_face (lw_mesh_skin (block->mesh, (LwMaterial){ LW_SURFACE_ROOF, block->roof.colour }),
                corners, NULL, slope->count);
}

/* Carries the walls up from the eaves to meet a slope. */
static void
add_gables (const LwConvex *slope, LwVec down, gpointer data)
{
  const Block *block = data;
  for (int k = 0; k < slope->count; k++)
    {
      LwVec a = slope->p[k], b = slope->p[(k + 1) % slope->count];
      if (lw_convex_inside (&block->shape, lw_between (a, b, 0.5)) < 0.01)
        lw_skin_face (lw_mesh_skin (block->mesh, (LwMaterial){ LW_SURFACE_WALL, block->colour }),
                      (LwVec3[]){ lw_at_height (a, block->eaves), lw_at_height (b, block->eaves),
                                  on_roof (block, slope, down, k + 1),
                                  on_roof (block, slope, down, k) },
                      NULL, 4);
    }
}

static LwConvex
grow (const LwConvex *shape, double margin)
{
  LwConvex grown = *shape;
  for (int k = 0; k < shape->count; k++)
    {
      LwVec before = outward (shape, (k + shape->count - 1) % shape->count),
            after = outward (shape, k);
      grown.p[k] = lw_step (shape->p[k], lw_add (before, after),
                            margin / lw_max (1 + lw_dot (before, after), 0.3));
    }
  return grown;
}

/* Its roof's top is at `top`, and it rises by no more than `rise`. */
static void
build (Block *block, double top, double pitch, double rise)
{
  lw_roof_slopes (&block->roof, &block->shape, measure_slope, block);
  if (block->run <= 0)
    return;
  block->top = top;
  block->eaves = top - lw_min (lw_min (pitch * block->run, rise), 0.45 * top);
  LwConvex covered = grow (&block->shape, block->roof.in_bays         ? 0
                                          : block->building->detached ? EAVES
                                                                      : TERRACE_EAVES);
  add_walls (block);
  lw_roof_slopes (&block->roof, &block->shape, add_gables, block);
  lw_roof_slopes (&block->roof, &covered, add_slope, block);
}

/* Its wing; or, where the lot had no room for one, a tower that rises from the back of the nave. */
static void
add_tower (const Block *nave)
{
  const LwBuilding *church = nave->building;
  Block tower = {
    nave->mesh, church, church->wing, nave->roof, nave->colour, .storey = nave->storey
  };
  LwVec ahead = church->facing, middle = lw_convex_middle (&church->body);
  double side = 1.1 * nave->run,
         behind = lw_dot (middle, ahead) - lw_convex_extent (&church->body, ahead).x;
  if (church->wing.count == 0)
    tower.shape =
        lw_convex_rectangle (lw_step (middle, ahead, side / 2 - behind - EAVES), ahead, side, side);
  tower.roof.ridge = lw_unit (lw_sub (tower.shape.p[1], tower.shape.p[0]));
  tower.roof.hipped = TRUE;
  build (&tower, church->height, SPIRE_PITCH, SPIRE * church->height);
}

static void
add_wing (const Block *body)
{
  const LwBuilding *building = body->building;
  Block wing = { body->mesh,     building,
                 building->wing, lw_roof_of (building, &building->wing),
                 body->colour,   .storey = body->storey };

  LwVec inward = outward (&wing.shape, 0), depth = lw_convex_extent (&building->body, inward);
  for (int k = 0; k < 2 && fabs (lw_dot (inward, wing.roof.ridge)) > 0.9; k++)
    {
      LwVec within =
          lw_step (wing.shape.p[k], inward, lw_min (WING_REACH, (depth.y - depth.x) / 2));
      wing.shape.p[k] = lw_convex_inside (&building->body, within) > 0 ? within : wing.shape.p[k];
    }
  double eaves = body->eaves > 1.8 * STOREY ? body->eaves - STOREY : body->eaves;
  build (&wing, eaves + 0.55 * (body->top - body->eaves), PITCH, 0.55 * (body->top - body->eaves));
}

/* A low house has a low roof, which leaves its storeys their height. */
static double
usual_rise (double height)
{
  return lw_min (0.4 * STOREY + 0.21 * height, TALLEST_ROOF);
}

static void
carry (LwConvex *shape, LwStance stance)
{
  for (int k = 0; k < shape->count; k++)
    shape->p[k] = lw_turn (lw_sub (shape->p[k], (LwVec){ stance.at.x, stance.at.y }),
                           -stance.angle * LW_DEGREE);
}

LwMesh *
lw_mesh_building (const LwBuilding *building, LwStance stance)
{
  LwBuilding own = *building;
  carry (&own.body, stance);
  carry (&own.wing, stance);
  own.facing = lw_turn (own.facing, -stance.angle * LW_DEGREE);
  gboolean is_church = own.type == LW_CHURCH;
  double storeys = is_church ? 2.2 : own.type == LW_HOUSE || own.type == LW_SHOP ? 1 : 1.3;
  g_autoptr (LwMesh) upright = lw_mesh_new ();
  Block body = { upright,
                 &own,
                 own.body,
                 lw_roof_of (&own, &own.body),
                 wall_colour (&own),
                 .storey = storeys * STOREY };
  build (&body, own.height * (is_church ? NAVE : 1), body.roof.in_bays ? SHED_PITCH : PITCH,
         usual_rise (own.height));
  add_door (&body);
  if (is_church)
    add_tower (&body);
  else if (own.wing.count > 0)
    add_wing (&body);
  LwMesh *mesh = lw_mesh_new ();
  lw_mesh_merge (
      mesh, upright,
      &(LwStance){ { 0, 0, (own.floor - stance.at.z) / stance.scale }, .scale = 1 / stance.scale });
  return mesh;
}

guint32
lw_paint_facade (int col, int row)
{
  const LwVec pane = { 0.16, 0.22 }; /* half its size, as a share of the picture */
  const double frame = 0.03, bar = 0.012;
  LwVec at = { fabs ((col + 0.5) / LW_FACADE_SIDE - 0.5), (row + 0.5) / LW_FACADE_SIDE - 0.46 };
  double out = lw_max (at.x - pane.x, fabs (at.y) - pane.y);
  if (out > frame)
    return 0xffffffff;
  if (out > 0)
    return at.y > pane.y ? 0xffa8a49c : 0xffdedad2;
  if (at.x < bar || fabs (at.y + pane.y / 3) < bar)
    return 0xffdedad2;
  return at.y < frame - pane.y ? 0xff2c343e : 0xff4a5a6c;
}
