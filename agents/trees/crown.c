#include "agents/trees/crown.h"

#include "agents/trees/mesh.h"
#include "layers/geometry/grid.h"

#define SIDE (2 * LW_CROWN_SIDE) /* as drawn, to be smooth when halved */
#define MARGIN 1.06
#define NARROWEST 0.03
/* Deviations, in samples, of the blurs that give a clump of leaves and the whole dome. */
#define CLUMP 5.0
#define DOME 17.0
#define RIM_DROP                                                                                   \
  0.75 /* of the radius: how far below the crown's mean height its rim is taken to fall */
#define MOST_SAMPLES 60000000 /* drawn in all; rules may ask for any number of giant leaves */

typedef struct
{
  LwTexel *texels;
  LwGrid *tops; /* in samples */
  double scale;
  gint64 samples;
} View;

static void
draw_triangle (View *view, const LwMeshPart *part, guint corner, LwTexel look)
{
  LwVec p[3];
  double z[3];
  LwBox box = LW_NO_BOX;
  for (guint k = 0; k < 3; k++)
    {
      LwVec3 at = lw_scale3 (lw_vec3_of (lw_mesh_corner (part, corner + k)->position), view->scale);
      p[k] = (LwVec){ at.x + (SIDE - 1) / 2.0, at.y + (SIDE - 1) / 2.0 };
      z[k] = at.z;
      box = lw_box_include (box, p[k]);
    }
  double area = lw_cross (lw_sub (p[1], p[0]), lw_sub (p[2], p[0]));
  if (area == 0)
    return;
  LwSpan span = lw_grid_span (view->tops, box);
  LW_FOR_SPAN (span, col, row)
    {
      LwVec at = { col, row };
      double a = lw_cross (lw_sub (p[1], at), lw_sub (p[2], at)) / area,
             b = lw_cross (lw_sub (p[2], at), lw_sub (p[0], at)) / area;
      double top = a * z[0] + b * z[1] + (1 - a - b) * z[2];
      gsize i = lw_grid_index (view->tops, col, row);
      view->samples++;
      if (a < 0 || b < 0 || a + b > 1 || top <= view->tops->v[i])
        continue;
      view->tops->v[i] = (float) top;
      view->texels[i] = look;
    }
}

static void
draw_mesh (View *view, const LwTreeMesh *mesh)
{
  for (int kind = 0; kind < LW_TREE_PARTS; kind++)
    for (guint corner = 0; corner < mesh->parts[kind].indices->len && view->samples < MOST_SAMPLES;
         corner += 3)
      {
        const float *normal = lw_mesh_corner (&mesh->parts[kind], corner)->normal;
        float side = normal[2] < 0 ? -1 : 1,
              tone = (float) (0.88 + 0.24 * lw_random (0, corner / 6));
        draw_triangle (
            view, &mesh->parts[kind], corner,
            (LwTexel){ 1, 0, tone, side * normal[0], side * normal[1], kind == LW_PART_BARK });
      }
}

static LwVec
tilt_of (const LwGrid *surface, LwVec at)
{
  LwVec slope = lw_grid_slope (surface, at);
  return lw_scale (slope, -1 / sqrt (1 + lw_dot (slope, slope)));
}

/* Leaves alone face every way, and would give a flat speckle. The light follows the shapes that
 * they make up. */
