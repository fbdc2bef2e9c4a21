/* Fills a lock's grids from the plan. Private to this folder. */
#pragma once

#include "agents/locks/lock.h"

void lw_sample_for_lock (const LwPlan *plan, const LwJob *job, LwLock *lock);
