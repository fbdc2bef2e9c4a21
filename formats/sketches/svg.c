/* Walks an SVG's groups, and makes a figure of each shape that shows. */
#include "formats/sketches/svg.h"

#include "formats/world/limits.h"
#include "formats/world/text.h"
#include "layers/error.h"

#define MOST_HOLDERS 64 /* of the latest outlines in a path, that a hole is looked for in */
#define USUAL_VIEW 100

typedef struct
{
  LwDrawing *drawing;
  xmlNode *root;
  GHashTable *ids; /* made when the first <use> is met */
  guint visits;
  long line;
} Reader;

/* What an element has from those round it. */
typedef struct
{
  cairo_matrix_t matrix;
  LwVec view;
  LwMeaning meaning;
  gboolean settled; /* by a layer or a data-kind, which outweighs a name such as “Mill Pond Lane” */
  const char *name;
  const xmlNode *use; /* the one that this element is drawn for, or NULL */
  int depth;
} Context;

static gboolean
is_one_of (const xmlNode *node, const char *const *names)
{
  while (*names && !lw_svg_is (node, *names))
    names++;
  return *names != NULL;
}

/* Whether it lies inside an outline of the same path that came before it. */
static gboolean
is_hole (const LwSubpath *subpath, const GPtrArray *outlines, const GArray *boxes)
{
  LwVec at = lw_points (subpath->line)[0];
  LwBox box = lw_line_box (subpath->line);
  for (guint n = outlines->len - MIN (outlines->len, MOST_HOLDERS);
       subpath->closed && n < outlines->len; n++)
    {
      LwBox round = g_array_index (boxes, LwBox, n);
      if (box.x0 > round.x0 && box.y0 > round.y0 && box.x1 < round.x1 && box.y1 < round.y1
          && lw_line_holds (outlines->pdata[n], at))
        return TRUE;
    }
  return FALSE;
}

static gboolean
read_shape (Reader *reader, const xmlNode *node, const Context *context, GError **error)
{
  g_autoptr (GArray) subpaths = lw_subpaths_new ();
  g_autoptr (GPtrArray) outlines = g_ptr_array_new ();
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (LwBox));
  if (!lw_svg_read_shape (node, context->view, subpaths, error))
    return FALSE;
  g_autoptr (GPtrArray) properties = subpaths->len > 0 ? lw_svg_properties (node) : NULL;
  for (guint n = 0; n < subpaths->len; n++)
    {
      const LwSubpath *subpath = &g_array_index (subpaths, LwSubpath, n);
      LwLine *line = subpath->line;
      for (guint i = 0; i < line->len; i++)
        cairo_matrix_transform_point (&context->matrix, &lw_points (line)[i].x,
                                      &lw_points (line)[i].y);
      if (is_hole (subpath, outlines, boxes))
        {
          lw_tally (reader->drawing->left_out, _ ("holes in outlines"), 1);
          continue;
        }
      LwFigure figure = { line, subpath->closed, context->meaning, (char *) context->name,
                          NULL, properties };
      if (!lw_drawing_add (reader->drawing, &figure, error))
        return FALSE;
      if (!subpath->closed)
        continue;
      g_ptr_array_add (outlines, line);
      g_array_append_vals (boxes, (LwBox[]){ lw_line_box (line) }, 1);
    }
  return TRUE;
}

static xmlNode *
find_target (Reader *reader, const xmlNode *use)
{
  g_autofree char *link = lw_svg_attribute (use, "href");
  if (!reader->ids)
    {
      reader->ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      for (xmlNode *node = reader->root; node; node = lw_xml_next_element (node))
        {
          g_autofree char *id = lw_svg_attribute (node, "id");
          if (id && !g_hash_table_contains (reader->ids, id))
            g_hash_table_insert (reader->ids, g_steal_pointer (&id), node);
        }
    }
  return link && *link == '#' ? g_hash_table_lookup (reader->ids, link + 1) : NULL;
}

static gboolean
move_to_place (const xmlNode *node, Context *context, GError **error)
{
  LwVec at = { 0, 0 };
  if (!lw_svg_length (node, "x", context->view.x, &at.x, error)
      || !lw_svg_length (node, "y", context->view.y, &at.y, error))
    return FALSE;
  cairo_matrix_translate (&context->matrix, at.x, at.y);
  return TRUE;
}

/* The outermost one is the page, and has a size only if it states one. */
static gboolean
enter_view (Reader *reader, const xmlNode *node, Context *context, GError **error)
{
  gboolean outermost = context->depth == 1;
  LwVec whole = outermost ? (LwVec){ NAN, NAN } : context->view, size = whole, page;
  const xmlNode *givers[] = { node, context->use };
  if (!outermost && !move_to_place (node, context, error))
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (givers) && givers[i]; i++)
    if (!lw_svg_size (givers[i], "width", whole.x, &size.x, error)
        || !lw_svg_size (givers[i], "height", whole.y, &size.y, error))
      return FALSE;
  if (!lw_svg_view (node, &size, &page, &context->matrix, error))
    return FALSE;
  if (size.x > 0 && size.y > 0)
    context->view = size;
  if (outermost && page.x > 0 && page.y > 0 && isfinite (page.x * page.y))
    reader->drawing->page = (LwBox){ 0, -page.y, page.x, 0 };
  return TRUE;
}

