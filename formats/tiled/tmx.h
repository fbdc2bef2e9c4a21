/* A map for Tiled being written. It knows nothing of worlds: places are pixels from the top left,
 * with y down. Things are added in this order: the map's properties, tilesets, and layers from the
 * bottom up. A failed write stays on the stream. */
#pragma once

#include "formats/tiled/tileset.h"

#define LW_TMX_VERSION "1.8"

typedef struct LwTmx LwTmx;

/* `side` is a tile's, in pixels. */
LwTmx *lw_tmx_begin (FILE *stream, int cols, int rows, int side);
/* And frees it. */
void lw_tmx_end (LwTmx *tmx);

/* Returns the gid of its first tile. `folder` is where it lies, seen from the map. */
guint lw_tmx_tileset (LwTmx *tmx, const LwTileset *tileset, const char *folder);

/* `gid_at` gives 0 for an empty cell. Row 0 is the top one. */
typedef guint32 (*LwGidFunc) (int col, int row, gconstpointer data);
void lw_tmx_tile_layer (LwTmx *tmx, const char *name, LwGidFunc gid_at, gconstpointer data);
/* The objects that follow are in it. */
void lw_tmx_object_layer (LwTmx *tmx, const char *name, guint32 colour, gboolean visible);

/* Each adds an object. A name may be empty. */
void lw_tmx_point (LwTmx *tmx, const char *name, const char *type, LwVec at);
void lw_tmx_line (LwTmx *tmx, const char *name, const char *type, const LwLine *line,
                  gboolean closed);
void lw_tmx_rectangle (LwTmx *tmx, const char *name, const char *type, LwVec corner, LwVec size);
/* `turn` is in degrees, clockwise. */
void lw_tmx_sprite (LwTmx *tmx, const char *name, const char *type, guint gid, LwVec at, LwVec size,
                    double turn);

/* Each gives a property to the last object, or before any to the map. One that it already has is
 * kept, and the new one is called "property:NAME". */
void lw_tmx_text (LwTmx *tmx, const char *name, const char *text);
void lw_tmx_number (LwTmx *tmx, const char *name, double number);
void lw_tmx_integer (LwTmx *tmx, const char *name, int number);
void lw_tmx_switch (LwTmx *tmx, const char *name, gboolean is_on);

/* Appends a <property>. `type` is NULL for text. */
void lw_tmx_add_property (GString *xml, const char *name, const char *type, const char *value);
