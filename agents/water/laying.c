/* The stage that lays the drawn water on the land. */
#include "agents/locks/waters.h"
#include "agents/water/steps.h"

/* Reads the levels of all the lakes and nodes into `levels`, or else writes them back. */
static void
exchange_levels (const LwWaters *waters, GArray *levels, gboolean back)
{
  g_autoptr (GPtrArray) places = g_ptr_array_new ();
  LW_FOR_EACH (LwLake, lake, waters->lakes)
    g_ptr_array_add (places, &lake->level);
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    for (guint i = 0; i < reach->nodes->len; i++)
      g_ptr_array_add (places, &lw_nodes (reach)[i].level);
  g_array_set_size (levels, places->len);
  LW_FOR_EACH (double, place, places)
    if (back)
      *place = g_array_index (levels, double, place_index);
    else
      g_array_index (levels, double, place_index) = *place;
}

/* First as if there were no locks. Only if that misses their levels is it done again. */
static void
settle (LwLandwork *work)
{
  LwLand *land = work->land;
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (double));
  guint told = land->problems->len;
  exchange_levels (land->waters, levels, FALSE);
  lw_settle_levels (work);
  if (lw_locks_agree_with_levels (work->run->locks, land->waters))
    return;
  exchange_levels (land->waters, levels, TRUE);
  g_ptr_array_set_size (land->problems, (int) told);
  lw_locks_fix_levels (work->run->locks, land->waters);
  lw_settle_levels (work);
}

void
lw_lay_waters (LwLandwork *work)
{
  if (!work->land->waters)
    {
      work->land->waters = lw_waters_new (work->run->box);
      lw_place_lakes (work);
      LW_FOR_EACH (LwLake, lake, work->land->waters->lakes)
        lw_locks_shape_lake (work->run->locks, lake);
      lw_place_rivers (work);
      settle (work);
    }
  lw_shape_valleys (work);
}
