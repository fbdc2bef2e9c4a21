/* Puts back the parameters that a search turned to no purpose: asking for rugged land should not
 * change its climate. */
#pragma once

#include "agents/explore/searches/search.h"

/* The samples of the budget to keep for it. */
guint lw_sparing_effort (const LwSearch *search);
/* Changes the search's best, even if the search has been stopped. */
void lw_spare_knobs (LwSearch *search, guint effort);
