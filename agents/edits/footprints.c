/* Between generated things and the objects that stand for them in the document. */
#include "agents/edits/objects.h"
#include "layers/number.h"

#define MILLIMETRES 1000
#define FINE 1e5 /* parts of a footprint's width */

static LwFeature *
new_object (LwObjectKind kind, LwVec at, double angle)
{
  LwFeature *object = lw_feature_new (&lw_kind_object);
  lw_feature_insert_point (
      object, 0,
      (LwVec){ lw_number_round (at.x, MILLIMETRES), lw_number_round (at.y, MILLIMETRES) },
      LW_AUTOMATIC);
  lw_set (&object->settings, "kind", kind);
  lw_set (&object->settings, "angle", lw_number_round (angle, MILLIMETRES));
  return object;
}

LwFeature *
lw_object_from_tree (const LwTree *tree)
{
  LwFeature *object = new_object (LW_OBJECT_TREE, tree->at, tree->angle);
  lw_set (&object->settings, "scale", lw_number_round (tree->scale, MILLIMETRES));
  lw_set (&object->settings, "variant", tree->variant);
  lw_set_text (&object->settings, "species", tree->plant->species->id);
  return object;
}

LwFeature *
lw_object_from_building (const LwBuilding *building)
{
  LwVec middle = lw_convex_middle (&building->body), forward = building->facing;
  LwVec along = lw_convex_extent (&building->body, lw_left (forward)),
        across = lw_convex_extent (&building->body, forward);
  double width = lw_number_round (along.y - along.x, 100),
         depth = lw_number_round (across.y - across.x, 100);
  LwFeature *object =
      new_object (LW_OBJECT_BUILDING, middle, lw_atan2 (forward.y, forward.x) / LW_DEGREE);
  g_autoptr (GString) footprint = g_string_new (NULL);
  for (int part = 0; part < 2; part++)
    for (int k = 0; k < (part ? building->wing.count : building->body.count); k++)
      {
        LwVec offset = lw_sub (part ? building->wing.p[k] : building->body.p[k], middle);
        lw_number_append (g_string_append (footprint, k      ? " "
                                                      : part ? " / "
                                                             : ""),
                          lw_number_round (lw_dot (forward, offset) / depth, FINE));
        lw_number_append (g_string_append_c (footprint, ','),
                          lw_number_round (lw_cross (forward, offset) / width, FINE));
      }
  lw_set (&object->settings, "type", building->type);
  lw_set (&object->settings, "width", width);
  lw_set (&object->settings, "depth", depth);
  lw_set (&object->settings, "height", building->height);
  lw_set_text (&object->settings, "footprint", footprint->str);
  return object;
}

/* Empty unless the text is a convex, anticlockwise shape. */
static LwConvex
read_part (const char *text, LwVec middle, LwVec forward, LwVec size)
{
  g_auto (GStrv) words = g_strsplit_set (text, " ,\t\n", -1);
  double numbers[2 * LW_CONVEX_CORNERS];
  guint count = 0;
  for (char **word = words; *word; word++)
    if (**word
        && (count == G_N_ELEMENTS (numbers) || !lw_number_parse (*word, &numbers[count], NULL)
            || fabs (numbers[count++]) > 10))
      return (LwConvex){ 0 };
  LwConvex part = { 0 };
  for (guint n = 0; n + 1 < count; n += 2)
    part.p[part.count++] = lw_step (lw_step (middle, forward, numbers[n] * size.x),
                                    lw_left (forward), numbers[n + 1] * size.y);
  return lw_convex_tidy (&part, 1e-6);
}

gboolean
lw_object_to_building (const LwFeature *object, LwBuilding *building)
{
  const LwSettings *settings = &object->settings;
  if (lw_get_int (settings, "kind") != LW_OBJECT_BUILDING)
    return FALSE;
  double scale = lw_get (settings, "scale");
  LwVec at = lw_points (object->points)[0],
        size = { scale * lw_get (settings, "depth"), scale * lw_get (settings, "width") };
  *building = (LwBuilding){ .facing = lw_heading (lw_get (settings, "angle") * LW_DEGREE),
                            .type = lw_get_int (settings, "type"),
                            .height = scale * lw_get (settings, "height"),
                            .hash = lw_feature_seed (object, 0),
                            .object = object->id };
  g_auto (GStrv) parts = g_strsplit (lw_get_text (settings, "footprint"), "/", 2);
  if (parts[0])
    building->body = read_part (parts[0], at, building->facing, size);
  if (building->body.count > 0 && parts[1])
    building->wing = read_part (parts[1], at, building->facing, size);
  building->detached = building->body.count == 0;
  if (building->detached)
    building->body = lw_convex_rectangle (at, lw_left (building->facing), size.y, size.x);
  lw_building_draw_outline (building);
  return TRUE;
}

LwLine *
lw_object_outline (const LwFeature *object)
{
  LwBuilding building;
  return lw_object_to_building (object, &building) ? building.outline : NULL;
}
