#include "formats/tiled/sprites.h"

#include "formats/map/colours.h"
#include "formats/map/trees.h"
#include "formats/tiled/terrains.h"

#define CLUMP_SIDE 48 /* pixels */
#define OBJECT_SIDE 64
#define CLUMP_SHAPES 4
#define CLUMP_SIZES 3
#define CLUMPS (CLUMP_SHAPES * CLUMP_SIZES) /* of each species */
/* Metres a pixel. Past these, trees would outgrow their tile, or be mere dots. */
#define FINEST_STEP 0.45
#define COARSEST_STEP 1.0

static void
paint_trees (guint32 *pixels, int side, double step, GArray *trees)
{
  LwWindow window = { { step / 2, step / 2 }, { step, step }, -side / 2, -side / 2, side, side };
  lw_paint_crowns (pixels, &window, NULL, trees);
}

static void
paint_clump (guint32 *pixels, int index, gconstpointer data)
{
  static const int counts[CLUMP_SIZES] = { 1, 3, 6 };
  const LwSprites *sprites = data;
  int count = counts[index % CLUMPS / CLUMP_SHAPES];
  LwHash hash = lw_hash (0, index);
  g_autoptr (GArray) trees = g_array_new (FALSE, FALSE, sizeof (LwTree));
  for (int n = 0; n < count; n++)
    {
      /* On a sunflower's spiral, which spreads any number evenly. */
      LwHash own = lw_hash (hash, n);
      double out = 0.52 * LW_TILE_SIDE * sprites->step * sqrt ((n + lw_random (own, 0)) / count);
      LwTree tree = { .at =
                          lw_scale (lw_heading (LW_TURN * (0.382 * n + lw_random (hash, 99))), out),
                      .plant = sprites->plants->pdata[index / CLUMPS],
                      .variant = (index + n) % LW_VARIANTS,
                      .scale = lw_mix (0.7, 1, lw_random (own, 1)),
                      .angle = 360 * lw_random (own, 2),
                      .hash = own };
      double room = (CLUMP_SIDE / 2.0 - 1) * sprites->step - out;
      tree.scale *= lw_min (room / (lw_tree_radius (&tree) + 0.2 * lw_tree_height (&tree)), 1);
      g_array_append_val (trees, tree);
    }
  paint_trees (pixels, CLUMP_SIDE, sprites->step, trees);
}

static void
paint_tree (guint32 *pixels, int index, gconstpointer data)
{
  const LwSprites *sprites = data;

  LwTree tree = { .plant = sprites->plants->pdata[index / LW_VARIANTS],
                  .variant = index % LW_VARIANTS,
                  .scale = 1 };
  g_autoptr (GArray) trees = g_array_new (FALSE, FALSE, sizeof (LwTree));
  paint_trees (pixels, OBJECT_SIDE, LW_TREE_SPRITE_SPAN * lw_tree_radius (&tree) / OBJECT_SIDE,
               g_array_append_val (trees, tree));
}

static void
paint_roof (guint32 *pixels, int index, gconstpointer data)
{
  const int last = OBJECT_SIDE - 1, course = 6, rim = 2;
  const LwSprites *sprites = data;
  LwColour tiles = lw_rgb (g_array_index (sprites->roofs, guint32, index / 2));
  for (int row = 0; row <= last; row++)
    for (int col = 0; col <= last; col++)
      {
        /* Pixels up the slope from the eaves, at a side and at an end. */
        int side = MIN (row, last - row), end = MIN (col, last - col);
        gboolean on_hip = index % 2 && 3 * end < 2 * side;
        double light = on_hip ? (col == end ? 1.02 : 0.88) : row == side ? 1.14 : 0.78;
        light *= (on_hip ? end : side) % course == course - 1 ? 0.93 : 1;
        light *= !on_hip && side >= last / 2 - 1 ? 1.1 : 1;
        pixels[row * OBJECT_SIDE + col] =
            lw_pack (lw_dim (tiles, MIN (side, end) < rim ? 0.58 : light));
      }
}

static guint
find_roof (const LwSprites *sprites, guint32 colour)
{
  guint n = 0;
  while (n < sprites->roofs->len && g_array_index (sprites->roofs, guint32, n) != colour)
    n++;
  return n;
}

LwSprites *
lw_sprites_new (const LwTask *task)
{
  LwSprites *sprites = g_new (LwSprites, 1);
  *sprites = (LwSprites){
    lw_tileset_new ("woods", CLUMP_SIDE, CLUMPS),
    lw_tileset_new ("objects", OBJECT_SIDE, 4 * LW_VARIANTS), task->plan->woods->plants,
    lw_clamp (lw_window_spacing (&task->whole) / LW_TILE_SIDE, FINEST_STEP, COARSEST_STEP),
    g_array_new (FALSE, FALSE, sizeof (guint32))
  };
  sprites->woods->overhang = (CLUMP_SIDE - LW_TILE_SIDE) / 2;
  sprites->objects->centred = TRUE;
  lw_tileset_add (sprites->woods, CLUMPS * (int) sprites->plants->len, paint_clump, sprites);
  lw_tileset_add (sprites->objects, LW_VARIANTS * (int) sprites->plants->len, paint_tree, sprites);
  LW_FOR_EACH (const LwPlant, plant, sprites->plants)
    for (int variant = 0; variant < LW_VARIANTS; variant++)
      {
        LwPlacement usual = lw_place_tree (task, &(LwTree){ .plant = plant, .scale = 1 });
        lw_tileset_describe (sprites->objects, lw_sprites_tree (plant_index, variant), "tree",
                             (const char *[]){ "asset", usual.asset, "species", usual.type, NULL });
      }
  LW_FOR_EACH (const LwTown, town, task->plan->built)
    for (guint n = 0; n < town->buildings->len; n++)
      {
        guint32 colour = lw_roof_colour (&g_array_index (town->buildings, LwBuilding, n));
        if (find_roof (sprites, colour) == sprites->roofs->len)
          g_array_append_val (sprites->roofs, colour);
      }
  sprites->first_roof =
      lw_tileset_add (sprites->objects, 2 * (int) sprites->roofs->len, paint_roof, sprites);
  return sprites;
}

void
lw_sprites_free (LwSprites *sprites)
{
  lw_tileset_free (sprites->woods);
  lw_tileset_free (sprites->objects);
  g_array_unref (sprites->roofs);
  g_free (sprites);
}

int
lw_sprites_clump (guint plant, double trees, LwHash hash)
{
  if (trees <= 0.4 * lw_random (hash, 0))
    return -1;
  return (int) (plant * CLUMPS
                + (trees < 1.5   ? 0
                   : trees < 3.5 ? 1
                                 : 2)
                      * CLUMP_SHAPES
                + hash % CLUMP_SHAPES);
}

int
lw_sprites_tree (guint plant, int variant)
{
  return (int) plant * LW_VARIANTS + variant;
}

int
lw_sprites_roof (const LwSprites *sprites, guint32 colour, gboolean hipped)
{
  return sprites->first_roof + 2 * (int) find_roof (sprites, colour) + hipped;
}
