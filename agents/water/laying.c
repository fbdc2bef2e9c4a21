/* The stage that lays the drawn water on the land. */
#include "agents/water/steps.h"

void
lw_lay_waters (LwLandwork *work)
{
  work->land->waters = lw_waters_new (work->run->box);
  lw_place_lakes (work);
  lw_place_rivers (work);
  lw_settle_levels (work);
  lw_shape_valleys (work);
}
