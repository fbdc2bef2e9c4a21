#include "agents/offers.h"

#define EDGE_ROOM 0.05 /* of the world's shorter side */

void
lw_offer_deletion (GPtrArray *problems, const char *id)
{
  lw_problems_offer (problems, (LwFix){ _ ("Delete It"), LW_FIX_DELETE, id });
}

static double
shift_into (double low, double high, double from, double to)
{
  return round (high - low > to - from ? (from + to - low - high) / 2
                                       : lw_clamp (0, from - low, to - high));
}

void
lw_offer_move_in (GPtrArray *problems, const LwFeature *feature, LwBox world)
{
  LwBox box = lw_line_box (feature->points),
        room = lw_box_grow (world, -EDGE_ROOM * lw_min (world.x1, world.y1));
  LwVec shift = { shift_into (box.x0, box.x1, room.x0, room.x1),
                  shift_into (box.y0, box.y1, room.y0, room.y1) };
  lw_problems_offer (
      problems, (LwFix){ _ ("Move It into the World"), LW_FIX_SHIFT, feature->id, .to = shift });
}

void
lw_offer_free_height (GPtrArray *problems, const LwFeature *feature, guint point)
{
  lw_problems_offer (problems,
                     (LwFix){ _ ("Make the Height Automatic"), LW_FIX_MOVE_POINT, feature->id,
                              .point = point, .to = lw_points (feature->points)[point] });
}

void
lw_offer_setting (GPtrArray *problems, const char *id, const char *param, double value,
                  const char *label, ...)
{
  va_list args;
  va_start (args, label);
  g_autofree char *text = g_strdup_vprintf (label, args);
  va_end (args);
  lw_problems_offer (problems, (LwFix){ text, LW_FIX_SET, id, param, value });
}
