/* The worlds that makers work in: small stock ones, and the designer's with less in them. */
#pragma once

#include "agents/explore/subject.h"

LwWorld *lw_stock_world (double side, LwBase base);
/* `points` are x, y, x, y… and end with NAN. Returns the feature's settings, to be changed. */
LwSettings *lw_stock_add (LwWorld *world, const LwKind *kind, const char *id, const double *points);

/* An island of 4 km, with the coast “island”, the ecotope “hills” and the range “ridge”. */
LwWorld *lw_stock_island (void);
/* 2 km of land, with the ecotope “hills” in its north-east. */
LwWorld *lw_stock_country (void);

/* A new world with just the features that `keep` accepts. */
LwWorld *lw_world_narrowed (const LwWorld *world,
                            gboolean (*keep) (const LwFeature *feature, gconstpointer data),
                            gconstpointer data);
/* A new copy of the subject's feature, with the recipe's settings. */
LwFeature *lw_recipe_feature (const LwSubject *subject, const LwRecipe *recipe);
/* Sets the error, and returns FALSE, if none of `box` is in the subject's world. */
gboolean lw_subject_check_inside (const LwSubject *subject, LwBox box, GError **error);
