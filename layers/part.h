/* A piece of a feature that has settings of its own: a room drawn in a dungeon, an arena's base. In
 * the file it is a child element. Once a feature holds a part it is never changed, so copies of the
 * feature share it. */
#pragma once

#include "layers/kept.h"
#include "layers/kinds/kinds.h"

typedef struct
{
  const LwPartKind *kind;
  LwSettings settings;
  LwKept kept;
} LwPart;

LwPart *lw_part_new (const LwPartKind *kind);
LwPart *lw_part_copy (const LwPart *part);
LwPart *lw_part_ref (const LwPart *part);
void lw_part_unref (LwPart *part);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPart, lw_part_unref)

/* Of everything in it that bears on generation. */
LwHash lw_part_hash (const LwPart *part, LwHash hash);
