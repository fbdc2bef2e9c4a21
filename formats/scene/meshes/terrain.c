#include "formats/scene/meshes/terrain.h"

#include "formats/scene/meshes/lattice.h"
#include "formats/scene/meshes/ways.h"

#define MOST_CELLS 128 /* along a piece's side */
#define MOST_KNOTS 1024
#define KERB 0.35 /* metres of ground above a tunnel's floor that may stay */

typedef struct
{
  const LwLattice *lattice;
  LwSkin *skin;
  LwBox textured;
  guint32 *vertices; /* for each knot, one more than its vertex's index; or 0 */
} Ground;

int
lw_terrain_piece_side (const LwWindow *grid)
{
  return MIN (MOST_CELLS, MOST_KNOTS / lw_lattice_split (lw_window_spacing (grid)));
}

static guint32
vertex_of (const Ground *ground, LwKnotAt place)
{
  guint32 *vertex = &ground->vertices[lw_knot_index (ground->lattice, place)];
  if (*vertex)
    return *vertex - 1;
  const LwKnot *knot = lw_knot (ground->lattice, place);
  LwVec at = lw_knot_position (ground->lattice, place);
  LwBox box = ground->textured;
  *vertex = 1
            + lw_skin_vertex (ground->skin, lw_at_height (at, knot->height),
                              (LwVec3){ -knot->slope[0], -knot->slope[1], 1 },
                              (LwVec){ (at.x - box.x0) / (box.x1 - box.x0),
                                       (box.y1 - at.y) / (box.y1 - box.y0) });
  return *vertex - 1;
}

/* The hillside is left open where it would stand across a tunnel. The portal hides the gap. */
static gboolean
bars_a_tunnel (const LwLattice *lattice, const LwKnotAt *corners)
{
  LW_FOR_EACH (const LwClaim, bore, lattice->bores)
    {
      double lowest = INFINITY, highest = -INFINITY, nearest = INFINITY;
      for (int k = 0; k < 3; k++)
        {
          LwVec at = lw_knot_position (lattice, corners[k]);
          double along = lw_project (at, bore->from, bore->to);
          if (along > 0 && along < 1)
            nearest = lw_min (nearest, lw_claim_distance (bore, at));
          lowest = lw_min (lowest, lw_knot (lattice, corners[k])->height);
          highest = lw_max (highest, lw_knot (lattice, corners[k])->height);
        }
      if (nearest < LW_BORE_VERGE && highest > bore->heights[0] + KERB
          && lowest < bore->heights[0] + lw_bore_height (2 * bore->radius))
        return TRUE;
    }
  return FALSE;
}

static void
add_triangle (const LwKnotAt *corners, gpointer data)
{
  const Ground *ground = data;
  if (bars_a_tunnel (ground->lattice, corners))
    return;
  guint32 vertices[3];
  for (int k = 0; k < 3; k++)
    vertices[k] = vertex_of (ground, corners[k]);
  lw_skin_triangle (ground->skin, vertices[0], vertices[1], vertices[2]);
}

void
lw_mesh_terrain (LwMesh *ground, LwMesh *water, const LwPlan *plan, LwWindow piece, LwBox textured)
{
  g_autoptr (LwLattice) lattice = lw_lattice_new (plan, piece);
  g_autofree guint32 *vertices = g_new0 (guint32, lw_window_count (&lattice->window));
  Ground making = { lattice, lw_mesh_skin (ground, (LwMaterial){ LW_SURFACE_GROUND, 0xffffff }),
                    textured, vertices };
  LwSpan own = lw_lattice_own (lattice);
  LW_FOR_SPAN (own, col, row)
    lw_lattice_cut (lattice, col, row, add_triangle, &making);
  lw_mesh_water (water, lattice);
}
