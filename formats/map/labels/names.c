#include "formats/map/labels/names.h"

#include "agents/built.h"
#include "agents/play/entrances.h"
#include "agents/play/landmarks.h"
#include "layers/geometry/field.h"

#define WATER_BLUE 0x14508c
#define FILLS_THE_VIEW 1200.0 /* pixels across */
#define HAMLET 40.0           /* buildings; a town's name grows as their number doubles */
#define SIZE_PER_DOUBLING 1.3
#define LARGEST_TOWN_SIZE 20
#define DISC_CORNERS 12
#define ENTRANCE_SIGN 6.0 /* pixels of radius */

/* In order of precedence. */
enum
{
  TOWN,
  SITE,
  LAKE,
  RANGE,
  RIVER,
  ROAD,
  FOREST,
  DISTRICT,
  STREET,
  ECOTOPE,
  ISLAND,
  SEA
};

static const LwNameStyle styles[] = {
  [TOWN] = { { LW_SANS " Bold", 11.5, 0.02 },
             0x1d1b19,
             .smallest = 6,
             .growth = 1.3,
             .seats = { LW_SEAT_AMID, LW_SEAT_BESIDE, LW_SEAT_OVER },
             .urban = TRUE },
  [SITE] = { { LW_SANS " Bold Italic", 11, 0.03 },
             0x4b1f5c,
             .growth = 1.3,
             .seats = { LW_SEAT_BESIDE, LW_SEAT_INSIDE } },
  [LAKE] = { { LW_SERIF " Bold Italic", 13.5, 0.04 },
             WATER_BLUE,
             .smallest = 24,
             .growth = 1.7,
             .seats = { LW_SEAT_INSIDE, LW_SEAT_SLANTING, LW_SEAT_BESIDE } },
  [RANGE] = { { LW_SERIF " Bold", 13, 0.14, TRUE },
              0x4d3220,
              .smallest = 50,
              .growth = 1.6,
              .spreads = TRUE,
              .seats = { LW_SEAT_OVER } },
  [RIVER] = { { LW_SERIF " Bold Italic", 13.5, 0.09 }, WATER_BLUE, .smallest = 60, .growth = 1.2 },
  [ROAD] = { { LW_SANS " Semi-Bold", 11, 0.05 }, 0x4a3418, .smallest = 160, .growth = 1.1 },
  [FOREST] = { { LW_SERIF " Bold Italic", 13, 0.08 },
               0x1c4a22,
               .smallest = 50,
               .growth = 1.6,
               .seats = { LW_SEAT_INSIDE, LW_SEAT_SLANTING, LW_SEAT_OVER } },
  [DISTRICT] = { { LW_SANS " Bold", 10, 0.12, TRUE },
                 0x5a3d5c,
                 .smallest = 80,
                 .growth = 1.5,
                 .seats = { LW_SEAT_INSIDE, LW_SEAT_OVER },
                 .urban = TRUE },
  [STREET] = { { LW_SANS " Semi-Bold", 10.5, 0.03 },
               0x33302c,
               .smallest = 130,
               .growth = 1.15,
               .urban = TRUE },
  [ECOTOPE] = { { LW_SERIF " Bold Italic", 12, 0.22, TRUE },
                0x54431f,
                .smallest = 90,
                .growth = 1.5,
                .spreads = TRUE,
                .seats = { LW_SEAT_INSIDE, LW_SEAT_SLANTING, LW_SEAT_OVER } },
  [ISLAND] = { { LW_SERIF " Bold", 13, 0.3, TRUE },
               0x38342e,
               .smallest = 24,
               .growth = 1.7,
               .seats = { LW_SEAT_INSIDE, LW_SEAT_BESIDE },
               .largest = 2 * FILLS_THE_VIEW },
  [SEA] = { { LW_SERIF " Bold Italic", 14, 0.3, TRUE },
            WATER_BLUE,
            .smallest = 60,
            .growth = 1.6,
            .seats = { LW_SEAT_INSIDE, LW_SEAT_SLANTING } },
};

