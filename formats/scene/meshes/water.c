/* The water's surface: the terrain's own triangles, raised to its level and cut off at the shore.
 * So no two waters overlap where they meet, and none stands out of the ground. */
#include "formats/scene/meshes/lattice.h"

#define COLOUR 0x3f86a6 /* the bed under it is painted in the map's colours of depth */
#define SEA_LEVEL 0.05
#define SPILL 0.3 /* how fast wetness falls, for each metre, past the water's proper edge */

typedef struct
{
  const LwLattice *lattice;
  LwMesh *mesh;
  GHashTable *vertices; /* from a surface and a pair of knots to one more than an index */
} Water;

/* Positive under water, and 0 at its edge. Low ground behind a bank is dry. */
static double
wetness (const LwLattice *lattice, const LwKnot *knot)
{
  return isnan (knot->water) ? -1
                             : lw_min (knot->water - knot->height,
                                       SPILL * (lw_window_spacing (&lattice->window) - knot->bank));
}

static LwSkin *
skin_at (const Water *water, const LwKnot *wet)
{
  LwSurface still = wet->water <= SEA_LEVEL ? LW_SURFACE_SEA : LW_SURFACE_LAKE;
  return lw_mesh_skin (water->mesh, (LwMaterial){ wet->river ? LW_SURFACE_RIVER : still, COLOUR });
}

/* On the shore between two knots; or over one, if they are the same. */
static guint32
vertex_of (const Water *water, LwSkin *skin, LwKnotAt wet, LwKnotAt dry)
{
  const LwLattice *lattice = water->lattice;
  gsize count = lw_window_count (&lattice->window);
  guint64 key = (skin->material.surface * count + lw_knot_index (lattice, wet)) * count
                + lw_knot_index (lattice, dry);
  guint known = GPOINTER_TO_UINT (g_hash_table_lookup (water->vertices, &key));
  if (known)
    return known - 1;
  const LwKnot *in = lw_knot (lattice, wet), *out = lw_knot (lattice, dry);
  LwVec from = lw_knot_position (lattice, wet), to = lw_knot_position (lattice, dry);
  double share = in == out ? 0
                           : wetness (lattice, in)
                                 / (wetness (lattice, in) - lw_min (wetness (lattice, out), 0));
  /* The dry knot's level may be that of some other water. */
  double beyond = fabsf (out->water - in->water) < lw_distance (from, to) ? out->water : in->water;
  guint32 index = lw_skin_vertex (
      skin, lw_at_height (lw_between (from, to, share), lw_mix (in->water, beyond, share)),
      (LwVec3){ 0, 0, 1 }, (LwVec){ 0 });
  g_hash_table_insert (water->vertices, g_memdup2 (&key, sizeof key), GUINT_TO_POINTER (index + 1));
  return index;
}

static gboolean
is_wet (const LwLattice *lattice, LwKnotAt at)
{
  const double film = 0.005; /* less would give triangles too small for a float */
  return wetness (lattice, lw_knot (lattice, at)) > film;
}

static void
flood (const Water *water, const LwKnotAt *corners, int count)
{
  LwSkin *skin = NULL;
  guint32 outline[8];
  int found = 0;
  for (int k = 0; k < count; k++)
    {
      LwKnotAt here = corners[k], before = corners[(k + count - 1) % count],
               after = corners[(k + 1) % count];
      if (!is_wet (water->lattice, here))
        continue;
      skin = skin ? skin : skin_at (water, lw_knot (water->lattice, here));
      if (!is_wet (water->lattice, before))
        outline[found++] = vertex_of (water, skin, here, before);
      outline[found++] = vertex_of (water, skin, here, here);
      if (!is_wet (water->lattice, after))
        outline[found++] = vertex_of (water, skin, here, after);
    }
  for (int k = 2; k < found; k++)
    lw_skin_triangle (skin, outline[0], outline[k - 1], outline[k]);
}

static void
flood_triangle (const LwKnotAt *corners, gpointer data)
{
  flood (data, corners, 3);
}

/* Whether a cell is all under still water at this level. */
static gboolean
is_open (const LwLattice *lattice, int col, int row, float level)
{
  int split = lattice->split;
  for (int k = 0; k < 4; k++)
    {
      LwKnotAt at = { (col + k % 2) * split, (row + k / 2) * split };
      if (!is_wet (lattice, at) || lw_knot (lattice, at)->water != level
          || lw_knot (lattice, at)->river)
        return FALSE;
    }
  return !lw_knot (lattice, (LwKnotAt){ col * split + split / 2, row * split + split / 2 })->used;
}

void
lw_mesh_water (LwMesh *mesh, const LwLattice *lattice)
{
  g_autoptr (GHashTable) vertices =
      g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  Water water = { lattice, mesh, vertices };
  LwSpan own = lw_lattice_own (lattice);
  int split = lattice->split;
  for (int row = own.row0; row <= own.row1; row++)
    for (int col = own.col0, end = col; col <= own.col1; end = col = MAX (end, col + 1))
      {
        /* A run of open water is one rectangle. */
        int west = col * split, south = row * split, north = south + split;
        float level = lw_knot (lattice, (LwKnotAt){ west, south })->water;
        while (end <= own.col1 && is_open (lattice, end, row, level))
          end++;
        int east = end * split;
        if (end == col)
          lw_lattice_cut (lattice, col, row, flood_triangle, &water);
        else
          flood (&water,
                 (LwKnotAt[]){ { west, south }, { east, south }, { east, north }, { west, north } },
                 4);
      }
}
