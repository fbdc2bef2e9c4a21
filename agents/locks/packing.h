/* A lock as the text that the world file holds. Private to this folder.
 *
 * Files keep this for good, so the layout may only be changed under a new version number, and the
 * older ones must still be read. */
#pragma once

#include "agents/locks/lock.h"

#define LW_LOCK_GRIDS (LW_LOCK_LEVELS + LW_COVERS + 13)
#define LW_LOCK_HEIGHT_PARTS 56 /* of a metre, so that no height is off by a centimetre */

typedef struct
{
  LwGrid **grid;
  double parts; /* of a unit, that its samples are rounded to */
} LwLockedGrid;

void lw_lock_list_grids (LwLock *lock, LwLockedGrid grids[LW_LOCK_GRIDS]);
/* New base64; NULL if the lock is too large to be read back. It rounds the lock's grids. */
char *lw_lock_pack (LwLock *lock);
/* NULL if the text is damaged, or of a version that this one does not know. */
LwLock *lw_lock_unpack (const char *base64);
/* A new string: why a text does not unpack. */
char *lw_lock_tell_fault (const char *base64);
