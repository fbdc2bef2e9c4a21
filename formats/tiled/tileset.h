/* A tileset for Tiled that is drawn in code: a .tsx and its picture. It knows nothing of worlds.
 * Making one is quick, since its tiles are drawn only when it is written. */
#pragma once

#include "formats/export/task.h"

/* Fills a square of pixels that start clear, top row first, as cairo's ARGB32. Any thread may call
 * it. `index` counts from the first tile of its run. */
typedef void (*LwTilePainter) (guint32 *pixels, int index, gconstpointer data);

typedef struct
{
  const char *name;
  guint32 colour; /* that stands for it in Tiled, as 0xRRGGBB */
} LwTerrain;

/* A tile's corners: north-west, north-east, south-west, south-east. Each is a terrain's number,
 * from 1; or 0, for none. */
typedef struct
{
  guint8 at[4];
} LwCorners;

/* A Wang set with a tile for every choice of corners, so that any terrain can be painted beside any
 * other. */
typedef struct LwWangSet LwWangSet;
struct LwWangSet
{
  const char *name;
  const LwTerrain *terrains;
  int count;
  gboolean has_gaps; /* a corner may have no terrain */
  int variants;      /* further tiles that are all of one terrain */
  /* As an LwTilePainter. `hash` is the tile's own. */
  void (*paint) (guint32 *pixels, const LwWangSet *set, LwCorners corners, LwHash hash);
};

typedef struct
{
  const char *name; /* of its files too, so no designer's text */
  int side;         /* pixels */
  int columns;
  int overhang;     /* pixels that its tiles reach past their cell on every side */
  gboolean centred; /* an object that shows one of them is placed and turned by its middle */
  int count;
  GArray *runs;
  GString *xml; /* of its tiles' properties */
} LwTileset;

LwTileset *lw_tileset_new (const char *name, int side, int columns);
void lw_tileset_free (LwTileset *tileset);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwTileset, lw_tileset_free)

/* Both return the number of the first new tile, and borrow what they are given. */
int lw_tileset_add (LwTileset *tileset, int count, LwTilePainter paint, gconstpointer data);
int lw_tileset_add_wang_set (LwTileset *tileset, const LwWangSet *set);
/* `properties` is name, value, …, NULL. */
void lw_tileset_describe (LwTileset *tileset, int tile, const char *type,
                          const char *const *properties);

/* Of its picture. The last is filled up with blank tiles. */
int lw_tileset_rows (const LwTileset *tileset);

/* Counted from the set's first tile; -1 if no corner has a terrain. `hash` picks the variant. */
int lw_wang_tile (const LwWangSet *set, LwCorners corners, LwHash hash);

/* A new string: the name of the folder that lies beside a single map, and holds its tilesets. */
char *lw_tilesets_folder_name (const char *map_path);
/* Writes NAME.tsx and NAME.png into a folder, which is named as for lw_task_open(). */
gboolean lw_tileset_write (const LwTileset *tileset, LwTask *task, const char *folder,
                           GError **error);
