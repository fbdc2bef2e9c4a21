/* A bare cave, tile by tile. */
#include "agents/explore/makers/cave.h"

#include "formats/samples/painters.h"

#define ROCK 0x2e2b33
#define FLOOR 0xd9cdb4

cairo_surface_t *
lw_paint_cave_sample (const LwSubject *subject, const LwRecipe *recipe, int size, const LwJob *job)
{
  LwCave cave;
  lw_cave_grow (&cave, recipe);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, size, size);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (image);
  for (int y = 0; pixels && y < size; y++)
    for (int x = 0; x < size; x++)
      *pixels++ =
          0xff000000
          | (cave.floor[y * cave.rows / size] >> (x * cave.columns / size) & 1 ? FLOOR : ROCK);
  cairo_surface_mark_dirty (image);
  return image;
}