static void
shape (View *view, double height)
{
  double sum = 0, covered = 1e-9;
  LW_FOR_CELLS (view->tops, i)
    {
      sum += view->tops->v[i];
      covered += view->texels[i].cover;
    }
  g_autoptr (LwGrid) draped = lw_grid_copy (view->tops);
  LW_FOR_CELLS (draped, i)
    draped->v[i] = (float) lw_max (draped->v[i], sum / covered - RIM_DROP * SIDE / 2);
  g_autoptr (LwGrid) clumps = lw_grid_blur (draped, CLUMP);
  g_autoptr (LwGrid) dome = lw_grid_blur (draped, DOME);
  LW_FOR_CELLS (draped, i)
    {
      LwTexel *texel = &view->texels[i];
      if (texel->cover == 0)
        continue;
      LwVec at = lw_grid_position_of (draped, i);
      double top = view->tops->v[i];
      LwVec tilt =
          lw_add (lw_scale (tilt_of (dome, at), 0.55), lw_scale (tilt_of (clumps, at), 0.35));
      texel->east = (float) (0.2 * texel->east + tilt.x);
      texel->north = (float) (0.2 * texel->north + tilt.y);
      texel->top = (float) (top / (height * view->scale));
      texel->open *= (float) lw_mix (
          0.6, 1.06, lw_ease (-0.16 * SIDE, 0.1 * SIDE, top - lw_grid_at (dome, at)));
    }
}

static void
add_texel (LwTexel *sum, const LwTexel *texel, float weight)
{
  *sum = (LwTexel){ sum->cover + weight * texel->cover, sum->top + weight * texel->top,
                    sum->open + weight * texel->open,   sum->east + weight * texel->east,
                    sum->north + weight * texel->north, sum->bark + weight * texel->bark };
}

static LwTexel *
halve (const LwTexel *fine, int side)
{
  LwTexel *coarse = g_new0 (LwTexel, (gsize) side * side / 4);
  LwSpan all = { 0, 0, side - 1, side - 1 };
  LW_FOR_SPAN (all, col, row)
    add_texel (&coarse[row / 2 * (side / 2) + col / 2], &fine[row * side + col], 0.25F);
  return coarse;
}

LwCrown *
lw_crown_new (const LwSkeleton *skeleton)
{
  LwCrown *crown = g_new0 (LwCrown, 1);
  crown->radius = MARGIN * lw_max (skeleton->radius, NARROWEST);
  g_autoptr (LwTreeMesh) mesh = lw_tree_mesh_new (skeleton);
  g_autoptr (LwGrid) tops = lw_grid_new ((LwBox){ 0, 0, SIDE - 1, SIDE - 1 }, 1);
  g_assert (tops->cols == SIDE && tops->rows == SIDE);
  g_autofree LwTexel *texels = g_new0 (LwTexel, lw_grid_count (tops));
  View view = { texels, tops, SIDE / (2 * crown->radius) };
  draw_mesh (&view, mesh);
  shape (&view, skeleton->height);
  for (int level = 0; level < LW_CROWN_LEVELS; level++)
    crown->levels[level] = halve (level ? crown->levels[level - 1] : texels, SIDE >> level);
  return crown;
}

void
lw_crown_free (LwCrown *crown)
{
  for (int level = 0; level < LW_CROWN_LEVELS; level++)
    g_free (crown->levels[level]);
  g_free (crown);
}

int
lw_crown_level (double pixels)
{
  const double most_texels_per_pixel = 1.6;
  int level = 0;
  while (level + 1 < LW_CROWN_LEVELS
         && (LW_CROWN_SIDE >> level) > 2 * pixels * most_texels_per_pixel)
    level++;
  return level;
}

LwTexel
lw_crown_at (const LwCrown *crown, int level, LwVec at)
{
  int side = LW_CROWN_SIDE >> level;
  double x = (at.x + 1) * side / 2 - 0.5, y = (at.y + 1) * side / 2 - 0.5;
  int col0 = lw_floor (x), row0 = lw_floor (y);
  LwTexel sum = { 0 };
  LwSpan near = { MAX (col0, 0), MAX (row0, 0), MIN (col0 + 1, side - 1),
                  MIN (row0 + 1, side - 1) };
  LW_FOR_SPAN (near, col, row)
    add_texel (&sum, &crown->levels[level][row * side + col],
               (float) ((1 - fabs (x - col)) * (1 - fabs (y - row))));
  return sum;
}