static void
take_meaning (const xmlNode *node, Context *context, const char *name)
{
  gboolean plain = FALSE;
  g_autofree char *stated = lw_svg_attribute (node, "data-kind");
  LwMeaning meaning = lw_svg_meaning (node);
  lw_meaning_of_words (name, &plain);
  /* The page's title is no shape's name. */
  if (context->depth == 1)
    return;
  gboolean is_group = lw_svg_is (node, "g");
  if (meaning.kind
      && (!context->settled || is_group || stated || plain
          || (meaning.kind == context->meaning.kind && meaning.choice)))
    {
      context->meaning = meaning;
      context->settled = is_group || stated;
    }
  g_autofree char *mode = lw_svg_attribute (node, "groupmode");
  gboolean is_layer = mode || (is_group && xmlChildElementCount ((xmlNode *) node) > 1);
  if (name && !plain && !is_layer && !(context->use && context->name))
    context->name = name;
}

/* NOLINTBEGIN(misc-no-recursion): no deeper than LW_DEEPEST_NESTING */
static gboolean
read_element (Reader *reader, xmlNode *node, Context context, GError **error)
{
  static const char *const groups[] = { "svg", "g", "a", "switch", "symbol", NULL };
  static const char *const shapes[] = { "path",     "rect",    "circle", "ellipse", "line",
                                        "polyline", "polygon", "use",    NULL };
  GHashTable *left_out = reader->drawing->left_out;
  reader->line = lw_xml_line (node);
  if (++context.depth > LW_DEEPEST_NESTING)
    return lw_fail (error, _ ("a <use> leads round to itself, or more than %d deep"),
                    LW_DEEPEST_NESTING);
  if (++reader->visits > 2 * LW_MOST_FIGURES)
    return lw_fail (error, _ ("there are more than %d shapes"), LW_MOST_FIGURES);
  lw_tally (left_out, _ ("text"), lw_svg_is (node, "text"));
  lw_tally (left_out, _ ("pictures"), lw_svg_is (node, "image"));
  if ((!is_one_of (node, groups) && !is_one_of (node, shapes))
      || (lw_svg_is (node, "symbol") && !context.use))
    return TRUE;
  if (lw_svg_is_hidden (node))
    {
      lw_tally (left_out, _ ("hidden layers and shapes"), 1);
      return TRUE;
    }
  g_autofree char *name = lw_svg_name (node);
  take_meaning (node, &context, name);
  if (!lw_svg_transform (node, &context.matrix, error))
    return FALSE;
  if (lw_svg_is (node, "use"))
    {
      xmlNode *target = find_target (reader, node);
      context.use = node;
      lw_tally (left_out, _ ("copies of what is not in this file"), !target);
      return !target
             || (move_to_place (node, &context, error)
                 && read_element (reader, target, context, error));
    }
  if (is_one_of (node, shapes))
    return read_shape (reader, node, &context, error);
  if ((lw_svg_is (node, "svg") || lw_svg_is (node, "symbol"))
      && !enter_view (reader, node, &context, error))
    return FALSE;
  context.use = NULL;
  for (xmlNode *child = xmlFirstElementChild (node); child; child = xmlNextElementSibling (child))
    {
      if (!read_element (reader, child, context, error))
        return FALSE;
      if (lw_svg_is (node, "switch") && (is_one_of (child, groups) || is_one_of (child, shapes)))
        break;
    }
  return TRUE;
}
/* NOLINTEND(misc-no-recursion) */

static gboolean
read_page (Reader *reader, xmlNode *root, GError **error)
{
  Context context = { .matrix = { .xx = 1, .yy = -1 }, .view = { USUAL_VIEW, USUAL_VIEW } };
  reader->root = root;
  reader->line = lw_xml_line (root);
  if (!lw_svg_is (root, "svg"))
    return lw_fail (error, _ ("this is not SVG: it begins with <%s>, not <svg>"),
                    (const char *) root->name);
  gboolean understood = read_element (reader, root, context, error);
  g_clear_pointer (&reader->ids, g_hash_table_unref);
  return understood;
}

LwDrawing *
lw_drawing_parse_svg (const char *bytes, gsize length, const char *name, GError **error)
{
  g_autoptr (LwDrawing) drawing = lw_drawing_new (name);
  Reader reader = { drawing, .line = 1 };
  g_autofree char *text = lw_drawing_decode (drawing, bytes, length, error);
  g_autofree char *plain = text ? lw_svg_text_prepare (text, &reader.line, error) : NULL;
  g_autoptr (xmlDoc) document = plain ? lw_xml_parse (plain, &reader.line, error) : NULL;
  drawing->units = LW_ON_A_PAGE;
  if (document && read_page (&reader, xmlDocGetRootElement (document), error))
    return g_steal_pointer (&drawing);
  lw_text_blame (error, name, reader.line);
  return NULL;
}
