#include "formats/scene/meshes/terrain.h"

#include "formats/scene/meshes/lattice.h"
#include "formats/scene/meshes/ways.h"

#define MOST_CELLS 128 /* along a piece's side */
#define MOST_KNOTS 1024
#define BEND                                                                                       \
  0.1 /* of a piece's length: how far past its ends it counts, for the outside of a bend */
#define KERB 0.05 /* metres of ground above a tunnel's floor that may stay */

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

/* The piece of tunnel that a point is abreast of and nearest to, or NULL. */
static const LwClaim *
bore_beside (const LwLattice *lattice, LwVec at)
{
  const LwClaim *nearest = NULL;
  LW_FOR_EACH (const LwClaim, bore, lattice->bores)
    {
      LwVec along = lw_sub (bore->to, bore->from);
      double share = lw_dot (lw_sub (at, bore->from), along) / lw_dot (along, along);
      if (fabs (share - 0.5) < 0.5 + BEND
          && (!nearest || lw_claim_distance (bore, at) < lw_claim_distance (nearest, at)))
        nearest = bore;
    }
  return nearest && lw_claim_distance (nearest, at) < LW_BORE_VERGE + LW_BORE_SHELL ? nearest
                                                                                    : NULL;
}

/* The hillside is left open where it would stand across a tunnel, so long as the portal's shell
 * hides the gap. */
static gboolean
bars_a_tunnel (const LwLattice *lattice, const LwKnotAt *corners)
{
  gboolean within = FALSE, above_floor = FALSE, below_vault = FALSE;
  for (int k = 0; k < 3; k++)
    {
      LwVec at = lw_knot_position (lattice, corners[k]);
      const LwClaim *bore = bore_beside (lattice, at);
      if (!bore)
        return FALSE;
      double height = lw_knot (lattice, corners[k])->height - lw_claim_height (bore, at);
      within |= lw_claim_distance (bore, at) < LW_BORE_VERGE;
      above_floor |= height > KERB;
      below_vault |= height < lw_bore_height (2 * bore->radius);
    }
  return within && above_floor && below_vault;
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
