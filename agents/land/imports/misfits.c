#include "agents/land/imports/misfits.h"

#include "agents/offers.h"

#define SMALLEST 1.0   /* metres a side */
#define PEDESTAL 150.0 /* metres */
#define RIM_POINTS 128

gboolean
lw_heightmap_can_lie (const LwLandwork *work, const LwFeature *feature)
{
  GPtrArray *problems = work->land->problems;
  const LwSource *source = feature->source;
  LwBox box = lw_line_box (feature->points);
  LwVec middle = lw_box_centre (box);
  if (source && source->failure)
    lw_problems_add (problems, LW_CONFLICT, feature->id, NULL, middle,
                     _ ("This heightmap is left out. Relink it, or mend its file. %s"),
                     source->failure);
  else if (!source || !source->heights)
    lw_problems_add (problems, LW_CONFLICT, feature->id, NULL, middle,
                     _ ("This heightmap has no file of heights. Link it to one."));
  else if (lw_min (box.x1 - box.x0, box.y1 - box.y0) < SMALLEST)
    lw_problems_add (problems, LW_CONFLICT, feature->id, NULL, middle,
                     _ ("This heightmap has no area. Move its corners apart."));
  else if (!lw_boxes_touch (box, lw_box_grow (work->run->box, -SMALLEST)))
    {
      lw_problems_add (problems, LW_CONFLICT, feature->id, NULL, middle,
                       _ ("This heightmap lies outside the world. Move it in."));
      lw_offer_move_in (problems, feature, work->run->box);
    }
  else
    return TRUE;
  lw_offer_deletion (problems, feature->id);
  return FALSE;
}

/* Real mountains, put in a game's lowland, stand on a pedestal as high as their valleys. */
static void
tell_of_pedestal (const LwLandwork *work, const LwImported *imported, const LwGrid *floor)
{
  LwBox box = imported->corners;
  double least = INFINITY, rise = 0;
  for (int n = 0; n < RIM_POINTS; n++)
    {
      LwVec way = lw_heading (n * LW_TURN / RIM_POINTS);
      LwVec far = lw_add (lw_box_centre (box),
                          (LwVec){ way.x * (box.x1 - box.x0), way.y * (box.y1 - box.y0) });
      LwVec at = lw_box_nearest (box, far);
      if (lw_box_holds (lw_box_grow (work->run->box, -SMALLEST), at))
        least = lw_min (least,
                        lw_imported_at (imported, at, &rise) - lw_max (lw_grid_at (floor, at), 0));
    }
  if (isinf (least) || least < PEDESTAL)
    return;
  const LwFeature *feature = imported->feature;
  lw_problems_add (work->land->problems, LW_NOTE, feature->id, NULL, lw_box_centre (box),
                   _ ("All of this heightmap's edge is at least %.0f m above the land, which is "
                      "raised to meet it."),
                   least);
  lw_offer_setting (work->land->problems, feature->id, "lift",
                    lw_get (&feature->settings, "lift") - (double) lw_floor (least),
                    _ ("Lower It by %.0f m"), (double) lw_floor (least));
}

void
lw_imported_tell (const LwLandwork *work, const LwImported *imported, const LwGrid *floor)
{
  const LwFeature *feature = imported->feature;
  GPtrArray *problems = work->land->problems;
  if (!imported->heights->has_range && isnan (lw_get (&feature->settings, "max")))
    lw_problems_add (problems, LW_NOTE, feature->id, NULL, lw_box_centre (imported->corners),
                     _ ("This heightmap's file does not say how high it is, so white is taken as "
                        "%.0f m. Set its lowest and highest."),
                     imported->heights->highest);
  tell_of_pedestal (work, imported, floor);
  g_autoptr (GPtrArray) coasts = lw_world_collect (work->run->world, &lw_kind_coast);
  LW_FOR_EACH (const LwFeature, coast, coasts)
    if (lw_imported_encloses (imported, lw_line_box (coast->points)))
      {
        lw_problems_add (
            problems, LW_CONFLICT, coast->id, feature->id, lw_feature_middle (coast),
            _ ("This coast has no effect, since a heightmap has its sea wherever it is "
               "at or below 0. Lift the heightmap, or draw a lake instead."));
        lw_offer_deletion (problems, coast->id);
      }
}
