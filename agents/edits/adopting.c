#include "agents/edits/adopting.h"

#include "agents/forests/trees.h"
#include "layers/number.h"

/* All in metres. */
#define STUMP_RADIUS (0.8 * LW_TRUNK_GAP)
#define PARTY_WALL 0.3    /* so that a clear does not touch the house next door */
#define JUNCTION_ROOM 1.5 /* so that the streets met there are not cleared too */
#define STREAM_BANK 10.0
#define BRIDGE_BANK 25.0 /* or the next bridge would stand just beside the deleted one */

#define MILLIMETRES 1000

static LwVec
tidy (LwVec at)
{
  return lw_box_nearest (
      lw_box_grow ((LwBox){ 0 }, LW_FARTHEST_POINT),
      (LwVec){ lw_number_round (at.x, MILLIMETRES), lw_number_round (at.y, MILLIMETRES) });
}

static LwFeature *
outlined (const LwKind *kind, const LwLine *outline)
{
  LwFeature *feature = lw_feature_new (kind);
  for (guint i = 0; i < outline->len; i++)
    lw_feature_insert_point (feature, i, tidy (lw_points (outline)[i]), LW_AUTOMATIC);
  return feature;
}

/* The outline of all within `half` of a line, ending `short_by` before each of its ends. */
static LwLine *
band_along (const LwLine *line, double half, double short_by)
{
  g_autoptr (LwLine) middle = lw_line_simplify (line, half / 4);
  LwLine *band = lw_line_new ();
  for (int side = 0; side < 2; side++)
    {
      const LwVec *p = lw_points (middle);
      guint last = middle->len - 1;
      for (guint i = 0; i <= last; i++)
        {
          LwVec in = lw_sub (p[MAX (i, 1)], p[MAX (i, 1) - 1]),
                out = lw_sub (p[MIN (i + 1, last)], p[MIN (i + 1, last) - 1]);
          LwVec ahead = lw_unit (lw_add (lw_unit (in), lw_unit (out)));
          double inward = ((i == 0) - (i == last)) * lw_min (short_by, lw_length (in) / 3);
          lw_line_add (band, lw_step (lw_step (p[i], ahead, inward), lw_left (ahead), -half));
        }
      lw_line_reverse (middle);
    }
  return band;
}

/* Of an anticlockwise outline. */
static LwLine *
inset (const LwLine *outline, double margin)
{
  const LwVec *p = lw_points (outline);
  LwLine *inner = lw_line_new ();
  for (guint i = 0, count = outline->len; i < count; i++)
    {
      LwVec in = lw_unit (lw_sub (p[i], p[(i + count - 1) % count])),
            out = lw_unit (lw_sub (p[(i + 1) % count], p[i]));
      lw_line_add (inner, lw_step (p[i], lw_left (lw_add (in, out)),
                                   margin / lw_max (1 + lw_dot (in, out), 0.25)));
    }
  return inner;
}

static LwLine *
footprint_of (const LwPick *pick)
{
  const int corners = 6;
  switch (pick->kind)
    {
    case LW_PICK_BUILDING:
      return inset (pick->shape, PARTY_WALL);
    case LW_PICK_STREET:
      return band_along (pick->shape, pick->width / 2, JUNCTION_ROOM);
    case LW_PICK_BRIDGE:
      return band_along (pick->shape, pick->width / 2 + BRIDGE_BANK, 0);
    case LW_PICK_STREAM:
      return band_along (pick->shape, pick->width / 2 + STREAM_BANK, STREAM_BANK);
    case LW_PICK_DISTRICT:
      return lw_line_copy (pick->shape);
    case LW_PICK_TREE:
      break;
    }
  LwLine *stump = lw_line_new ();
  for (int k = 0; k < corners; k++)
    lw_line_add (stump, lw_step (lw_points (pick->feature->points)[0],
                                 lw_heading (k * LW_TURN / corners), STUMP_RADIUS));
  return stump;
}

