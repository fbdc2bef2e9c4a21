/* What generation adapted or could not honour. Nothing is dropped in silence. */
#pragma once

#include "layers/fix.h"

#define LW_MOST_FIXES 3

typedef enum
{
  LW_NOTE,
  LW_CONFLICT
} LwProblemLevel;

typedef struct
{
  LwProblemLevel level;
  char *features[3]; /* one or two ids, then NULL */
  LwVec at;
  char *message;                  /* names no feature, so that renaming one cannot outdate it */
  LwFix fixes[LW_MOST_FIXES + 1]; /* the likeliest first; ends with one that has no label */
} LwProblem;

/* An array of LwProblem. */
GPtrArray *lw_problems_new (void);
/* `other` may be NULL. */
void lw_problems_add (GPtrArray *problems, LwProblemLevel level, const char *feature,
                      const char *other, LwVec at, const char *format, ...) G_GNUC_PRINTF (6, 7);
/* Offers a way out of the problem added last. The fix's strings are copied. */
void lw_problems_offer (GPtrArray *problems, LwFix fix);
void lw_problems_extend (GPtrArray *problems, const GPtrArray *more);
guint lw_problems_count (const GPtrArray *problems, LwProblemLevel level);