static void
free_name (gpointer data)
{
  LwName *name = data;
  g_ptr_array_unref (name->lines);
  g_clear_pointer (&name->outline, g_array_unref);
  g_free (name);
}

static void
add_disc (LwName *name, double radius)
{
  LwVec middle = lw_feature_middle (name->feature);
  name->outline = lw_line_new ();
  for (int i = 0; i < DISC_CORNERS; i++)
    lw_line_add (name->outline, lw_step (middle, lw_heading (i * LW_TURN / DISC_CORNERS), radius));
}

/* Each of these finds the shape of a name's feature, in metres, as it was generated. */

static void
trace_sketch (LwName *name, const LwPlan *plan)
{
  const LwFeature *feature = name->feature;
  if (lw_feature_is_outline (feature))
    {
      name->outline = lw_line_copy (feature->points);
      return;
    }
  g_ptr_array_add (name->lines, lw_line_copy (feature->points));
  add_disc (name, name->breadth = lw_feature_radius (feature));
}

static void
trace_range (LwName *name, const LwPlan *plan)
{
  const double usual_width = lw_settings_find (&name->feature->settings, "width")->usual;
  double width = lw_get (&name->feature->settings, "width");
  gboolean ashore = lw_grid_at (plan->land->shore, lw_feature_middle (name->feature)) > 0;
  for (guint i = 0; i < name->feature->points->len; i++)
    ashore |= lw_grid_at (plan->land->shore, lw_points (name->feature->points)[i]) > 0;
  if (!ashore)
    return;
  name->breadth = isnan (width) ? usual_width : width;
  g_ptr_array_add (name->lines, lw_line_copy (name->feature->points));
  add_disc (name, name->breadth / 3);
}

static void
trace_town (LwName *name, const LwPlan *plan)
{
  LW_FOR_EACH (const LwTown, town, plan->towns)
    if (g_str_equal (town->source, name->feature->id) && town->size > 0)
      {
        name->weight = town->size;
        name->size = lw_min (name->size + SIZE_PER_DOUBLING * lw_log2 (1 + name->weight / HAMLET),
                             LARGEST_TOWN_SIZE);
        name->outline = lw_line_copy (name->feature->points);
      }
}

static void
trace_entrance (LwName *name, const LwPlan *plan)
{
  add_disc (name, lw_max (LW_FORECOURT, ENTRANCE_SIGN * name->spacing));
}

/* Much of its outline may be ground that nobody plays on. */
static void
trace_arena (LwName *name, const LwPlan *plan)
{
  LwBox box = LW_NO_BOX;
  LW_FOR_EACH (const LwLandmark, mark, plan->landmarks)
    if (mark->source == name->feature)
      box = lw_box_join (box, lw_box_around (mark->at, mark->at, mark->radius));
  const LwVec corners[] = {
    { box.x0, box.y0 }, { box.x1, box.y0 }, { box.x1, box.y1 }, { box.x0, box.y1 }
  };
  if (!lw_box_is_empty (box))
    name->outline = g_array_append_vals (lw_line_new (), corners, G_N_ELEMENTS (corners));
}

static void
trace_lake (LwName *name, const LwPlan *plan)
{
  const LwWaters *waters = plan->streams->waters;
  const LwLake *own = NULL;
  LW_FOR_EACH (const LwLake, lake, waters->lakes)
    if (g_str_equal (lake->source, name->feature->id))
      own = lake;
  if (!own)
    {
      /* One that ran together with another keeps its name for its own part. */
      if (lw_waters_lake_at (waters, lw_feature_middle (name->feature), 0) >= 0)
        trace_sketch (name, plan);
      return;
    }
  g_autoptr (GPtrArray) shores = lw_field_outlines (own->field);
  const LwLine *largest = NULL;
  LW_FOR_EACH (const LwLine, shore, shores)
    if (!largest || lw_line_area (shore) > lw_line_area (largest))
      largest = shore;
  name->outline = largest ? lw_line_simplify (largest, own->field->cell / 2) : NULL;
}

