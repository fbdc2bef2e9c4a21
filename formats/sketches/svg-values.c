/* SVG's numbers, lengths, transforms and view boxes. */
#include "formats/sketches/svg.h"
#include "layers/error.h"
#include "layers/number.h"

#define DIGITS "0123456789"
#define GAPS " \t\n\r,"
#define LONGEST_NUMBER 400

/* “1.5.5” is two numbers, and “1em” has no exponent. */
gboolean
lw_svg_scan_number (const char **at, double *number)
{
  const char *start = *at += strspn (*at, GAPS), *end = start + (*start == '-' || *start == '+');
  char digits[LONGEST_NUMBER];
  if (!g_ascii_isdigit (end[*end == '.']))
    return FALSE;
  end += strspn (end, DIGITS);
  if (*end == '.')
    end += 1 + strspn (end + 1, DIGITS);
  const char *power = *end == 'e' || *end == 'E' ? end + 1 + (end[1] == '-' || end[1] == '+') : "";
  if (g_ascii_isdigit (*power))
    end = power + strspn (power, DIGITS);
  if (end - start >= LONGEST_NUMBER)
    return FALSE;
  memcpy (digits, start, (gsize) (end - start));
  digits[end - start] = '\0';
  *number = g_ascii_strtod (digits, NULL);
  if (isfinite (*number))
    *at = end;
  return isfinite (*number);
}

gboolean
lw_svg_fail_at (const char *at, GError **error)
{
  g_autofree char *word = g_utf8_make_valid (at, (gssize) MIN (strcspn (at, GAPS), 40));
  double number = 0;
  if (!*word)
    return lw_fail (error, _ ("it ends where a number should be"));
  return lw_number_parse (word, &number, error)
         && lw_fail (error, _ ("“%s” is out of place"), word);
}

static gboolean
parse_length (const char *text, double whole, double *length, GError **error)
{
  const struct
  {
    const char *name;
    double pixels;
  } units[] = { { "", 1 },    { "px", 1 },         { "pt", 96 / 72.0 }, { "pc", 16 },
                { "in", 96 }, { "mm", 96 / 25.4 }, { "cm", 96 / 2.54 }, { "q", 96 / 101.6 },
                { "em", 16 }, { "ex", 8 },         { "%", whole / 100 } };
  const char *at = text;
  double number = 0;
  if (!lw_svg_scan_number (&at, &number) || *at == ',')
    return lw_number_parse (text, length, error);
  at += strspn (at, " ");
  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (at, units[i].name) == 0)
      {
        *length = number * units[i].pixels;
        return TRUE;
      }
  return lw_fail (error, _ ("“%s” is no unit of length"), at);
}

