/* How a plot of ground gives way to the claims that it conflicts with. */
#pragma once

#include "agents/claims/claims.h"
#include "layers/geometry/convex.h"

/* The part of it that is left for `use`, `verge` metres clear of roads and streets. */
LwConvex lw_yield_to_claims (const LwConvex *plot, LwUse use, const LwClaims *claims, double verge);
