/* A kind of tree or shrub: where it likes to grow, and the L-system that gives its shape.
 *
 * A world grows the built-in species, changed and added to by its own. Like a feature, a species
 * is changed only as a fresh copy. */
#pragma once

#include "layers/world.h"

typedef enum
{
  LW_GROUP_BROADLEAF,
  LW_GROUP_CONIFER,
  LW_GROUP_SHRUB,
  LW_GROUPS
} LwSpeciesGroup;

typedef struct
{
  char *id;
  LwSettings settings;
  char *rules; /* as lw_species_tidy_rules() leaves them */
  LwKept kept;
} LwSpecies;

extern const LwParam lw_species_params[];

/* Those that exploring a species has too. */
/* clang-format off */
#define LW_SPECIES_HEIGHT_PARAM                                                                    \
  { "height", N_ ("Height"), LW_NUMBER, 0.3, 60, 18, "m", N_ ("When it is fully grown") }
#define LW_SPECIES_GROWTH_PARAMS                                                                   \
  { "generations", N_ ("Generations"), LW_INTEGER, 1, 60, 30, NULL,                                \
    N_ ("How many times its rules are applied") },                                                 \
  { "seed", N_ ("Seed"), LW_INTEGER, 0, LW_HIGHEST_SEED, 0, NULL,                                  \
    N_ ("Another number grows other trees from the same rules") }
/* clang-format on */

LwSpecies *lw_species_new (const char *id);
LwSpecies *lw_species_copy (const LwSpecies *species);
LwSpecies *lw_species_ref (const LwSpecies *species);
void lw_species_unref (LwSpecies *species);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwSpecies, lw_species_unref)

/* A new string, without the indentation that all lines share, blank lines at either end, spaces at
 * the ends of lines, or characters that XML cannot hold. */
char *lw_species_tidy_rules (const char *text);
void lw_species_set_rules (LwSpecies *species, const char *text);
/* Its name, or else its id. */
const char *lw_species_title (const LwSpecies *species);
/* Of its leaves, as 0xRRGGBB. FALSE if what it has is no colour; `colour` is then a plain green. */
gboolean lw_species_colour (const LwSpecies *species, guint32 *colour);
/* Of everything in it that bears on generation. */
LwHash lw_species_hash (const LwSpecies *species);

/* An array of LwSpecies that lasts as long as the program. */
const GPtrArray *lw_built_in_species (void);
/* The built-in one that stands for a group. */
const LwSpecies *lw_typical_species (LwSpeciesGroup group);
/* In an array of LwSpecies. NULL if it is not there. */
const LwSpecies *lw_species_find (const GPtrArray *list, const char *id);

/* A new array of all the world's species, the built-in ones first. What one of its own leaves
 * unsaid comes from the built-in one of the same id; failing that, its rules are its group's. */
GPtrArray *lw_world_species (const LwWorld *world);
/* These change a copy of the world. The first adds the species to the document if it is not there,
 * as a copy of the built-in one if there is one. */
LwSpecies *lw_world_edit_species (LwWorld *world, const char *id);
/* Takes it out of the document, so that a built-in one is as it was and any other is gone. */
void lw_world_forget_species (LwWorld *world, const char *id);
