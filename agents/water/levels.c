/* Water is first let sink: no point stays above its ground, or above any water upstream. Then
 * whatever lies below the water that it flows into, or below a height that the designer fixed, is
 * lifted. Both pass through lakes and confluences, so both repeat until nothing moves. */
#include "agents/offers.h"
#include "agents/water/steps.h"

#define LEAST_FALL 0.0005
#define GORGE_DEPTH 30.0 /* metres */
#define TOLERANCE 0.5
#define SILL 18.0
#define SHORTEST_FALL 20.0
#define ESTUARY_WIDTHS 16
#define CAP_STATION 20.0
#define CAP_RELIEF 1.3 /* more than 1, so that high in a range only the real ground counts */
#define INLAND 100.0
/* Levels are taken in steps, so that a slight change to the ground leaves the water as it was. */
#define LEVEL_STEP 0.5

static gboolean
lower (double *level, double ceiling)
{
  if (!(ceiling < *level))
    return FALSE;
  *level = ceiling;
  return TRUE;
}
static gboolean
lift (double *level, double floor)
{
  if (!(floor > *level))
    return FALSE;
  *level = floor;
  return TRUE;
}

/* The highest that a river may be at a distance above its mouth, so that it comes down smoothly. */
static double
approach (double distance)
{
  return distance > 0 ? distance * (0.003 + 1.2e-4 * distance) * (1 + lw_square (distance / 450))
                      : 0;
}

/* Whether a node is on the first stretch out of a lake, which holds the lake up. */
static gboolean
is_sill (const LwWaters *waters, const LwReach *reach, guint node)
{
  const LwNode *here = &lw_nodes (reach)[node];
  return reach->from_lake >= 0
         && lw_lake_inside (lw_waters_lake (waters, (guint) reach->from_lake), here->at)
                > -SILL - here->width / 2;
}

double
lw_estuary_length (const LwReach *reach)
{
  const LwNode *spring = lw_nodes (reach), *mouth = &spring[reach->nodes->len - 1];
  if (reach->end.kind != LW_END_SEA)
    return 0;
  return lw_clamp (0.4 * lw_distance (spring->at, mouth->at) - 40, 0,
                   lw_min (ESTUARY_WIDTHS * mouth->width, 1000));
}

static gboolean
sink (LwWaters *waters, const LwReach *reach)
{
  LwNode *nodes = lw_nodes (reach);
  guint first = 1, last = reach->nodes->len - 1;
  gboolean moved = FALSE;
  double mouth = lw_waters_level_at (waters, reach->end), above = -lw_estuary_length (reach);
  /* From a lake close by, it falls evenly instead. */
  double drop =
      reach->from_lake >= 0 ? lw_waters_lake (waters, (guint) reach->from_lake)->level - mouth : 0;
  double span = lw_max (nodes[last].along - nodes[0].along + above, SHORTEST_FALL);
  for (guint i = last + 1; i-- > 0;)
    {
      if (isnan (nodes[i].fixed))
        lower (&nodes[i].level, mouth + lw_max (approach (above), drop * lw_max (above, 0) / span));
      above += i > 0 ? lw_distance (nodes[i - 1].at, nodes[i].at) : 0;
    }
  if (reach->from_lake >= 0)
    {
      LwLake *lake = lw_waters_lake (waters, (guint) reach->from_lake);
      nodes[0].level = lake->level;
      while (first <= last && is_sill (waters, reach, first))
        nodes[first++].level = lake->level;
    }
  /* The fall that a lake holds back is made up below it, so the rest is as it was without the lake.
   */
  for (guint i = first; i <= last; i++)
    {
      double run = nodes[i].along
                   - (i == first && reach->from_lake >= 0 && reach->drawn ? reach->head_along
                                                                          : nodes[i - 1].along);
      if (isnan (nodes[i].fixed))
        lower (&nodes[i].level, lw_max (nodes[i - 1].level - LEAST_FALL * run, 0));
    }

  /* A fall too slight to matter is left to the lifting, which ends this sooner. So is an outlet
   * that nobody drew: it must not deepen a whole valley. */
  if (!(nodes[last].level < mouth - 0.05) || !reach->drawn)
    return FALSE;
  if (reach->end.kind == LW_END_LAKE && !lw_waters_lake (waters, reach->end.index)->fixed)
    moved =
        lower (&lw_waters_lake (waters, reach->end.index)->level, lw_max (nodes[last].level, 0.5));
  if (reach->end.kind == LW_END_RIVER)
    {
      const LwReach *trunk = lw_waters_reach (waters, reach->end.index);
      LwNode *joint = &lw_nodes (trunk)[reach->end.node];
      moved = isnan (joint->fixed) && !is_sill (waters, trunk, reach->end.node)
              && lower (&joint->level, nodes[last].level);
    }
  return moved;
}

