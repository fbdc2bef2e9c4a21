/* The makers in this folder. lw_makers lists them. */
#pragma once

#include "agents/explore/subject.h"

extern const LwMaker lw_maker_cave;
