/* Worlds to test with, and ways to measure them. */
#pragma once

#include "agents/plan.h"
#include "formats/world/world-file.h"

/* A square island that leaves 300 m of sea round it in a world of 3072 m. */
#define ISLAND "<coast id='isle' points='300,300 2772,300 2772,2772 300,2772'/>"
#define SEA_WORLD "width='3072' height='3072'"
#define LAND_WORLD "width='3072' height='3072' base='land' base-height='100'"

/* The seeds of a property test: `quick` of them in CI, and `soak` in ./run soak. Each becomes a
 * test of its own, so that a failure names its seed. */
void add_property (const char *path, guint quick, guint soak, void (*check) (GRand *random));

LwWorld *world_from_text (const char *xml);
/* A world with these attributes, and one layer that holds these features. */
LwWorld *world_of (const char *attributes, const char *features);
LwPlan *plan_of (const char *attributes, const char *features_format, ...) G_GNUC_PRINTF (2, 3);
LwPlan *generate (const LwWorld *world);
/* `path` is from the top of the source. */
LwWorld *load_fixture (const char *path);

/* A plausible feature, which may well stray into the sea or out of the world. */
LwFeature *random_feature (GRand *random, const LwKind *kind, LwBox box);
/* Of sea or of land, and seldom square, with some of every kind of feature. */
LwWorld *random_world (GRand *random);
/* A changed copy, by one of all the commands that the editor has. */
LwWorld *random_edit (GRand *random, const LwWorld *world);

/* Of the heights, the map and the problems. */
LwHash digest (const LwPlan *plan);
LwTile *tile_over (const LwPlan *plan, LwBox box, double spacing);
double highest_in (const LwPlan *plan, LwBox box);
/* The mean difference between each sample and the mean of its neighbours, in metres. */
double roughness_in (const LwPlan *plan, LwBox box, double spacing);
/* The first that names the feature and has these words, or NULL. */
const LwProblem *find_problem (const LwPlan *plan, const char *id, const char *words);