/* Evens out the steps that a running minimum leaves. A mean of falling levels still falls. */
static void
even_out (const LwWaters *waters, const LwReach *reach)
{
  LwNode *nodes = lw_nodes (reach);
  guint first = 1;
  while (first + 1 < reach->nodes->len && is_sill (waters, reach, first))
    first++;
  for (int round = 0; round < 40; round++)
    {
      double before = nodes[first - 1].level;
      for (guint i = first; i + 1 < reach->nodes->len; i++)
        {
          double here = nodes[i].level;
          if (isnan (nodes[i].fixed) && here > 0)
            nodes[i].level = (before + 2 * here + nodes[i + 1].level) / 4;
          before = here;
        }
    }
}

static gboolean
buoy (LwWaters *waters, const LwReach *reach)
{
  LwNode *nodes = lw_nodes (reach);
  guint last = reach->nodes->len - 1;
  double mouth = lw_waters_level_at (waters, reach->end);
  gboolean moved = FALSE;
  if (!isnan (mouth) && nodes[last].level != mouth)
    {
      nodes[last].level = mouth;
      moved = TRUE;
    }
  for (guint i = last; i-- > 0;)
    moved |= lift (&nodes[i].level, nodes[i + 1].level);
  if (reach->from_lake >= 0)
    {
      LwLake *lake = lw_waters_lake (waters, (guint) reach->from_lake);
      moved |= lift (&lake->level, nodes[0].level);
      nodes[0].level = lake->level;
    }
  return moved;
}

static void
repeat (LwWaters *waters, gboolean (*step) (LwWaters *, const LwReach *))
{
  gboolean moved = TRUE;
  for (guint round = 0; moved && round <= 2 * waters->reaches->len; round++)
    {
      moved = FALSE;
      LW_FOR_EACH (const LwReach, reach, waters->reaches)
        moved |= step (waters, reach);
    }
}

static double
cut_at (const LwLand *land, const LwNode *node)
{
  return lw_grid_at (land->height, node->at) - node->level;
}

/* The point of the sketch that gave a node its height. */
static guint
point_behind (const LwFeature *river, const LwNode *node)
{
  guint found = 0;
  double nearest = INFINITY;
  for (guint i = 0; i < river->points->len; i++)
    if (lw_feature_height (river, i) == node->fixed
        && lw_distance (lw_points (river->points)[i], node->at) < nearest)
      {
        nearest = lw_distance (lw_points (river->points)[i], node->at);
        found = i;
      }
  return found;
}