gboolean
lw_svg_length (const xmlNode *node, const char *name, double whole, double *length, GError **error)
{
  g_autofree char *text = lw_xml_attribute (node, name);
  if (!text || !*lw_text_trim (text) || g_ascii_strcasecmp (text, "auto") == 0
      || parse_length (text, whole, length, error))
    return TRUE;
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

gboolean
lw_svg_size (const xmlNode *node, const char *name, double whole, double *size, GError **error)
{
  return lw_svg_length (node, name, whole, size, error)
         && (!(*size < 0) || lw_fail (error, _ ("%s: a size cannot be negative"), name));
}

static double
tangent (double degrees)
{
  double radians = fmod (degrees, 360) * LW_DEGREE;
  return lw_sin (radians) / lw_cos (radians);
}

static gboolean
make_step (const char *name, const double *v, int count, cairo_matrix_t *step)
{
  if (g_str_equal (name, "matrix") && count == 6)
    cairo_matrix_init (step, v[0], v[1], v[2], v[3], v[4], v[5]);
  else if (g_str_equal (name, "translate") && (count == 1 || count == 2))
    cairo_matrix_init_translate (step, v[0], v[1]);
  else if (g_str_equal (name, "scale") && (count == 1 || count == 2))
    cairo_matrix_init_scale (step, v[0], v[count - 1]);
  else if (g_str_equal (name, "skewx") && count == 1)
    cairo_matrix_init (step, 1, 0, tangent (v[0]), 1, 0, 0);
  else if (g_str_equal (name, "skewy") && count == 1)
    cairo_matrix_init (step, 1, tangent (v[0]), 0, 1, 0, 0);
  else if (g_str_equal (name, "rotate") && (count == 1 || count == 3))
    {
      LwVec by = lw_heading (fmod (v[0], 360) * LW_DEGREE);
      cairo_matrix_init (step, by.x, by.y, -by.y, by.x, v[1], v[2]);
      cairo_matrix_translate (step, -v[1], -v[2]);
    }
  else
    return FALSE;
  return TRUE;
}

gboolean
lw_svg_transform (const xmlNode *node, cairo_matrix_t *matrix, GError **error)
{
  g_autofree char *text = lw_xml_attribute (node, "transform");
  if (!text || g_ascii_strcasecmp (lw_text_trim (text), "none") == 0)
    return TRUE;
  for (const char *at = text; *at; at += 1 + strspn (at + 1, GAPS))
    {
      const char *start = at;
      g_autofree char *name = g_ascii_strdown (at, (gssize) strcspn (at, GAPS "("));
      double values[6] = { 0 };
      int count = 0;
      cairo_matrix_t step;
      at += strlen (name);
      at += strspn (at, GAPS);
      at += *at == '(';
      while (count < 6 && lw_svg_scan_number (&at, &values[count]))
        count++;
      at += strspn (at, GAPS);
      if (*at != ')' || !make_step (name, values, count, &step))
        {
          g_autofree char *shown =
              g_utf8_make_valid (start, (gssize) MIN (strcspn (start, ")"), 80));
          return lw_fail (error, _ ("transform: “%s)” has the wrong name or numbers"), shown);
        }
      cairo_matrix_multiply (matrix, &step, matrix);
    }
  return TRUE;
}

static double
alignment (const char *rule, const char *low, const char *high)
{
  return strstr (rule, low) ? 0 : strstr (rule, high) ? 1 : 0.5;
}

gboolean
lw_svg_view (const xmlNode *node, LwVec *size, LwVec *page, cairo_matrix_t *matrix, GError **error)
{
  g_autofree char *text = lw_xml_attribute (node, "viewBox");
  g_autofree char *given = lw_xml_attribute (node, "preserveAspectRatio");
  g_autofree char *rule = g_ascii_strdown (given ? given : "", -1);
  const char *at = text;
  double v[4] = { 0 };
  *page = *size;
  if (!text || !*lw_text_trim (text))
    return TRUE;
  for (int i = 0; i < 4; i++)
    if (!lw_svg_scan_number (&at, &v[i]))
      {
        lw_svg_fail_at (at, error);
        g_prefix_error (error, "viewBox: ");
        return FALSE;
      }
  if (*at)
    return lw_fail (error,
                    _ ("viewBox: there are more than four numbers; write decimals with a point"));
  if (v[2] <= 0 || v[3] <= 0)
    return lw_fail (error, _ ("viewBox: a size cannot be negative or nothing"));
  if (isnan (page->x))
    page->x = isnan (page->y) ? v[2] : page->y * v[2] / v[3];
  if (isnan (page->y))
    page->y = page->x * v[3] / v[2];
  LwVec scale = { page->x / v[2], page->y / v[3] };
  if (!strstr (rule, "none"))
    scale.x = scale.y = (strstr (rule, "slice") ? lw_max : lw_min) (scale.x, scale.y);
  cairo_matrix_translate (matrix, (page->x - v[2] * scale.x) * alignment (rule, "xmin", "xmax"),
                          (page->y - v[3] * scale.y) * alignment (rule, "ymin", "ymax"));
  cairo_matrix_scale (matrix, scale.x, scale.y);
  cairo_matrix_translate (matrix, -v[0], -v[1]);
  *size = (LwVec){ v[2], v[3] };
  return TRUE;
}
