/* Finds the name that a misspelt one was meant to be. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *typed;
  const char *nearest; /* NULL until one is near enough to be a slip */
  guint slips;
} LwSpelling;

/* Letter case does not count, and a name that is the same is not near. */
void lw_spelling_consider (LwSpelling *spelling, const char *name);
/* The list ends with NULL. */
void lw_spelling_consider_all (LwSpelling *spelling, const char *const *names);