static void
trace_river (LwName *name, const LwPlan *plan)
{
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    if (g_strcmp0 (reach->source, name->feature->id) == 0)
      g_ptr_array_add (name->lines, lw_reach_line (reach));
  name->weight = name->breadth = lw_get (&name->feature->settings, "width");
}

static void
trace_way (LwName *name, const LwPlan *plan)
{
  const LwWay *way = lw_way_built_for (plan, name->feature);
  if (!way)
    return;
  g_ptr_array_add (name->lines, lw_line_copy (way->line));
  name->weight = name->breadth = way->width;
}

static const struct
{
  const LwKind *kind;
  int style;
  void (*trace) (LwName *name, const LwPlan *plan);
} subjects[] = {
  { &lw_kind_city, TOWN, trace_town },         { &lw_kind_lake, LAKE, trace_lake },
  { &lw_kind_mountains, RANGE, trace_range },  { &lw_kind_river, RIVER, trace_river },
  { &lw_kind_road, ROAD, trace_way },          { &lw_kind_street, STREET, trace_way },
  { &lw_kind_forest, FOREST, trace_sketch },   { &lw_kind_district, DISTRICT, trace_sketch },
  { &lw_kind_dungeon, SITE, trace_entrance },  { &lw_kind_arena, SITE, trace_arena },
  { &lw_kind_ecotope, ECOTOPE, trace_sketch }, { &lw_kind_coast, ISLAND, trace_sketch },
};

/* Turns the line into pixels, and returns its box. */
static LwBox
project (LwLine *line, const LwSheet *sheet)
{
  lw_sheet_project (sheet, line);
  return lw_line_box (line);
}

/* Returns whether the feature is of a size to be named at this scale. */
static gboolean
fit_to_sheet (LwName *name, const LwSheet *sheet)
{
  LwBox box = name->outline ? project (name->outline, sheet) : LW_NO_BOX;
  LW_FOR_EACH (LwLine, line, name->lines)
    box = lw_box_join (box, project (line, sheet));
  if (lw_box_is_empty (box))
    return FALSE;
  double across = lw_max (box.x1 - box.x0, box.y1 - box.y0);
  name->breadth /= lw_max (sheet->step.x, sheet->step.y);
  name->size *= lw_mix (1, name->style->growth, lw_min (across / FILLS_THE_VIEW, 1));
  name->weight = name->weight > 0 ? name->weight : across;
  return across >= name->style->smallest
         && (name->style->largest == 0 || across <= name->style->largest);
}

static int
by_precedence (gconstpointer a, gconstpointer b)
{
  const LwName *first = *(const LwName *const *) a, *second = *(const LwName *const *) b;
  if (first->style != second->style)
    return first->style < second->style ? -1 : 1;
  if (first->weight != second->weight)
    return first->weight > second->weight ? -1 : 1;
  return strcmp (first->feature->id, second->feature->id);
}

GPtrArray *
lw_names_gather (const LwPlan *plan, const LwSheet *sheet)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (free_name);
  gboolean on_land = lw_get_int (&plan->world->settings, "base") == LW_BASE_LAND;
  for (guint i = 0; i < G_N_ELEMENTS (subjects); i++)
    {
      g_autoptr (GPtrArray) features = lw_world_collect (plan->world, subjects[i].kind);
      const LwNameStyle *style =
          &styles[subjects[i].style == ISLAND && on_land ? SEA : subjects[i].style];
      LW_FOR_EACH (const LwFeature, feature, features)
        {
          if (!*lw_get_text (&feature->settings, "name"))
            continue;
          LwName *name = g_new (LwName, 1);
          *name =
              (LwName){ feature, style, style->face.size,
                        .spacing = lw_max (sheet->step.x, sheet->step.y),
                        .lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref) };
          subjects[i].trace (name, plan);
          if (fit_to_sheet (name, sheet))
            g_ptr_array_add (names, name);
          else
            free_name (name);
        }
    }
  g_ptr_array_sort (names, by_precedence);
  return names;
}
