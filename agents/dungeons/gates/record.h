/* A finished design, in tiles and not in chambers, and its text in a <design>. It stands on its
 * own: following it takes no chart and no search. */
#pragma once

#include "agents/dungeons/dungeon.h"

typedef struct
{
  LwSquare gate, key;
  LwBarrier barrier;
  gboolean was_placed; /* the designer's own gate stood there */
} LwRecordedLock;

typedef struct
{
  int index; /* by lw_dungeon_index() */
  LwTileType type;
} LwTileChange;

typedef struct
{
  int plan;             /* which of its method's plans it changes; 0 is the one without gates */
  LwSquare start, goal; /* outside the plan if there was no floor for them */
  int gates;
  LwRecordedLock locks[LW_MOST_GATES];
  GArray *changes; /* LwTileChange, in order */
  GArray *rooms;   /* LwRect; none if they are that plan's own */
} LwRecord;

#define LW_HIGHEST_PLAN 9999

LwRecord *lw_record_new (int plan);
void lw_record_free (LwRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwRecord, lw_record_free)

/* A new string. */
char *lw_record_format (const LwRecord *record);
/* NULL unless all of the text makes sense for a plan of this size. */
LwRecord *lw_record_parse (const char *text, int columns, int rows);

static inline LwHash
lw_plan_seed (LwHash seed, int plan)
{
  return plan ? lw_hash (lw_hash_text (seed, "plan"), plan) : seed;
}
