/* What a lock has baked. Immutable once it is read.
 *
 * The pipeline runs through a lock as if it were not there, on land that is held to what it was.
 * Then the lock is laid over the result. A river, road or street that comes out as it was baked is
 * left alone, so locking changes nothing; one that does not is made to meet the baked part. */
#pragma once

#include "agents/towns/town.h"
#include "agents/water/waters.h"

#define LW_LOCK_MARGIN 24.0 /* metres outside it that are baked too, and fade into the world */
#define LW_LOCK_SKIRT 600.0 /* metres outside it in which the land can pass into what it was */
#define LW_LOCK_LAND_STEP 0.05
#define LW_LOCK_LEVELS 5

typedef struct
{
  char *source;
  double level;
} LwLockedLake;

typedef struct
{
  LwVec at;
  double scale, angle;
  int variant;
  int species, forest; /* among the lock's names; the second is -1 for none */
} LwLockedTree;

typedef struct
{
  char *id;
  LwLine *outline;
  LwBox box;         /* with the margin */
  LwGrid *inside;    /* metres within the outline */
  GHashTable *edits; /* the ids of the strokes that it baked, and the names of the objects */

  /* The finished world. The cell is 1 m, or more in a large lock. */
  LwGrid *height;
  LwGrid *coarser[LW_LOCK_LEVELS]; /* what to add at twice the spacing, four times, and so on */
  LwGrid *water, *bank, *breadth;  /* as a tile's, but 0 for none */
  LwGrid *covers[LW_COVERS], *stocking, *forest, *moisture, *temperature, *exposure;
  /* The land under it and its skirt: before water was laid, and in the end. */
  LwGrid *unwatered, *unwatered_shore, *land, *shore;

  GArray *lakes;      /* LwLockedLake */
  GPtrArray *reaches; /* the stretches of rivers and streams, through the margin */
  GPtrArray *roads;   /* LwWay, likewise */
  GPtrArray *towns;   /* the streets, parcels, buildings and piers of each; they have no claims */
  GArray *trees;      /* LwLockedTree, from south to north */
  GPtrArray *names;
} LwLock;

LwLock *lw_lock_new (void);
void lw_lock_unref (LwLock *lock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwLock, lw_lock_unref)
/* Sets its box and its `inside`, from its outline. */
void lw_lock_measure (LwLock *lock);

/* A new array of the world's locks that can be read, bottom first. */
GPtrArray *lw_locks_get (const LwRun *run);
/* Marks their ground, and reports those that cannot be read. */
void lw_locks_mark (const LwRun *run, LwMarks *marks, GPtrArray *problems);

/* Metres within its outline; very negative far from it. */
double lw_lock_inside (const LwLock *lock, LwVec at);
/* The uppermost that holds the point, or NULL. */
const LwLock *lw_locks_at (const GPtrArray *locks, LwVec at);
/* A new string, which changes when the object is moved or changed. */
char *lw_lock_name_object (const LwFeature *object);
