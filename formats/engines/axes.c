#include "formats/engines/engines.h"
#include "layers/number.h"

LwPoint3
lw_axes_point (const LwAxes *axes, const LwTask *task, LwVec at, double height)
{
  LwBox whole = lw_window_box (&task->whole);
  double parts = 1000 / axes->per_metre;
  double x = lw_number_round ((at.x - whole.x0) * axes->per_metre, parts),
         level = lw_number_round (
             (axes->southward ? whole.y1 - at.y : at.y - whole.y0) * axes->per_metre, parts),
         up = lw_number_round (height * axes->per_metre, parts);
  return axes->z_is_up ? (LwPoint3){ x, level, up } : (LwPoint3){ x, up, level };
}

double
lw_axes_yaw (const LwAxes *axes, double angle)
{
  return lw_number_round (remainder (axes->east_yaw + (axes->clockwise ? -angle : angle), 360),
                          100);
}
