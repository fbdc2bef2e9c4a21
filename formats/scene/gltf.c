#include "formats/scene/gltf.h"

#include "formats/json.h"
#include "layers/each.h"
#include "layers/error.h"
#include "layers/number.h"

#include <glib/gi18n-lib.h>

enum
{
  GL_UNSIGNED_SHORT = 5123,
  GL_UNSIGNED_INT = 5125,
  GL_FLOAT = 5126,
  GL_LINEAR = 9729,
  GL_LINEAR_MIPMAP_LINEAR = 9987,
  GL_REPEAT = 10497,
  GL_CLAMP_TO_EDGE = 33071,
  GL_ARRAY_BUFFER = 34962,
  GL_ELEMENT_ARRAY_BUFFER = 34963
};

typedef enum
{
  NODES,
  MESHES,
  MATERIALS,
  TEXTURES,
  SAMPLERS,
  IMAGES,
  ACCESSORS,
  VIEWS,
  LISTS
} List;

typedef struct
{
  GString *members; /* an object that is still open */
  GString *children;
} Node;

struct LwGltf
{
  GString *lists[LISTS]; /* their items, with commas between; `nodes` stands for the first */
  int counts[LISTS];
  GArray *nodes;
  GHashTable *groups, *materials; /* to one more than an index */
  int textures[LW_SURFACES];
  GPtrArray *views; /* GBytes */
  guint64 binary;   /* their length, each padded */
  guint64 text;     /* the length of the nodes */
};

static guint64
padded (guint64 length)
{
  return (length + 3) / 4 * 4;
}

/* Opens an item's object. */
static GString *
begin (LwGltf *gltf, List list)
{
  return g_string_append (gltf->lists[list], gltf->counts[list]++ ? ",{" : "{");
}

/* Closes it, and returns its index. */
static int
end (LwGltf *gltf, List list)
{
  g_string_append_c (gltf->lists[list], '}');
  return gltf->counts[list] - 1;
}

/* To a number of `parts` of one; or exactly, if that is 0. */
static void
add_numbers (GString *json, const char *name, const double *numbers, int count, double parts)
{
  lw_json_key (json, name);
  for (int i = 0; i < count; i++)
    lw_number_append (g_string_append_c (json, i ? ',' : '['),
                      parts > 0 ? lw_number_round (numbers[i], parts) : numbers[i]);
  g_string_append_c (json, ']');
}

/* Takes the bytes. */
static int
add_view (LwGltf *gltf, GBytes *bytes, int target)
{
  GString *json = begin (gltf, VIEWS);
  lw_json_number (json, "buffer", 0);
  lw_json_number (json, "byteOffset", (double) gltf->binary);
  lw_json_number (json, "byteLength", (double) g_bytes_get_size (bytes));
  if (target)
    lw_json_number (json, "target", target);
  g_ptr_array_add (gltf->views, bytes);
  gltf->binary += padded (g_bytes_get_size (bytes));
  return end (gltf, VIEWS);
}

/* Takes the values, and leaves the accessor open. */
static GString *
begin_accessor (LwGltf *gltf, gpointer values, guint count, int width, int type)
{
  static const char *const shapes[] = { NULL, "SCALAR", "VEC2", "VEC3" };
  gsize size = type == GL_UNSIGNED_SHORT ? 2 : 4, length = size * width * count;
  guint8 *bytes = values;
  for (gsize i = 0; i < length && G_BYTE_ORDER == G_BIG_ENDIAN; i += size)
    for (gsize low = i, high = i + size - 1; low < high; low++, high--)
      {
        guint8 swapped = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = swapped;
      }
  int view = add_view (gltf, g_bytes_new_take (values, length),
                       width == 1 ? GL_ELEMENT_ARRAY_BUFFER : GL_ARRAY_BUFFER);
  GString *json = begin (gltf, ACCESSORS);
  g_string_append_printf (json,
                          "\"bufferView\":%d,\"componentType\":%d,\"count\":%u,\"type\":\"%s\"",
                          view, type, count, shapes[width]);
  return json;
}

