#include "formats/scene/wavefront.h"

#include "layers/each.h"

void
lw_append_decimal (GString *text, double number, int places)
{
  char digits[32], *first = digits + sizeof digits;
  for (int n = 0; n < places; n++)
    number *= 10;
  guint64 rest = (guint64) (fabs (number) + 0.5);
  gboolean negative = number < 0 && rest > 0;
  for (; places > 0 && rest % 10 == 0; places--)
    rest /= 10;
  do
    {
      *--first = (char) ('0' + rest % 10);
      rest /= 10;
      if (--places == 0)
        *--first = '.';
    }
  while (rest > 0 || places >= 0);
  if (negative)
    *--first = '-';
  *--first = ' ';
  g_string_append_len (text, first, digits + sizeof digits - first);
}

void
lw_obj_add_vector (GString *obj, const char *key, LwVec3 vector)
{
  g_string_append (obj, key);
  lw_append_decimal (obj, vector.x, 3);
  lw_append_decimal (obj, vector.z, 3);
  lw_append_decimal (obj, -vector.y, 3);
  g_string_append_c (obj, '\n');
}

/* `base` vertices come before it. */
static void
add_side (GString *obj, const LwMeshPart *part, guint base, gboolean back)
{
  for (guint i = 0; i < part->vertices->len; i++)
    {
      const LwVertex *vertex = &g_array_index (part->vertices, LwVertex, i);
      lw_obj_add_vector (obj, "v", lw_vec3_of (vertex->position));
      lw_obj_add_vector (obj, "vn", lw_scale3 (lw_vec3_of (vertex->normal), back ? -1 : 1));
    }
  for (guint i = 0; i < part->indices->len; i++)
    {
      guint corner = back ? part->indices->len - 1 - i : i,
            index = base + 1 + g_array_index (part->indices, guint32, corner);
      g_string_append_printf (obj, "%s %u//%u%s", i % 3 == 0 ? "f" : "", index, index,
                              i % 3 == 2 ? "\n" : "");
    }
}

static void
add_material (GString *mtl, const char *name, guint32 colour)
{
  g_string_append_printf (mtl, "newmtl %s\nKd", name);
  for (int shift = 16; shift >= 0; shift -= 8)
    lw_append_decimal (mtl, (colour >> shift & 255) / 255.0, 3);
  g_string_append_c (mtl, '\n');
}

void
lw_obj_add_mesh (GString *obj, GString *mtl, const LwMesh *mesh)
{
  guint base = 0;
  LW_FOR_EACH (const LwSkin, skin, mesh->skins)
    {
      const LwSurfaceLook *look = &lw_surface_looks[skin->material.surface];
      if (skin->part.indices->len == 0)
        continue;
      g_autofree char *name = g_strdup_printf ("%s_%06x", look->name, skin->material.colour);
      if (!strstr (mtl->str, name))
        add_material (mtl, name, skin->material.colour);
      g_string_append_printf (obj, "usemtl %s\n", name);
      for (int side = 0; side <= look->two_sided; side++, base += skin->part.vertices->len)
        add_side (obj, &skin->part, base, side);
    }
}
