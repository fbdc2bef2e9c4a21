/* The fields round a town. Immutable once made. */
#pragma once

#include "agents/towns/town.h"

typedef struct
{
  char *source;
  GArray *fields; /* LwParcel */
  GArray *claims;
  LwBox reach;
} LwFarmland;

typedef enum
{
  LW_GRAIN,
  LW_GREENS,
  LW_PASTURE,
  LW_FALLOW,
  LW_CROPS
} LwCrop;

extern const char *const lw_crops[LW_CROPS];

LwCrop lw_field_crop (const LwParcel *field);

/* Lays them into plan->farmlands, on a plan that has its towns, and claims their ground. */
void lw_lay_fields (const LwRun *run, LwPlan *plan);
void lw_farmland_unref (LwFarmland *farmland);
