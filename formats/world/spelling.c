#include "formats/world/spelling.h"

#include <string.h>

#define LONGEST 32

/* The letters to add, drop, change, or swap with their neighbours. Both are at most LONGEST. */
static guint
slips_between (const char *a, gsize a_length, const char *b, gsize b_length)
{
  guint slips[LONGEST + 1][LONGEST + 1];
  for (gsize i = 0; i <= a_length; i++)
    for (gsize k = 0; k <= b_length; k++)
      {
        guint *here = &slips[i][k];
        *here = (guint) (i + k);
        if (i == 0 || k == 0)
          continue;
        char x = g_ascii_tolower (a[i - 1]), y = g_ascii_tolower (b[k - 1]);
        *here = MIN (MIN (slips[i - 1][k], slips[i][k - 1]) + 1, slips[i - 1][k - 1] + (x != y));
        if (i > 1 && k > 1 && x == g_ascii_tolower (b[k - 2]) && y == g_ascii_tolower (a[i - 2]))
          *here = MIN (*here, slips[i - 2][k - 2] + 1);
      }
  return slips[a_length][b_length];
}

void
lw_spelling_consider (LwSpelling *spelling, const char *name)
{
  gsize typed = strlen (spelling->typed), length = strlen (name);
  if (typed > LONGEST || length > LONGEST)
    return;
  guint slips = slips_between (spelling->typed, typed, name, length);
  guint allowed = MAX (typed, length) > 5 ? 2 : 1;
  if (slips > 0 && slips <= allowed && slips < typed
      && (!spelling->nearest || slips < spelling->slips))
    *spelling = (LwSpelling){ spelling->typed, name, slips };
}

void
lw_spelling_consider_all (LwSpelling *spelling, const char *const *names)
{
  for (; *names; names++)
    lw_spelling_consider (spelling, *names);
}