static int
add_vectors (LwGltf *gltf, const GArray *vertices, gboolean normals)
{
  float *values = g_new0 (float, 3 * (gsize) vertices->len);
  double least[] = { INFINITY, INFINITY, INFINITY }, most[] = { -INFINITY, -INFINITY, -INFINITY };
  for (gsize i = 0; i < vertices->len; i++)
    {
      const LwVertex *vertex = &g_array_index (vertices, LwVertex, i);
      const float *own = normals ? vertex->normal : vertex->position;
      const float turned[] = { own[0], own[2], 0 - own[1] };
      for (int k = 0; k < 3; k++)
        {
          values[3 * i + k] = turned[k];
          least[k] = lw_min (least[k], turned[k]);
          most[k] = lw_max (most[k], turned[k]);
        }
    }
  GString *json = begin_accessor (gltf, values, vertices->len, 3, GL_FLOAT);
  if (!normals)
    {
      add_numbers (json, "min", least, 3, 0);
      add_numbers (json, "max", most, 3, 0);
    }
  return end (gltf, ACCESSORS);
}

static int
add_indices (LwGltf *gltf, const LwMeshPart *part)
{
  guint count = part->indices->len;
  if (part->vertices->len >= G_MAXUINT16)
    begin_accessor (gltf, g_memdup2 (part->indices->data, count * sizeof (guint32)), count, 1,
                    GL_UNSIGNED_INT);
  else
    {
      guint16 *values = g_new0 (guint16, count);
      for (guint i = 0; i < count; i++)
        values[i] = (guint16) g_array_index (part->indices, guint32, i);
      begin_accessor (gltf, values, count, 1, GL_UNSIGNED_SHORT);
    }
  return end (gltf, ACCESSORS);
}

static double
linear (guint32 channel)
{
  double value = (channel & 255) / 255.0;
  return value <= 0.04045 ? value / 12.92 : lw_min (lw_pow ((value + 0.055) / 1.055, 2.4), 1);
}

static int
find_material (LwGltf *gltf, LwMaterial material)
{
  const LwSurfaceLook *look = &lw_surface_looks[material.surface];
  g_autofree char *name = g_strdup_printf ("%s %06x", look->name, material.colour);
  int known = GPOINTER_TO_INT (g_hash_table_lookup (gltf->materials, name));
  if (known)
    return known - 1;
  GString *json = begin (gltf, MATERIALS);
  lw_json_text (json, "name", name);
  lw_json_text (json, "alphaMode", look->opacity < 1 ? "BLEND" : NULL);
  g_string_append (json, look->two_sided ? ",\"doubleSided\":true" : "");
  g_string_append (json, ",\"pbrMetallicRoughness\":{");
  add_numbers (json, "baseColorFactor",
               (double[]){ linear (material.colour >> 16), linear (material.colour >> 8),
                           linear (material.colour), look->opacity },
               4, 1e4);
  if (look->textured)
    g_string_append_printf (json, ",\"baseColorTexture\":{\"index\":%d}",
                            gltf->textures[material.surface]);
  lw_json_number (json, "metallicFactor", 0);
  lw_json_number (json, "roughnessFactor", look->roughness);
  g_string_append_c (json, '}');
  g_hash_table_insert (gltf->materials, g_steal_pointer (&name),
                       GINT_TO_POINTER (gltf->counts[MATERIALS]));
  return end (gltf, MATERIALS);
}

