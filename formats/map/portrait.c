#include "formats/map/portrait.h"

#include "agents/trees/mesh.h"
#include "formats/map/trees.h"

#define MEADOW 0xa3ae78
#define SKY 0xdde8ee
#define FILL 0.88 /* of the picture */

typedef struct
{
  LwVec3 right, up, toward; /* the eye's axes */
  LwVec3 sun, heart;
  double radius;
} Stage;

/* Two triangles of the mesh, which always lie side by side. */
typedef struct
{
  LwVec corners[4];
  double depth;
  LwColour colour;
} Face;

static void
set_colour (cairo_t *cr, LwColour colour)
{
  cairo_set_source_rgb (cr, colour.r, colour.g, colour.b);
}

static void
add_faces (GArray *faces, const Stage *stage, const LwTreeMesh *mesh, LwTreePart kind,
           LwColour colour)
{
  static const guint round_the_quad[] = { 0, 1, 2, 5 };
  const LwMeshPart *part = &mesh->parts[kind];
  for (guint first = 0; first < part->indices->len; first += 6)
    {
      Face face = { 0 };
      LwVec3 middle = { 0 }, normal = { 0 };
      for (int k = 0; k < 4; k++)
        {
          const LwVertex *vertex = lw_mesh_corner (part, first + round_the_quad[k]);
          LwVec3 at = lw_vec3_of (vertex->position);
          face.corners[k] = (LwVec){ lw_dot3 (at, stage->right), lw_dot3 (at, stage->up) };
          middle = lw_step3 (middle, at, 0.25);
          normal = lw_step3 (normal, lw_vec3_of (vertex->normal), 0.25);
        }
      double seen = lw_dot3 (normal, stage->toward), facing = lw_dot3 (normal, stage->sun);
      if (kind == LW_PART_BARK && seen < 0)
        continue;
      /* In place of true shadows, the side of the crown that is away from the sun is darker. */
      double outer = lw_dot3 (lw_sub3 (middle, stage->heart), stage->sun) / stage->radius;
      face.colour = lw_in_sun (
          colour,
          kind == LW_PART_BARK ? 0.8 + 0.7 * facing
                               : lw_clamp (0.45 + 0.6 * outer + 0.65 * fabs (facing), 0.05, 1.7),
          1);
      face.depth = lw_dot3 (middle, stage->toward);
      g_array_append_val (faces, face);
    }
}

static int
farthest_first (gconstpointer a, gconstpointer b)
{
  double nearer = ((const Face *) a)->depth - ((const Face *) b)->depth;
  return (nearer > 0) - (nearer < 0);
}

static void
paint_ground (cairo_t *cr, double radius, double flattening)
{
  cairo_save (cr);
  cairo_scale (cr, radius, radius * flattening);
  cairo_pattern_t *shade = cairo_pattern_create_radial (0.15, 0, 0.1, 0, 0, 1);
  LwColour grass = lw_rgb (MEADOW), dark = lw_in_sun (grass, 0.35, 1);
  cairo_pattern_add_color_stop_rgb (shade, 0.3, dark.r, dark.g, dark.b);
  cairo_pattern_add_color_stop_rgb (shade, 0.9, grass.r, grass.g, grass.b);
  cairo_set_source (cr, shade);
  cairo_arc (cr, 0, 0, 1, 0, LW_TURN);
  cairo_fill (cr);
  cairo_pattern_destroy (shade);
  cairo_restore (cr);
}

cairo_surface_t *
lw_portrait_in_the_round (const LwPortrait *portrait, double turn, double tilt)
{
  const LwSkeleton *skeleton = portrait->model->skeletons[portrait->variant];
  LwVec round = lw_heading (turn), rise = lw_heading (tilt);
  LwVec3 right = { round.x, round.y, 0 }, level = { round.y, -round.x, 0 };
  Stage stage = { .right = right,
                  .toward = { level.x * rise.x, level.y * rise.x, rise.y },
                  .sun = lw_step3 (lw_step3 ((LwVec3){ 0, 0, 0.62 }, right, -0.6), level, 0.5),
                  .heart = { 0, 0, 0.55 * skeleton->height },
                  .radius = lw_max (skeleton->radius, 0.3) };
  stage.up = lw_cross3 (stage.toward, right);
  g_autoptr (LwTreeMesh) mesh = lw_tree_mesh_new (skeleton);
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (Face));
  add_faces (faces, &stage, mesh, LW_PART_BARK, lw_rgb (LW_BARK_COLOUR));
  add_faces (faces, &stage, mesh, LW_PART_LEAVES, lw_rgb (portrait->colour));
  g_array_sort (faces, farthest_first);

  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, portrait->width, portrait->height);
  cairo_t *cr = cairo_create (surface);
  set_colour (cr, lw_rgb (SKY));
  cairo_paint (cr);
  double below = stage.radius * rise.y,
         above = lw_max (skeleton->height * rise.x + 0.75 * below, below);
  double scale =
      FILL * lw_min (portrait->width / (2 * stage.radius), portrait->height / (above + below));
  cairo_translate (cr, portrait->width / 2.0, portrait->height / 2.0 + scale * (above - below) / 2);
  cairo_scale (cr, scale, -scale);
  paint_ground (cr, stage.radius, lw_max (rise.y, 0.01));
  for (guint n = 0; n < faces->len; n++)
    {
      const Face *face = &g_array_index (faces, Face, n);
      for (int k = 0; k < 4; k++)
        cairo_line_to (cr, face->corners[k].x, face->corners[k].y);
      set_colour (cr, face->colour);
      cairo_fill (cr);
    }
  cairo_destroy (cr);
  return surface;
}

cairo_surface_t *
lw_portrait_from_above (const LwPortrait *portrait)
{
  const double room_for_the_shadow = 0.16;
  LwPlant plant = { .model = (LwModel *) portrait->model, .colour = portrait->colour, .height = 1 };
  LwTree tree = {
    .at = { -0.07, 0.06 }, .plant = &plant, .variant = portrait->variant, .scale = 1
  };
  double step =
      2 * (lw_tree_radius (&tree) + room_for_the_shadow) / MIN (portrait->width, portrait->height);
  LwWindow window = { { 0, 0 },        { step, step },  -portrait->width / 2, -portrait->height / 2,
                      portrait->width, portrait->height };
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, window.cols, window.rows);
  guint32 *pixels = (guint32 *) (void *) cairo_image_surface_get_data (surface);
  for (gsize i = 0; i < lw_window_count (&window); i++)
    pixels[i] = lw_pack (lw_rgb (MEADOW));
  g_autoptr (GArray) trees = g_array_new (FALSE, FALSE, sizeof (LwTree));
  lw_paint_crowns (pixels, &window, NULL, g_array_append_val (trees, tree));
  cairo_surface_mark_dirty (surface);
  return surface;
}
