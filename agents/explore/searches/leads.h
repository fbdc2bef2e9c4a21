/* A lead is a promising setting that is being bettered, one try at a time. */
#pragma once

#include "agents/explore/searches/search.h"

typedef enum
{
  LW_TRY_SMOOTH, /* turns smooth knobs */
  LW_TRY_COARSE, /* turns another, or mutates the text */
  LW_TRY_MEND    /* turns smooth knobs to make up for that */
} LwTry;

typedef struct
{
  LwTrial *trial;   /* its best */
  GPtrArray *known; /* the trials round it */
  double reach;     /* of its next try, as a share of each knob's range */
  guint tries;
  LwTry last;
  const LwTrial *unmended; /* among `known`: its last try, if that was coarse and no gain */
} LwLead;

/* It learns from the nearest of `others`, which may be NULL. */
LwLead *lw_lead_new (const LwSearch *search, const LwTrial *trial, const GPtrArray *others);
void lw_lead_free (LwLead *lead);

/* A new trial to measure, or NULL if it can think of none that it has not tried. */
LwTrial *lw_lead_propose (LwSearch *search, LwLead *lead);
/* Takes that in, once it has been measured. */
void lw_lead_learn (LwLead *lead, const LwTrial *tried);
