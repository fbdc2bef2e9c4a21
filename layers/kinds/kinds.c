#include "layers/kinds/kinds.h"

const LwKind *const lw_kinds[] = { &lw_kind_coast,     &lw_kind_mountains,  &lw_kind_ecotope,
                                   &lw_kind_river,     &lw_kind_lake,       &lw_kind_forest,
                                   &lw_kind_road,      &lw_kind_city,       &lw_kind_district,
                                   &lw_kind_street,    &lw_kind_constraint, &lw_kind_dungeon,
                                   &lw_kind_arena,     &lw_kind_stroke,     &lw_kind_object,
                                   &lw_kind_clear,     &lw_kind_reroll,     &lw_kind_lock,
                                   &lw_kind_heightmap, &lw_kind_picture,    NULL };

const LwKind *
lw_kind_find (const char *name)
{
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    if (g_ascii_strcasecmp ((*kind)->name, name) == 0)
      return *kind;
  return NULL;
}
