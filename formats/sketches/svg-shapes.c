/* The outlines of SVG's shapes. */
#include "formats/sketches/svg.h"

#define PIECES_OF_A_CORNER 24

static LwLine *
begin (GArray *subpaths, gboolean closed)
{
  LwSubpath subpath = { lw_line_new (), closed };
  g_array_append_val (subpaths, subpath);
  return subpath.line;
}

/* An ellipse is a box that is all corners. */
static void
add_rounded_box (GArray *subpaths, LwVec centre, LwVec half, LwVec radii)
{
  if (half.x == 0 || half.y == 0)
    return;
  LwLine *line = begin (subpaths, TRUE);
  int pieces = radii.x > 0 && radii.y > 0 ? PIECES_OF_A_CORNER : 0;
  radii = pieces ? (LwVec){ lw_min (radii.x, half.x), lw_min (radii.y, half.y) } : (LwVec){ 0, 0 };
  for (int corner = 0; corner < 4; corner++)
    for (int n = 0; n <= pieces; n++)
      {
        LwVec side = { corner % 3 == 0 ? 1 : -1, corner < 2 ? 1 : -1 };
        LwVec out = lw_heading ((corner + (double) n / PIECES_OF_A_CORNER) * LW_TURN / 4);
        lw_line_add (line, (LwVec){ centre.x + side.x * (half.x - radii.x) + out.x * radii.x,
                                    centre.y + side.y * (half.y - radii.y) + out.y * radii.y });
      }
}

static gboolean
read_place (const xmlNode *node, const char *x, const char *y, LwVec view, LwVec *at,
            GError **error)
{
  *at = (LwVec){ 0, 0 };
  return lw_svg_length (node, x, view.x, &at->x, error)
         && lw_svg_length (node, y, view.y, &at->y, error);
}

/* One that is missing is the same as the other. */
static gboolean
read_radii (const xmlNode *node, LwVec view, LwVec *radii, GError **error)
{
  LwVec given = { NAN, NAN };
  if (lw_svg_is (node, "circle")
          ? !lw_svg_size (node, "r", lw_length (view) / G_SQRT2, &given.x, error)
          : !lw_svg_size (node, "rx", view.x, &given.x, error)
                || !lw_svg_size (node, "ry", view.y, &given.y, error))
    return FALSE;
  radii->x = !isnan (given.x) ? given.x : !isnan (given.y) ? given.y : 0;
  radii->y = !isnan (given.y) ? given.y : radii->x;
  return TRUE;
}

static gboolean
read_data (const xmlNode *node, const char *name, GArray *subpaths, GError **error)
{
  g_autofree char *text = lw_xml_attribute (node, name);
  g_autofree char *data = text && *g_strstrip (text)
                              ? g_strconcat (lw_svg_is (node, "path") ? "" : "M", text,
                                             lw_svg_is (node, "polygon") ? " Z" : "", NULL)
                              : NULL;
  if (!data || lw_svg_parse_path (data, subpaths, error))
    return TRUE;
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

gboolean
lw_svg_read_shape (const xmlNode *node, LwVec view, GArray *subpaths, GError **error)
{
  LwVec at = { 0, 0 }, size = { 0, 0 }, radii = { 0, 0 }, to = { 0, 0 };
  if (lw_svg_is (node, "path"))
    return read_data (node, "d", subpaths, error);
  if (lw_svg_is (node, "polygon") || lw_svg_is (node, "polyline"))
    return read_data (node, "points", subpaths, error);
  if (lw_svg_is (node, "line"))
    {
      if (!read_place (node, "x1", "y1", view, &at, error)
          || !read_place (node, "x2", "y2", view, &to, error))
        return FALSE;
      g_array_append_vals (begin (subpaths, FALSE), (LwVec[]){ at, to }, 2);
    }
  else if (lw_svg_is (node, "rect"))
    {
      if (!read_place (node, "x", "y", view, &at, error) || !read_radii (node, view, &radii, error)
          || !lw_svg_size (node, "width", view.x, &size.x, error)
          || !lw_svg_size (node, "height", view.y, &size.y, error))
        return FALSE;
      add_rounded_box (subpaths, lw_step (at, size, 0.5), lw_scale (size, 0.5), radii);
    }
  else if (lw_svg_is (node, "circle") || lw_svg_is (node, "ellipse"))
    {
      if (!read_place (node, "cx", "cy", view, &at, error)
          || !read_radii (node, view, &radii, error))
        return FALSE;
      add_rounded_box (subpaths, at, radii, radii);
    }
  return TRUE;
}
