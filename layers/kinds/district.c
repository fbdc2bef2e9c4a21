#include "layers/kinds/kinds.h"

const LwChoice lw_district_types[] = {
  { "centre", N_ ("Centre") },   { "housing", N_ ("Housing") }, { "industry", N_ ("Industry") },
  { "harbour", N_ ("Harbour") }, { "park", N_ ("Park") },       { 0 }
};

static const LwParam params[] = {
  LW_NAME_PARAM,
  { "type", N_ ("Type"), LW_CHOICE, .fallback = LW_PARK, .help = N_ ("What is built there"),
    .choices = lw_district_types },
  LW_LEADS_PARAM,
  LW_SEED_PARAM,
  LW_FOLLOWS_PARAMS,
  { 0 },
};

const LwKind lw_kind_district = {
  .name = "district",
  .label = N_ ("District"),
  .help = N_ ("A part of a town with a use of its own"),
  .layer = "urban",
  .known_by = "type",
  .shape = LW_SHAPE_OUTLINE,
  .fewest_points = 3,
  .colour = 0xffa348,
  .params = params,
};
