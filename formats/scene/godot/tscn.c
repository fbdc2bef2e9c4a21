#include "formats/scene/godot/tscn.h"

#include "formats/json.h"
#include "formats/scene/wavefront.h"

/* A new string, without what Godot reads as part of a path. */
static char *
fit_name (const char *name)
{
  char *fit = g_strdelimit (g_strdup (*name ? name : "_"), ".:@/\\\"%", '_');
  for (char *p = fit; *p; p++)
    *p = g_ascii_iscntrl (*p) ? ' ' : *p;
  return fit;
}

LwTscn *
lw_tscn_new (const char *name, LwVec origin)
{
  g_autofree char *fit = fit_name (name);
  LwTscn scene = { origin,
                   g_string_new (NULL),
                   g_string_new (NULL),
                   g_string_new (NULL),
                   g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                   g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  g_string_printf (scene.nodes, "\n[node name=\"%s\" type=\"Node3D\"]\n", fit);
  return g_memdup2 (&scene, sizeof scene);
}

void
lw_tscn_free (LwTscn *scene)
{
  g_string_free (scene->files, TRUE);
  g_string_free (scene->resources, TRUE);
  g_string_free (scene->nodes, TRUE);
  g_hash_table_unref (scene->file_ids);
  g_hash_table_unref (scene->paths);
  g_free (scene);
}

int
lw_tscn_file (LwTscn *scene, const char *type, const char *path)
{
  int id = GPOINTER_TO_INT (g_hash_table_lookup (scene->file_ids, path));
  if (id)
    return id;
  id = (int) g_hash_table_size (scene->file_ids) + 1;
  g_hash_table_insert (scene->file_ids, g_strdup (path), GINT_TO_POINTER (id));
  g_string_append_printf (scene->files, "[ext_resource type=\"%s\" path=\"%s\" id=\"%d\"]\n", type,
                          path, id);
  return id;
}

int
lw_tscn_resource (LwTscn *scene, const char *type)
{
  g_string_append_printf (scene->resources, "\n[sub_resource type=\"%s\" id=\"%d\"]\n", type,
                          ++scene->resource_count);
  return scene->resource_count;
}

/* Each path is kept with the count of the nodes that wanted it. */
const char *
lw_tscn_node (LwTscn *scene, const char *parent, const char *name, const char *type)
{
  g_autofree char *fit = fit_name (name);
  g_autofree char *wanted =
      g_str_equal (parent, ".") ? g_strdup (fit) : g_strconcat (parent, "/", fit, NULL);
  char *path = g_strdup (wanted);
  guint *count = g_hash_table_lookup (scene->paths, wanted);
  while (g_hash_table_contains (scene->paths, path))
    {
      g_free (path);
      path = g_strdup_printf ("%s %u", wanted, ++*count);
    }
  g_hash_table_insert (scene->paths, path, g_memdup2 (&(guint){ 1 }, sizeof (guint)));
  g_string_append_printf (scene->nodes, "\n[node name=\"%s\" type=\"%s\" parent=\"%s\"]\n",
                          path + strlen (wanted) - strlen (fit), type, parent);
  return path;
}

void
lw_tscn_instance (LwTscn *scene, const char *name, const char *path)
{
  g_string_append_printf (scene->nodes,
                          "\n[node name=\"%s\" parent=\".\" instance=ExtResource(\"%d\")]\n", name,
                          lw_tscn_file (scene, "PackedScene", path));
}

const char *
lw_tscn_group (LwTscn *scene, const char *name)
{
  return g_hash_table_contains (scene->paths, name) ? name
                                                    : lw_tscn_node (scene, ".", name, "Node3D");
}

void
lw_tscn_list (GString *text, double number, int places)
{
  gsize start = text->len;
  gboolean is_first = text->str[start - 1] == '(';
  lw_append_decimal (is_first ? text : g_string_append_c (text, ','), number, places);
  if (is_first)
    g_string_erase (text, (gssize) start, 1);
}

/* The rows of its basis, and then its origin. */
void
lw_tscn_place (LwTscn *scene, LwStance stance)
{
  LwVec axis = lw_scale (lw_heading (stance.angle * LW_DEGREE), stance.scale);
  const double basis[] = { axis.x, 0, axis.y, 0, stance.scale, 0, -axis.y, 0, axis.x };
  g_string_append (scene->nodes, "transform = Transform3D(");
  for (guint i = 0; i < G_N_ELEMENTS (basis); i++)
    lw_tscn_list (scene->nodes, basis[i], 6);
  lw_tscn_list (scene->nodes, stance.at.x - scene->origin.x, 3);
  lw_tscn_list (scene->nodes, stance.at.z, 3);
  lw_tscn_list (scene->nodes, scene->origin.y - stance.at.y, 3);
  g_string_append (scene->nodes, ")\n");
}

/* Godot reads JSON's strings and objects. */
void
lw_tscn_metadata (LwTscn *scene, const char *key, const char *text)
{
  if (!*text)
    return;
  g_string_append_printf (scene->nodes, "metadata/%s = ", key);
  lw_json_string (scene->nodes, text);
  g_string_append_c (scene->nodes, '\n');
}

void
lw_tscn_describe (LwTscn *scene, const LwFeature *feature)
{
  if (!feature)
    return;
  lw_tscn_metadata (scene, "id", feature->id);
  lw_tscn_metadata (scene, "name", lw_get_text (&feature->settings, "name"));
  if (!feature->properties)
    return;
  g_string_append (scene->nodes, "metadata/properties = {");
  for (guint i = 0; i < feature->properties->len; i += 2)
    lw_json_text (scene->nodes, feature->properties->pdata[i], feature->properties->pdata[i + 1]);
  g_string_append (scene->nodes, "}\n");
}

gboolean
lw_tscn_write (const LwTscn *scene, const LwOutput *output, GError **error)
{
  fprintf (output->stream, "[gd_scene load_steps=%u format=3]\n\n",
           g_hash_table_size (scene->file_ids) + scene->resource_count + 1);
  fputs (scene->files->str, output->stream);
  fputs (scene->resources->str, output->stream);
  fputs (scene->nodes->str, output->stream);
  return !ferror (output->stream) || lw_output_fail (output, error);
}
