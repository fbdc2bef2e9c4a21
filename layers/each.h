/* Loops over a GPtrArray: LW_FOR_EACH (const LwLayer, layer, world->layers) { … }
 * The array must hold no NULL. `layer_index` counts the turns. */
#pragma once

#include <glib.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in brackets */
#define LW_FOR_EACH(Type, item, array)                                                             \
  for (guint item##_index = 0, item##_once = 1; item##_once; item##_once = 0)                      \
    for (Type *item = NULL; item##_index < (array)->len && (item = (array)->pdata[item##_index]);  \
         item##_index++)
/* NOLINTEND(bugprone-macro-parentheses) */
