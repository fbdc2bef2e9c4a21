/* A stream of small whole numbers. Each function writes its value, or reads it when the pack is
 * being read, so one description of a layout serves both ways. Private to this folder. */
#pragma once

#include "layers/geometry/grid.h"
#include "layers/geometry/line.h"

#define LW_LARGEST_LOCK_MB 256 /* unpacked */

typedef struct
{
  GByteArray *bytes;
  gboolean reading;
  gsize at;
  gboolean failed; /* what is read is then in range, but means nothing */
} LwPack;

void lw_pack_int (LwPack *pack, int *value, int lowest, int highest);
/* The length of a list, which cannot be more than the bytes that are left. */
guint lw_pack_count (LwPack *pack, guint count, guint fewest);
/* In whole `parts` of a unit, and as its difference from `near`, which is also rounded so. */
void lw_pack_number (LwPack *pack, double *value, double near, double parts);
void lw_pack_point (LwPack *pack, LwVec *point, LwVec near);
void lw_pack_hash (LwPack *pack, guint64 *hash);
/* The text may be NULL. Reading gives a new string. */
void lw_pack_text (LwPack *pack, char **text);
/* Reading fills the line that is given. */
void lw_pack_line (LwPack *pack, LwLine *line, guint fewest);
/* Reading gives a new grid, or NULL if it fails. */
void lw_pack_grid (LwPack *pack, LwGrid **grid, double parts);

/* New base64 of the bytes, compressed with gzip; and back, or NULL. */
char *lw_pack_encode (const GByteArray *bytes);
GByteArray *lw_pack_decode (const char *base64);
gboolean lw_pack_is_too_large (const char *base64);
