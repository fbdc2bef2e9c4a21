/* Rivers and roads as polylines, cut off at the map's edge. */
#include "formats/tiled/objects.h"
#include "layers/number.h"

#define TOLERANCE 0.2 /* pixels */
#define CENTIMETRES 100

typedef struct
{
  const char *type, *source;
  const char *class; /* or NULL */
  double width;
} Subject;

/* Narrows `within`, a range of the way from a to b, to what lies between two limits. */
static LwVec
narrow (LwVec within, double a, double b, double low, double high)
{
  if (a == b)
    return a < low || a > high ? (LwVec){ 1, 0 } : within;
  double enter = (low - a) / (b - a), leave = (high - a) / (b - a);
  return (LwVec){ lw_max (within.x, lw_min (enter, leave)),
                  lw_min (within.y, lw_max (enter, leave)) };
}

/* And empties it. */
static void
add_run (const LwTiledMap *map, const Subject *subject, LwLine *run)
{
  if (run->len == 0)
    return;
  const LwFeature *feature =
      subject->source ? lw_world_find (map->task->plan->world, subject->source, NULL) : NULL;
  /* A town's street or a lake's outlet does not go by the name of what it came from. */
  gboolean drawn = feature && !lw_feature_is_outline (feature);
  g_autoptr (LwLine) line = lw_line_simplify (run, TOLERANCE);
  lw_tmx_line (map->tmx, drawn ? lw_get_text (&feature->settings, "name") : "", subject->type, line,
               FALSE);
  lw_tmx_number (map->tmx, "width", lw_number_round (subject->width, CENTIMETRES));
  if (subject->class)
    lw_tmx_text (map->tmx, "class", subject->class);
  if (drawn)
    lw_tiled_credit (map, feature);
  else if (subject->source)
    lw_tmx_text (map->tmx, "source", subject->source);
  g_array_set_size (run, 0);
}

static void
add_line (const LwTiledMap *map, const Subject *subject, const LwLine *line)
{
  LwBox box = map->task->region;
  g_autoptr (LwLine) run = lw_line_new ();
  for (guint i = 0; i + 1 < line->len; i++)
    {
      LwVec a = lw_points (line)[i], b = lw_points (line)[i + 1];
      LwVec within =
          narrow (narrow ((LwVec){ 0, 1 }, a.x, b.x, box.x0, box.x1), a.y, b.y, box.y0, box.y1);
      if (within.x < within.y && run->len == 0)
        lw_line_add (run, lw_tiled_pixel (map, lw_between (a, b, within.x)));
      if (within.x < within.y)
        lw_line_add (run, lw_tiled_pixel (map, lw_between (a, b, within.y)));
      if (within.x >= within.y || within.y < 1)
        add_run (map, subject, run);
    }
  add_run (map, subject, run);
}

static void
add_way (const LwTiledMap *map, const LwWay *way)
{
  static const char *const carriages[] = {
    [LW_ON_BRIDGE] = "bridge", [LW_IN_FORD] = "ford", [LW_IN_TUNNEL] = "tunnel"
  };
  const LwWayRules *rules = &lw_way_rules[way->class];
  Subject subject = { rules->use == LW_USE_STREET ? "street" : "road", way->source, rules->name,
                      way->width };
  add_line (map, &subject, way->line);
  for (LwStretch stretch = { 0 }; lw_way_next_stretch (way, &stretch);)
    if (stretch.carriage != LW_ON_GROUND)
      {
        g_autoptr (LwLine) line = lw_way_stretch_line (way, stretch);
        subject.type = carriages[stretch.carriage];
        add_line (map, &subject, line);
      }
}

void
lw_tiled_add_lines (const LwTiledMap *map)
{
  g_autoptr (GPtrArray) ways = lw_all_ways (map->task->plan);
  lw_tmx_object_layer (map->tmx, "Rivers", 0x1565c0, FALSE);
  LW_FOR_EACH (const LwReach, reach, map->task->plan->streams->waters->reaches)
    {
      g_autoptr (LwLine) line = lw_reach_line (reach);
      Subject subject = { "river", reach->source };
      for (guint i = 0; i < line->len; i++)
        subject.width += lw_nodes (reach)[i].width / line->len;
      add_line (map, &subject, line);
    }
  lw_tmx_object_layer (map->tmx, "Roads", 0xf9a825, FALSE);
  LW_FOR_EACH (const LwWay, way, ways)
    add_way (map, way);
}
