/* splines.json: roads, streets, rivers and the outlines of lakes. */
#include "formats/engines/engines.h"
#include "formats/json.h"
#include "layers/geometry/field.h"
#include "layers/number.h"

typedef struct
{
  const LwTask *task;
  const LwAxes *axes;
  GString *json;
  guint written;
} Splines;

typedef struct
{
  LwVec at;
  double height, width;
  const char *on; /* what carries it from here to the next, or NULL */
} Knot;

typedef struct
{
  const char *kind, *class, *source;
  GArray *knots;
} Spline;

static Spline
begin (const char *kind, const char *class, const char *source)
{
  return (Spline){ kind, class, source, g_array_new (FALSE, FALSE, sizeof (Knot)) };
}

static void
write_run (Splines *splines, const Spline *spline, guint first, guint last)
{
  const LwFeature *drawn =
      spline->source ? lw_world_find (splines->task->plan->world, spline->source, NULL) : NULL;
  GString *json = g_string_assign (splines->json, splines->written++ ? ",\n{" : "\n{");
  lw_json_text (json, "kind", spline->kind);
  lw_json_text (json, "type", spline->class);
  lw_json_text (json, "source", spline->source ? spline->source : "");
  lw_json_text (json, "name", drawn ? lw_get_text (&drawn->settings, "name") : "");
  lw_json_key (json, "points");
  for (guint i = first; i <= last; i++)
    {
      const Knot *knot = &g_array_index (spline->knots, Knot, i);
      LwPoint3 at = lw_axes_point (splines->axes, splines->task, knot->at, knot->height);
      lw_json_number (g_string_append (json, i == first ? "[{" : ", {"), "x", at.x);
      lw_json_number (json, "y", at.y);
      lw_json_number (json, "z", at.z);
      lw_json_number (json, "width", lw_number_round (knot->width * splines->axes->per_metre, 100));
      lw_json_text (json, "on", knot->on);
      g_string_append_c (json, '}');
    }
  fprintf (splines->task->output->stream, "%s]}", json->str);
}

/* Writes each run of it that touches the region. */
static void
end (Splines *splines, Spline *spline)
{
  g_autoptr (GArray) knots = spline->knots;
  const Knot *knot = (const Knot *) (void *) knots->data;
  for (guint first = 0, last = 0; first + 1 < knots->len; first = ++last)
    {
      while (last + 1 < knots->len
             && lw_boxes_touch (splines->task->region,
                                lw_box_around (knot[last].at, knot[last + 1].at, 0)))
        last++;
      if (last > first)
        write_run (splines, spline, first, last);
    }
}

static void
add_way (Splines *splines, const LwWay *way)
{
  static const char *const carriages[] = { [LW_ON_GROUND] = "ground",
                                           [LW_ON_BRIDGE] = "bridge",
                                           [LW_IN_FORD] = "ford",
                                           [LW_IN_TUNNEL] = "tunnel" };
  const LwWayRules *rules = &lw_way_rules[way->class];
  Spline spline = begin (rules->use == LW_USE_STREET ? "street" : "road", rules->name, way->source);
  for (guint i = 0; i < way->line->len; i++)
    {
      Knot knot = { lw_points (way->line)[i], lw_way_heights (way)[i], way->width,
                    carriages[lw_stations (way)[i].carriage] };
      g_array_append_val (spline.knots, knot);
    }
  end (splines, &spline);
}

static void
add_river (Splines *splines, const LwReach *reach)
{
  Spline spline = begin ("river", reach->drawn ? "river" : "stream", reach->source);
  for (guint i = 0; i < reach->nodes->len; i++)
    {
      const LwNode *node = &lw_nodes (reach)[i];
      g_array_append_vals (spline.knots, &(Knot){ node->at, node->level, node->width }, 1);
    }
  end (splines, &spline);
}

/* An outline is written whole, so that it stays closed. */
static void
add_lake (Splines *splines, const LwLake *lake)
{
  g_autoptr (GPtrArray) outlines = lw_field_outlines (lake->field);
  LW_FOR_EACH (const LwLine, outline, outlines)
    {
      if (lw_line_area (outline) <= 0
          || !lw_boxes_touch (splines->task->region, lw_line_box (outline)))
        continue;
      Spline spline = begin ("lake", "lake", lake->source);
      for (guint i = 0; i <= outline->len; i++)
        g_array_append_vals (spline.knots,
                             &(Knot){ lw_points (outline)[i % outline->len], lake->level }, 1);
      write_run (splines, &spline, 0, outline->len);
      g_array_unref (spline.knots);
    }
}

gboolean
lw_write_splines (LwTask *task, const LwAxes *axes, GError **error)
{
  const LwPlan *plan = task->plan;
  g_autoptr (GString) json = g_string_new (NULL);
  Splines splines = { task, axes, json, 0 };
  if (!lw_task_write_text (task, "splines.json", "{\"splines\": [", error))
    return FALSE;
  LW_FOR_EACH (const LwRoad, road, plan->roads)
    add_way (&splines, road->way);
  LW_FOR_EACH (const LwTown, town, plan->built)
    LW_FOR_EACH (const LwWay, street, town->streets)
      add_way (&splines, street);
  LW_FOR_EACH (const LwReach, reach, plan->streams->waters->reaches)
    add_river (&splines, reach);
  LW_FOR_EACH (const LwLake, lake, plan->streams->waters->lakes)
    add_lake (&splines, lake);
  return fputs ("\n]}\n", task->output->stream) >= 0 || lw_output_fail (task->output, error);
}
