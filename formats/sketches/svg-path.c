/* Turns a path's data into straight pieces. */
#include "formats/sketches/svg.h"
#include "layers/error.h"

#define PIECES_OF_A_TURN 96
#define STRAY 0.002 /* of a curve's length, that its pieces may be from it */

typedef struct
{
  GArray *subpaths;
  LwLine *line; /* NULL between subpaths */
  LwVec at, start;
  LwVec control; /* the last one, of a curve that `last` drew */
  char last;
  gsize points;
} Pen;

static void
clear_subpath (gpointer data)
{
  g_array_unref (((LwSubpath *) data)->line);
}

GArray *
lw_subpaths_new (void)
{
  GArray *subpaths = g_array_new (FALSE, FALSE, sizeof (LwSubpath));
  g_array_set_clear_func (subpaths, clear_subpath);
  return subpaths;
}

static void
line_to (Pen *pen, LwVec to)
{
  if (!pen->line)
    {
      LwSubpath subpath = { pen->line = lw_line_new () };
      g_array_append_val (pen->subpaths, subpath);
      lw_line_add (pen->line, pen->at);
    }
  lw_line_add (pen->line, pen->at = to);
  pen->points++;
}

/* With n pieces, a cubic strays by at most three quarters of its largest second difference over n².
 */
static void
curve_to (Pen *pen, LwVec b, LwVec c, LwVec d)
{
  LwVec a = pen->at;
  double bend =
      2 * lw_max (lw_distance (lw_between (a, c, 0.5), b), lw_distance (lw_between (b, d, 0.5), c));
  double length = lw_distance (a, b) + lw_distance (b, c) + lw_distance (c, d);
  double needed = sqrt (0.75 * bend / (STRAY * length));
  int pieces = needed < PIECES_OF_A_TURN ? (int) needed + 1 : 1;
  for (int n = 1; n < pieces; n++)
    {
      double t = (double) n / pieces;
      LwVec middle = lw_between (b, c, t);
      line_to (pen, lw_between (lw_between (lw_between (a, b, t), middle, t),
                                lw_between (middle, lw_between (c, d, t), t), t));
    }
  line_to (pen, d);
}

/* It works where the ellipse is a circle of radius 1, and the middle of the chord is the origin. */
static void
arc_to (Pen *pen, const double *v, LwVec to)
{
  double tilt = fmod (v[2], 360) * LW_DEGREE;
  gboolean large = v[3] != 0, sweep = v[4] != 0;
  LwVec radii = { fabs (v[0]), fabs (v[1]) }, middle = lw_between (pen->at, to, 0.5);
  LwVec half = lw_turn (lw_sub (pen->at, middle), -tilt);
  half = (LwVec){ half.x / radii.x, half.y / radii.y };
  double reach = lw_length (half);
  if (!isfinite (reach) || reach == 0)
    {
      line_to (pen, to);
      return;
    }
  radii = lw_scale (radii, lw_max (reach, 1));
  half = lw_scale (half, 1 / lw_max (reach, 1));
  LwVec centre = lw_scale (lw_left (lw_unit (half)),
                           (large == sweep ? 1 : -1) * sqrt (lw_max (1 - reach * reach, 0)));
  LwVec from = lw_sub (half, centre);
  double angle = 2 * lw_atan2 (lw_length (half), lw_length (centre));
  angle = large ? LW_TURN - angle : angle;
  int pieces = (int) (angle / LW_TURN * PIECES_OF_A_TURN + 0.5);
  for (int n = 1; n < pieces; n++)
    {
      LwVec on = lw_add (centre, lw_turn (from, (sweep ? angle : -angle) * n / pieces));
      line_to (pen, lw_add (middle, lw_turn ((LwVec){ on.x * radii.x, on.y * radii.y }, tilt)));
    }
  line_to (pen, to);
}

static void
obey (Pen *pen, char command, const double *v, int count)
{
  LwVec origin = g_ascii_islower (command) ? pen->at : (LwVec){ 0, 0 }, at = pen->at;
  LwVec first = lw_add (origin, (LwVec){ v[0], v[1] });
  LwVec to = count > 1 ? lw_add (origin, (LwVec){ v[count - 2], v[count - 1] }) : first;
  LwVec mirrored = lw_between (pen->control, at, 2);
  char last = pen->last;
  switch (pen->last = g_ascii_toupper (command))
    {
    case 'M':
      pen->line = NULL;
      pen->at = pen->start = to;
      break;
    case 'Z':
      if (pen->line)
        g_array_index (pen->subpaths, LwSubpath, pen->subpaths->len - 1).closed = TRUE;
      pen->line = NULL;
      pen->at = pen->start;
      break;
    case 'H':
      line_to (pen, (LwVec){ origin.x + v[0], at.y });
      break;
    case 'V':
      line_to (pen, (LwVec){ at.x, origin.y + v[0] });
      break;
    case 'C':
      pen->control = lw_add (origin, (LwVec){ v[2], v[3] });
      curve_to (pen, first, pen->control, to);
      break;
    case 'S':
      pen->control = first;
      curve_to (pen, last == 'C' || last == 'S' ? mirrored : at, first, to);
      break;
    case 'Q':
    case 'T':
      pen->control = pen->last == 'Q' ? first : last == 'Q' || last == 'T' ? mirrored : at;
      curve_to (pen, lw_between (at, pen->control, 2 / 3.0), lw_between (to, pen->control, 2 / 3.0),
                to);
      break;
    case 'A':
      arc_to (pen, v, to);
      break;
    default:
      line_to (pen, to);
    }
}

/* An arc's flags are one digit each, and need nothing between them. */
static gboolean
scan_values (const char **at, char command, double *values, int count)
{
  for (int i = 0; i < count; i++)
    {
      gboolean is_flag = g_ascii_toupper (command) == 'A' && (i == 3 || i == 4);
      *at += strspn (*at, " \t\n\r,");
      if (is_flag && (**at == '0' || **at == '1'))
        values[i] = *(*at)++ - '0';
      else if (is_flag || !lw_svg_scan_number (at, &values[i]))
        return FALSE;
    }
  return TRUE;
}

gboolean
lw_svg_parse_path (const char *data, GArray *subpaths, GError **error)
{
  static const char commands[] = "MLHVCSQTAZ";
  static const int counts[] = { 2, 2, 1, 1, 6, 4, 4, 2, 7, 0 };
  Pen pen = { subpaths };
  char command = 'Z';
  for (const char *at = data; *(at += strspn (at, " \t\n\r,"));)
    {
      double values[7] = { 0 };
      if (strchr (commands, g_ascii_toupper (*at)))
        command = *at++;
      else if (g_ascii_toupper (command) == 'Z')
        return lw_svg_fail_at (at, error);
      else if (g_ascii_toupper (command) == 'M')
        command = command == 'M' ? 'L' : 'l';
      int count = counts[strchr (commands, g_ascii_toupper (command)) - commands];
      if (!scan_values (&at, command, values, count))
        return lw_svg_fail_at (at, error);
      obey (&pen, command, values, count);
      if (pen.points > LW_MOST_DRAWN_POINTS)
        return lw_fail (error, _ ("there are more than %d points in all"), LW_MOST_DRAWN_POINTS);
    }
  return TRUE;
}
