#include "agents/roads/way.h"

#define SHORTEST_PIECE 0.8 /* metres */

/* clang-format off */
const LwWayRules lw_way_rules[LW_WAY_CLASSES] = {
  /* name      use          width grade radius easy deepest highest clearance */
  { "highway", LW_USE_ROAD,   14, 0.06,   60,   5,    18,     12,    3, .tunnels = TRUE },
  { "main",    LW_USE_ROAD,    8, 0.10,   15,   2.6,  24,     11,    2 },
  { "track",   LW_USE_ROAD,    4, 0.15,    8,   1.7,  16,      8,    1.2, .fords = TRUE },
  { "path",    LW_USE_ROAD,    4, 0.20,    5,   1.5,  16,      8,    1, .fords = TRUE },
  { "main",    LW_USE_STREET,  7, 0.15,    0,   1.5,   5,      6,    1.4 },
  { "lane",    LW_USE_STREET,  5, 0.15,    0,   1.2,   4,      6,    1.1 },
  { "steps",   LW_USE_STREET,  2.5, 0.7,   0,   0.8,   4,      6,    1.1 },
};
/* clang-format on */

LwWay *
lw_way_new (const char *source, LwWayClass class, double width, double max_grade)
{
  const LwWayRules *rules = &lw_way_rules[class];
  LwWay way = { g_strdup (source),
                class,
                isnan (width) ? rules->width : width,
                isnan (max_grade) ? rules->grade : max_grade,
                lw_line_new (),
                g_array_new (FALSE, FALSE, sizeof (LwStation)),
                g_array_new (FALSE, TRUE, sizeof (double)),
                LW_NO_BOX };
  return g_memdup2 (&way, sizeof way);
}

void
lw_way_free (LwWay *way)
{
  g_free (way->source);
  g_array_unref (way->line);
  g_array_unref (way->stations);
  g_array_unref (way->heights);
  g_free (way);
}

void
lw_way_add (LwWay *way, LwVec at, double grade)
{
  guint count = way->line->len;
  if (count > 0 && lw_distance (at, lw_line_last (way->line)) < SHORTEST_PIECE)
    {
      lw_points (way->line)[count - 1] = count > 1 ? at : lw_line_last (way->line);
      lw_stations (way)[count - 1].grade = grade;
      return;
    }
  lw_line_add (way->line, at);
  g_array_append_vals (way->stations, &(LwStation){ NAN, grade }, 1);
}

void
lw_way_claim (const LwWay *way, GArray *claims)
{
  static const LwEarthwork earthworks[] = { [LW_ON_GROUND] = LW_EARTH_LEVEL,
                                            [LW_ON_BRIDGE] = LW_EARTH_CUT,
                                            [LW_IN_FORD] = LW_EARTH_FORD,
                                            [LW_IN_TUNNEL] = LW_EARTH_BURIED };
  for (guint i = 0; i + 1 < way->line->len; i++)
    {
      LwClaim claim = { .use = lw_way_rules[way->class].use,
                        .source = way->source,
                        .from = lw_points (way->line)[i],
                        .to = lw_points (way->line)[i + 1],
                        .radius = way->width / 2,
                        .heights = { lw_way_heights (way)[i], lw_way_heights (way)[i + 1] },
                        .earthwork = earthworks[lw_stations (way)[i].carriage],
                        .reach = lw_stations (way)[i].reach };
      g_array_append_val (claims, claim);
    }
}

GPtrArray *
lw_way_parts (const LwWay *way, gboolean (*keep) (LwVec at, gconstpointer data), gconstpointer data)
{
  GPtrArray *parts = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_way_free);
  const LwVec *p = lw_points (way->line);
  for (guint first = 0, last = 0; first + 1 < way->line->len; first = ++last)
    {
      while (last + 1 < way->line->len && keep (lw_between (p[last], p[last + 1], 0.5), data))
        last++;
      if (last == first)
        continue;
      LwWay *part = lw_way_new (way->source, way->class, way->width, way->max_grade);
      g_array_append_vals (part->line, p + first, last - first + 1);
      g_array_append_vals (part->stations, lw_stations (way) + first, part->line->len);
      g_array_append_vals (part->heights, lw_way_heights (way) + first, part->line->len);
      part->box = lw_line_box (part->line);
      g_ptr_array_add (parts, part);
    }
  return parts;
}

gboolean
lw_way_next_stretch (const LwWay *way, LwStretch *stretch)
{
  guint first = stretch->last, last = first + 1;
  if (last >= way->line->len)
    return FALSE;
  const LwStation *stations = lw_stations (way);
  while (last + 1 < way->line->len && stations[last].carriage == stations[first].carriage)
    last++;
  *stretch = (LwStretch){ stations[first].carriage, first, last };
  return TRUE;
}

LwLine *
lw_way_stretch_line (const LwWay *way, LwStretch stretch)
{
  return g_array_append_vals (lw_line_new (), lw_points (way->line) + stretch.first,
                              stretch.last - stretch.first + 1);
}

double
lw_way_steepest (const LwWay *way, guint *where)
{
  const LwVec *p = lw_points (way->line);
  const double *z = lw_way_heights (way);
  double steepest = 0;
  *where = 0;
  for (guint i = 0; i + 1 < way->line->len; i++)
    {
      double grade = fabs (z[i + 1] - z[i]) / lw_distance (p[i], p[i + 1]);
      if (grade > steepest)
        {
          steepest = grade;
          *where = i;
        }
    }
  return steepest;
}