int
lw_gltf_add_mesh (LwGltf *gltf, const char *name, const LwMesh *mesh)
{
  if (lw_mesh_triangles (mesh) == 0)
    return LW_NO_MESH;
  GString *json = begin (gltf, MESHES);
  const char *lead = ",\"primitives\":[";
  lw_json_text (json, "name", name);
  LW_FOR_EACH (const LwSkin, skin, mesh->skins)
    {
      if (skin->part.indices->len == 0)
        continue;
      g_string_append_printf (json, "%s{\"attributes\":{", lead);
      lw_json_number (json, "POSITION", add_vectors (gltf, skin->part.vertices, FALSE));
      lw_json_number (json, "NORMAL", add_vectors (gltf, skin->part.vertices, TRUE));
      if (skin->uvs)
        {
          begin_accessor (gltf, g_memdup2 (skin->uvs->data, skin->uvs->len * sizeof (float)),
                          skin->uvs->len / 2, 2, GL_FLOAT);
          lw_json_number (json, "TEXCOORD_0", end (gltf, ACCESSORS));
        }
      lw_json_number (g_string_append_c (json, '}'), "indices", add_indices (gltf, &skin->part));
      lw_json_number (json, "material", find_material (gltf, skin->material));
      g_string_append_c (json, '}');
      lead = ",";
    }
  g_string_append_c (json, ']');
  return end (gltf, MESHES);
}

void
lw_gltf_set_texture (LwGltf *gltf, LwSurface surface, GBytes *png, gboolean repeats)
{
  int wrap = repeats ? GL_REPEAT : GL_CLAMP_TO_EDGE, index = gltf->counts[TEXTURES];
  g_string_append_printf (begin (gltf, IMAGES),
                          "\"name\":\"%s\",\"mimeType\":\"image/png\",\"bufferView\":%d}",
                          lw_surface_looks[surface].name, add_view (gltf, png, 0));
  g_string_append_printf (begin (gltf, SAMPLERS),
                          "\"magFilter\":%d,\"minFilter\":%d,\"wrapS\":%d,\"wrapT\":%d}", GL_LINEAR,
                          GL_LINEAR_MIPMAP_LINEAR, wrap, wrap);
  g_string_append_printf (begin (gltf, TEXTURES), "\"source\":%d,\"sampler\":%d}", index, index);
  gltf->textures[surface] = index;
}

static void
add_stance (GString *json, const LwStance *stance)
{
  LwVec half = lw_heading (stance->angle * LW_DEGREE / 2);
  add_numbers (json, "translation", (double[]){ stance->at.x, stance->at.z, -stance->at.y }, 3,
               1e3);
  if (stance->angle != 0)
    add_numbers (json, "rotation", (double[]){ 0, half.y, 0, half.x }, 4, 1e6);
  if (stance->scale != 1)
    add_numbers (json, "scale", (double[]){ stance->scale, stance->scale, stance->scale }, 3, 1e4);
}

int
lw_gltf_add_node (LwGltf *gltf, int parent, const char *name, int mesh, const LwStance *stance,
                  const char *extras)
{
  Node node = { g_string_new ("{") };
  int index = gltf->counts[NODES]++;
  lw_json_text (node.members, "name", name);
  if (mesh != LW_NO_MESH)
    lw_json_number (node.members, "mesh", mesh);
  if (stance)
    add_stance (node.members, stance);
  if (extras)
    g_string_append_printf (node.members, ",\"extras\":%s", extras);
  gltf->text += node.members->len + sizeof "},4294967295,";
  g_array_append_val (gltf->nodes, node);
  if (index == LW_GLTF_ROOT)
    return index;
  GString **children = &g_array_index (gltf->nodes, Node, parent).children;
  *children = *children ? g_string_append_c (*children, ',') : g_string_new (NULL);
  g_string_append_printf (*children, "%d", index);
  return index;
}

int
lw_gltf_group (LwGltf *gltf, const char *name)
{
  if (!g_hash_table_contains (gltf->groups, name))
    g_hash_table_insert (
        gltf->groups, g_strdup (name),
        GINT_TO_POINTER (lw_gltf_add_node (gltf, LW_GLTF_ROOT, name, LW_NO_MESH, NULL, NULL)));
  return GPOINTER_TO_INT (g_hash_table_lookup (gltf->groups, name));
}

static void
clear_node (gpointer data)
{
  Node *node = data;
  g_string_free (node->members, TRUE);
  if (node->children)
    g_string_free (node->children, TRUE);
}

