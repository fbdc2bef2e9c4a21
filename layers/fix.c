#include "layers/fix.h"

#include "layers/kinds/arena.h"

LwWorld *
lw_fix_apply (const LwFix *fix, const LwWorld *world)
{
  const LwFeature *old = lw_world_find (world, fix->feature, NULL);
  if (!old || fix->point >= (fix->kind == LW_FIX_REMOVE_PART ? old->parts->len : old->points->len))
    return NULL;
  LwWorld *copy = lw_world_copy (world);
  LwFeature *feature = lw_world_edit_feature (copy, fix->feature);
  LwVec *points = lw_points (feature->points);
  switch (fix->kind)
    {
    case LW_FIX_SET:
      lw_set (&feature->settings, fix->param, fix->value);
      break;
    case LW_FIX_MOVE_POINT:
      points[fix->point] = fix->to;
      g_array_index (feature->heights, double, fix->point) = LW_AUTOMATIC;
      break;
    case LW_FIX_SHIFT:
      for (guint i = 0; i < feature->points->len; i++)
        points[i] = lw_add (points[i], fix->to);
      break;
    case LW_FIX_REMOVE_PART:
      lw_feature_remove_part (feature, fix->point);
      break;
    case LW_FIX_SEARCH_AGAIN:
      lw_arena_forget_layout (feature);
      break;
    case LW_FIX_DELETE:
      lw_world_remove_feature (copy, fix->feature);
    }
  return copy;
}
