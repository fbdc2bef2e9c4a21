#include "formats/scene/meshes/mesh.h"

#include "layers/each.h"

#define LEAST_AREA 1e-4 /* m² */
#define WATER_LOOK .roughness = 0.18, .opacity = 0.45, .two_sided = TRUE

const LwSurfaceLook lw_surface_looks[LW_SURFACES] = {
  [LW_SURFACE_GROUND] = { "Ground", 1, 1, .textured = TRUE },
  [LW_SURFACE_SEA] = { "Sea", WATER_LOOK },
  [LW_SURFACE_LAKE] = { "Lake", WATER_LOOK },
  [LW_SURFACE_RIVER] = { "River", WATER_LOOK },
  [LW_SURFACE_ROAD] = { "Road", 0.95, 1 },
  [LW_SURFACE_STONE] = { "Stone", 0.9, 1 },
  [LW_SURFACE_TIMBER] = { "Timber", 0.85, 1 },
  [LW_SURFACE_WALL] = { "Wall", 0.9, 1, .textured = TRUE },
  [LW_SURFACE_ROOF] = { "Roof", 0.85, 1, .two_sided = TRUE },
  [LW_SURFACE_BARK] = { "Bark", 1, 1 },
  [LW_SURFACE_LEAVES] = { "Leaves", 1, 1, .two_sided = TRUE },
  [LW_SURFACE_CROWN] = { "Crown", 1, 1 },
};

static void
free_skin (gpointer data)
{
  LwSkin *skin = data;
  g_array_unref (skin->part.vertices);
  g_array_unref (skin->part.indices);
  g_clear_pointer (&skin->uvs, g_array_unref);
  g_free (skin);
}

LwMesh *
lw_mesh_new (void)
{
  LwMesh mesh = { g_ptr_array_new_with_free_func (free_skin) };
  return g_memdup2 (&mesh, sizeof mesh);
}

void
lw_mesh_free (LwMesh *mesh)
{
  g_ptr_array_unref (mesh->skins);
  g_free (mesh);
}

LwSkin *
lw_mesh_skin (LwMesh *mesh, LwMaterial material)
{
  material.colour &= 0xffffff;
  LW_FOR_EACH (LwSkin, skin, mesh->skins)
    if (skin->material.surface == material.surface && skin->material.colour == material.colour)
      return skin;
  LwSkin *skin = g_new0 (LwSkin, 1);
  skin->material = material;
  skin->part = (LwMeshPart){ g_array_new (FALSE, FALSE, sizeof (LwVertex)),
                             g_array_new (FALSE, FALSE, sizeof (guint32)) };
  if (lw_surface_looks[material.surface].textured)
    skin->uvs = g_array_new (FALSE, FALSE, sizeof (float));
  g_ptr_array_add (mesh->skins, skin);
  return skin;
}

gsize
lw_mesh_triangles (const LwMesh *mesh)
{
  gsize count = 0;
  LW_FOR_EACH (const LwSkin, skin, mesh->skins)
    count += skin->part.indices->len / 3;
  return count;
}

static void
move (float *point, LwVec axis, double scale, LwVec3 by)
{
  LwVec3 old = lw_vec3_of (point);
  point[0] = (float) (by.x + scale * (axis.x * old.x - axis.y * old.y));
  point[1] = (float) (by.y + scale * (axis.y * old.x + axis.x * old.y));
  point[2] = (float) (by.z + scale * old.z);
}

void
lw_mesh_merge (LwMesh *mesh, const LwMesh *other, const LwStance *stance)
{
  LwVec axis = lw_heading (stance ? stance->angle * LW_DEGREE : 0);
  LW_FOR_EACH (const LwSkin, from, other->skins)
    {
      LwSkin *to = lw_mesh_skin (mesh, from->material);
      GArray *vertices = to->part.vertices, *indices = to->part.indices;
      guint base = vertices->len, first = indices->len;
      g_array_append_vals (vertices, from->part.vertices->data, from->part.vertices->len);
      g_array_append_vals (indices, from->part.indices->data, from->part.indices->len);
      if (to->uvs)
        g_array_append_vals (to->uvs, from->uvs->data, from->uvs->len);
      for (guint i = first; i < indices->len; i++)
        g_array_index (indices, guint32, i) += base;
      for (guint i = base; i < vertices->len && stance; i++)
        {
          move (g_array_index (vertices, LwVertex, i).position, axis, stance->scale, stance->at);
          move (g_array_index (vertices, LwVertex, i).normal, axis, 1, (LwVec3){ 0 });
        }
    }
}

guint32
lw_skin_vertex (LwSkin *skin, LwVec3 at, LwVec3 normal, LwVec uv)
{
  normal = lw_unit3 (normal, (LwVec3){ 0, 0, 1 });
  LwVertex vertex = { { (float) at.x, (float) at.y, (float) at.z },
                      { (float) normal.x, (float) normal.y, (float) normal.z } };
  if (skin->uvs)
    g_array_append_vals (skin->uvs, ((float[]){ (float) uv.x, (float) uv.y }), 2);
  g_array_append_val (skin->part.vertices, vertex);
  return skin->part.vertices->len - 1;
}

void
lw_skin_triangle (LwSkin *skin, guint32 a, guint32 b, guint32 c)
{
  g_array_append_vals (skin->part.indices, ((guint32[]){ a, b, c }), 3);
}

static LwVec3
twice_the_area (const LwVec3 *corners, int last)
{
  return lw_cross3 (lw_sub3 (corners[last - 1], corners[0]), lw_sub3 (corners[last], corners[0]));
}

void
lw_skin_face (LwSkin *skin, const LwVec3 *corners, const LwVec *uvs, int count)
{
  LwVec3 normal = { 0 };
  for (int k = 2; k < count; k++)
    normal = lw_step3 (normal, twice_the_area (corners, k), 1);
  if (lw_length3 (normal) < 2 * LEAST_AREA)
    return;
  guint32 base = skin->part.vertices->len;
  for (int k = 0; k < count; k++)
    lw_skin_vertex (skin, corners[k], normal, uvs ? uvs[k] : (LwVec){ 0 });
  for (int k = 2; k < count; k++)
    if (lw_length3 (twice_the_area (corners, k)) >= LEAST_AREA)
      lw_skin_triangle (skin, base, base + k - 1, base + k);
}

void
lw_skin_block (LwSkin *skin, const LwVec *outline, int count, double bottom, double top)
{
  g_autofree LwVec3 *lid = g_new0 (LwVec3, count), *base = g_new0 (LwVec3, count);
  for (int k = 0; k < count; k++)
    {
      LwVec a = outline[k], b = outline[(k + 1) % count];
      lw_skin_face (skin,
                    (LwVec3[]){ lw_at_height (a, bottom), lw_at_height (b, bottom),
                                lw_at_height (b, top), lw_at_height (a, top) },
                    NULL, 4);
      lid[k] = lw_at_height (a, top);
      base[count - 1 - k] = lw_at_height (a, bottom);
    }
  lw_skin_face (skin, lid, NULL, count);
  lw_skin_face (skin, base, NULL, count);
}