LwGltf *
lw_gltf_new (const char *name, LwVec origin)
{
  LwGltf *gltf = g_new0 (LwGltf, 1);
  for (int list = 0; list < LISTS; list++)
    gltf->lists[list] = g_string_new (NULL);
  gltf->nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  g_array_set_clear_func (gltf->nodes, clear_node);
  gltf->groups = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gltf->materials = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  gltf->views = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  lw_gltf_add_node (gltf, LW_GLTF_ROOT, name, LW_NO_MESH,
                    &(LwStance){ { -origin.x, -origin.y }, .scale = 1 }, NULL);
  return gltf;
}

void
lw_gltf_free (LwGltf *gltf)
{
  for (int list = 0; list < LISTS; list++)
    g_string_free (gltf->lists[list], TRUE);
  g_array_unref (gltf->nodes);
  g_hash_table_unref (gltf->groups);
  g_hash_table_unref (gltf->materials);
  g_ptr_array_unref (gltf->views);
  g_free (gltf);
}

gboolean
lw_gltf_has_room (const LwGltf *gltf, guint64 more, GError **error)
{
  guint64 size = gltf->binary + gltf->text + more;
  for (int list = 0; list < LISTS; list++)
    size += gltf->lists[list]->len;
  return size <= LW_LARGEST_GLTF
         || lw_fail (error,
                     _ ("the scene would pass %d GB, which is all that a .glb can safely hold; cut "
                        "it into tiles, or choose a region or a smaller size"),
                     LW_LARGEST_GLTF / 1000000000);
}

static GString *
describe (const LwGltf *gltf)
{
  static const char *const names[LISTS] = { "nodes",    "meshes", "materials", "textures",
                                            "samplers", "images", "accessors", "bufferViews" };
  GString *json = g_string_new ("{\"asset\":{\"version\":\"2.0\",\"generator\":\"Landwright\"},"
                                "\"scene\":0,\"scenes\":[{\"nodes\":[0]}],\"nodes\":");
  for (guint i = 0; i < gltf->nodes->len; i++)
    {
      const Node *node = &g_array_index (gltf->nodes, Node, i);
      g_string_append (g_string_append_c (json, i ? ',' : '['), node->members->str);
      if (node->children)
        g_string_append_printf (json, ",\"children\":[%s]", node->children->str);
      g_string_append_c (json, '}');
    }
  g_string_append_c (json, ']');
  for (int list = NODES + 1; list < LISTS; list++)
    if (gltf->counts[list] > 0)
      g_string_append_printf (json, ",\"%s\":[%s]", names[list], gltf->lists[list]->str);
  g_string_append_printf (json, ",\"buffers\":[{\"byteLength\":%" G_GUINT64_FORMAT "}]}",
                          gltf->binary);
  while (json->len % 4)
    g_string_append_c (json, ' ');
  return json;
}

static void
put_word (FILE *stream, guint64 word)
{
  fwrite (&(guint32){ GUINT32_TO_LE ((guint32) word) }, 4, 1, stream);
}

gboolean
lw_gltf_write (const LwGltf *gltf, const LwOutput *output, GError **error)
{
  const gsize headers = 12 + 8 + 8;
  FILE *stream = output->stream;
  if (!lw_gltf_has_room (gltf, 0, error))
    return FALSE;
  g_autoptr (GString) json = describe (gltf);
  fputs ("glTF", stream);
  put_word (stream, 2);
  put_word (stream, headers + json->len + gltf->binary);
  put_word (stream, json->len);
  fputs ("JSON", stream);
  fputs (json->str, stream);
  put_word (stream, gltf->binary);
  fwrite ("BIN", 1, 4, stream);
  LW_FOR_EACH (GBytes, view, gltf->views)
    {
      gsize length = g_bytes_get_size (view);
      fwrite (g_bytes_get_data (view, NULL), 1, length, stream);
      fwrite ("\0\0", 1, padded (length) - length, stream);
    }
  return !ferror (stream) || lw_output_fail (output, error);
}
