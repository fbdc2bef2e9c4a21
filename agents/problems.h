/* What generation adapted or could not honour. Nothing is dropped in silence. */
#pragma once

#include "layers/geometry/vec.h"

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
  char *message; /* names no feature, so that renaming one cannot outdate it */
} LwProblem;

/* An array of LwProblem. */
GPtrArray *lw_problems_new (void);
/* `other` may be NULL. */
void lw_problems_add (GPtrArray *problems, LwProblemLevel level, const char *feature,
                      const char *other, LwVec at, const char *format, ...) G_GNUC_PRINTF (6, 7);
void lw_problems_extend (GPtrArray *problems, const GPtrArray *more);
guint lw_problems_count (const GPtrArray *problems, LwProblemLevel level);
