/* The plans of dungeons and arenas. */
#include "agents/explore/makers/levels.h"

#include "formats/arenas/paint.h"
#include "formats/dungeons/paint.h"
#include "formats/samples/painters.h"

/* A new context on a new image, whose unit is a tile. */
static cairo_t *
begin (int columns, int rows, int size)
{
  double scale = (double) size / MAX (columns, rows);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, MAX ((int) (columns * scale + 0.5), 1),
                                  MAX ((int) (rows * scale + 0.5), 1));
  cairo_t *cr = cairo_create (image);
  cairo_surface_destroy (image);
  cairo_scale (cr, scale, scale);
  return cr;
}

static cairo_surface_t *
finish (cairo_t *cr)
{
  cairo_surface_t *image = cairo_surface_reference (cairo_get_target (cr));
  cairo_destroy (cr);
  return image;
}

cairo_surface_t *
lw_paint_dungeon_sample (const LwSubject *subject, const LwRecipe *recipe, int size,
                         const LwJob *job)
{
  g_autoptr (LwDungeon) dungeon = lw_dungeon_sample (subject, recipe, job);
  if (!dungeon)
    return NULL;
  cairo_t *cr = begin (dungeon->columns, dungeon->rows, size);
  lw_paint_dungeon_tiles (cr, dungeon);
  if (lw_dungeon_find_prop (dungeon, LW_PROP_GATE))
    lw_paint_dungeon_stages (cr, dungeon);
  lw_paint_dungeon_props (cr, dungeon);
  return finish (cr);
}

cairo_surface_t *
lw_paint_arena_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  g_autoptr (LwArenaGround) ground = lw_arena_sample_ground (subject, recipe);
  g_autoptr (LwLayout) layout = lw_arena_sample (subject, ground, job);
  if (!layout)
    return NULL;
  cairo_t *cr = begin (LW_ARENA_SIDE, LW_ARENA_SIDE, size);
  lw_paint_arena (cr, ground, layout);
  return finish (cr);
}