static void
report (const LwWorld *world, const LwLand *land, const LwReach *reach)
{
  const LwNode *nodes = lw_nodes (reach), *deepest = nodes, *highest = nodes;
  for (guint i = 0; i < reach->nodes->len; i++)
    {
      if (cut_at (land, &nodes[i]) > cut_at (land, deepest))
        deepest = &nodes[i];
      if (cut_at (land, &nodes[i]) < cut_at (land, highest))
        highest = &nodes[i];
      if (fabs (nodes[i].level - nodes[i].fixed) > TOLERANCE && !nodes[i].locked)
        {
          const LwFeature *river = lw_world_find (world, reach->source, NULL);
          lw_problems_add (land->problems, LW_CONFLICT, reach->source, NULL, nodes[i].at,
                           _ ("The water is at %.1f m here, not the %.1f m asked for, because it "
                              "cannot flow uphill. Change the heights along it."),
                           nodes[i].level, nodes[i].fixed);
          lw_offer_free_height (land->problems, river, point_behind (river, &nodes[i]));
        }
    }
  double depth = cut_at (land, deepest);
  if (cut_at (land, highest) < -GORGE_DEPTH / 2)
    lw_problems_add (land->problems, LW_NOTE, reach->source, NULL, highest->at,
                     _ ("The river must reach water above this ground, so the ground is raised by "
                        "%.0f m to carry it."),
                     -cut_at (land, highest));
  if (depth > GORGE_DEPTH)
    lw_problems_add (land->problems, LW_NOTE, reach->source, NULL, deepest->at,
                     _ ("The river has higher ground in its way, and cuts a gorge %.0f m deep."),
                     depth);
}

/* Beyond a range, a river lies as low as it would if the range were not there. Otherwise a range
 * that covered its lowest point would lift all of the valley below. */
void
lw_cap_levels (const LwLandwork *work, const LwLine *sketch, double sketch_along, guint first_reach)
{
  const LwLand *land = work->land;
  g_autoptr (LwLine) stations = lw_line_resample (sketch, CAP_STATION);
  double lowest = INFINITY;
  guint passed = 0;
  for (guint r = first_reach; r < land->waters->reaches->len; r++)
    for (guint i = 0; i < lw_waters_reach (land->waters, r)->nodes->len; i++)
      {
        LwNode *node = &lw_nodes (lw_waters_reach (land->waters, r))[i];
        for (; passed < stations->len && sketch_along + passed * CAP_STATION <= node->along;
             passed++)
          {
            LwVec at = lw_points (stations)[passed];
            if (lw_box_holds (land->box, at) && lw_grid_at (land->shore, at) > INLAND)
              lowest = lw_min (lowest, lw_grid_at (land->height, at) - lw_grid_at (work->rises, at)
                                           + LEAST_FALL * (sketch_along + passed * CAP_STATION));
          }
        node->level = lowest - LEAST_FALL * node->along - LEVEL_STEP
                      + CAP_RELIEF * lw_grid_at (work->rises, node->at);
      }
}

void
lw_settle_levels (LwLandwork *work)
{
  LwLand *land = work->land;
  LwWaters *waters = land->waters;
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    for (guint i = 0; i < reach->nodes->len; i++)
      {
        LwNode *node = &lw_nodes (reach)[i];
        double bank = 0.6 + 0.06 * node->width, fall = LEAST_FALL * node->along;
        double natural =
            LEVEL_STEP
                * floor ((lw_min (node->level, lw_grid_at (land->height, node->at)) - bank + fall)
                         / LEVEL_STEP)
            - fall;
        node->level = lw_max (isnan (node->fixed) ? natural : node->fixed, 0);
      }
  repeat (waters, sink);
  repeat (waters, buoy);
  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    even_out (waters, reach);
  repeat (waters, buoy);

  LW_FOR_EACH (const LwReach, reach, waters->reaches)
    report (work->run->world, land, reach);
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    {
      const LwFeature *feature = lw_world_find (work->run->world, lake->source, NULL);
      if (lake->level > lw_get (&feature->settings, "level") + TOLERANCE)
        {
          lw_problems_add (land->problems, LW_CONFLICT, lake->source, NULL,
                           lw_feature_middle (feature),
                           _ ("This lake stands at %.1f m, because its water could not flow out "
                              "from any lower. Raise its level, or give it another outlet."),
                           lake->level);
          lw_offer_setting (land->problems, lake->source, "level", ceil (lake->level),
                            _ ("Raise Its Level to %.0f m"), ceil (lake->level));
        }
    }
}