static LwFeature *
clear_of (const LwPick *pick)
{
  static const LwClearKind kinds[] = {
    [LW_PICK_TREE] = LW_CLEAR_TREES,     [LW_PICK_BUILDING] = LW_CLEAR_BUILDINGS,
    [LW_PICK_STREET] = LW_CLEAR_STREETS, [LW_PICK_BRIDGE] = LW_CLEAR_BRIDGES,
    [LW_PICK_STREAM] = LW_CLEAR_STREAMS, [LW_PICK_DISTRICT] = LW_CLEAR_BUILDINGS,
  };
  g_autoptr (LwLine) footprint = footprint_of (pick);
  LwFeature *clear = outlined (&lw_kind_clear, footprint);
  const LwSettings *own = &pick->feature->settings;
  lw_set (&clear->settings, "of", kinds[pick->kind]);
  if (lw_settings_find (own, "follows") && *lw_get_text (own, "follows"))
    lw_set_text (&clear->settings, "follows", lw_get_text (own, "follows"));
  return clear;
}

/* The bridge's road, with `ends` in place of the waypoints that it had on the bridge. */
static LwFeature *
road_with (const LwPick *pick, const LwFeature *ends)
{
  LwFeature *road = lw_feature_copy (pick->source);
  for (guint n = 0; n < pick->waypoints; n++)
    lw_feature_remove_point (road, pick->first_waypoint);
  if (!ends)
    return road;
  lw_settings_clear (&road->settings);
  lw_settings_copy (&road->settings, &ends->settings);
  for (guint i = 0; i < ends->points->len; i++)
    lw_feature_insert_point (road, pick->first_waypoint + i, lw_points (ends->points)[i],
                             lw_feature_height (ends, i));
  return road;
}

char *
lw_adopted_id (const LwPick *pick)
{
  return pick->kind == LW_PICK_BRIDGE ? g_strdup (pick->source->id)
                                      : lw_feature_make_id (pick->feature, 0);
}

GPtrArray *
lw_adopt (const LwPick *pick, const LwFeature *as)
{
  GPtrArray *features = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_feature_unref);
  /* Even what is only pinned has its place cleared, or moving or deleting it later would bring the
   * generated one back. */
  if (!as || (pick->kind != LW_PICK_BRIDGE && pick->kind != LW_PICK_DISTRICT))
    g_ptr_array_add (features, clear_of (pick));
  if (pick->kind == LW_PICK_BRIDGE && (as || pick->waypoints > 0))
    g_ptr_array_add (features, road_with (pick, as));
  else if (as)
    {

      LwFeature *own = lw_feature_copy (as);
      g_free (own->id);
      own->id = lw_adopted_id (pick);
      g_ptr_array_add (features, own);
    }
  return features;
}

LwPick *
lw_adopted_bridge (const LwPick *pick, const LwFeature *as, const LwFeature *road)
{
  LwPick *bridge = g_atomic_rc_box_new (LwPick);
  *bridge = *pick;
  bridge->feature = lw_feature_ref (as);
  bridge->source = lw_feature_ref (road);
  bridge->shape = lw_line_copy (as->points);
  bridge->waypoints = as->points->len;
  return bridge;
}

LwFeature *
lw_reroll_of_district (const LwLine *outline)
{
  LwFeature *reroll = outlined (&lw_kind_reroll, outline);
  for (const LwParam *param = lw_kind_reroll.params; param->name; param++)
    if (param->type == LW_SWITCH && !g_str_equal (param->name, "buildings"))
      lw_set (&reroll->settings, param->name, FALSE);
  return reroll;
}

void
lw_feature_shift (LwFeature *feature, LwVec shift)
{
  for (guint i = 0; i < feature->points->len; i++)
    lw_points (feature->points)[i] = tidy (lw_add (lw_points (feature->points)[i], shift));
}

void
lw_feature_turn (LwFeature *feature, double degrees)
{
  if (feature->kind == &lw_kind_object)
    {
      double angle = lw_get (&feature->settings, "angle") + degrees;
      lw_set (&feature->settings, "angle",
              lw_number_round (angle - 360.0 * lw_floor (angle / 360), 1000));
      return;
    }
  LwVec middle = lw_feature_middle (feature);
  for (guint i = 0; i < feature->points->len; i++)
    lw_points (feature->points)[i] = tidy (lw_add (
        middle, lw_turn (lw_sub (lw_points (feature->points)[i], middle), degrees * LW_DEGREE)));
}
