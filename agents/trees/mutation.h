/* Small random changes to a species' rules, after Ochoa: to their numbers, and to their branches.
 * It is the text that changes, so the designer's names, layout and comments stay. */
#pragma once

#include "agents/trees/grammar.h"

/* New rules, one change away from `rules`. They grow without a fault, and into something that is
 * still a tree. They are a plain copy if `rules` have a fault, or no such change is found. */
char *lw_rules_mutate (const char *rules, int generations, guint64 seed, LwHash chance);

/* New rules, in which the values of some commands are multiplied. `actions` has a bit for each
 * LwAction. They are a plain copy if `rules` cannot be parsed. */
char *lw_rules_scale (const char *rules, guint actions, double factor);
