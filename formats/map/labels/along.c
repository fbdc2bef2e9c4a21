/* Writes a name along a line. Letters that followed every bend would jostle, so each stretch is
 * replaced by the simple curve that fits it best, and the stretch that fits best is tried first. */
#include "formats/map/labels/page.h"

#define STEP 3.0          /* pixels between the points of a line */
#define MOST_STEPS 200000 /* on one line */
#define MOST_STRETCHES 1500
#define SAMPLES 25       /* of a stretch */
#define SLACK 1.12       /* a stretch's span, over its name's width */
#define MOST_WINDING 2.5 /* a stretch's length, over its span */
#define TIGHTEST_BEND 5  /* ems of radius */
#define MOST_LEAN 0.2    /* the sine of how far past upright a letter may stand */
#define GAP 2.5          /* pixels between a name and the line that it stands by */
#define MOST_STRAY 1.1   /* ems between a line and its curve */
#define REPEAT 620       /* pixels between two writings of one name, at least */
/* What counts against a stretch, beside each em that it strays from its curve. */
#define STEEP_COST 0.5
#define OFF_CENTRE_COST 0.9
#define CLUTTER_COST 2.5

typedef struct
{
  const LwVec *points;
  guint count;
  LwVec middle;
  double cost;
} Stretch;

typedef struct
{
  LwVec points[SAMPLES]; /* from left to right */
  double above, below;   /* how far the line strays to either side */
} Curve;

static LwVec
tangent (const Curve *curve, int i)
{
  return lw_unit (lw_sub (curve->points[MIN (i + 1, SAMPLES - 1)], curve->points[MAX (i - 1, 0)]));
}

/* Least squares, by projecting on polynomials that are orthogonal over evenly spaced samples. */
static Curve
fit (const Stretch *stretch, int degree)
{
  const double n = SAMPLES;
  gboolean backward = stretch->points[stretch->count - 1].x < stretch->points[0].x;
  LwVec samples[SAMPLES];
  double terms[4][SAMPLES];
  for (int i = 0; i < SAMPLES; i++)
    {
      double t = i - (n - 1) / 2,
             along = (backward ? n - 1 - i : i) / (n - 1) * (stretch->count - 1);
      guint before = MIN ((guint) along, stretch->count - 2);
      samples[i] =
          lw_between (stretch->points[before], stretch->points[before + 1], along - before);
      terms[0][i] = 1;
      terms[1][i] = t;
      terms[2][i] = t * t - (n * n - 1) / 12;
      terms[3][i] = t * t * t - t * (3 * n * n - 7) / 20;
    }
  Curve curve = { 0 };
  for (int power = 0; power <= degree; power++)
    {
      LwVec sum = { 0, 0 };
      double norm = 0;
      for (int i = 0; i < SAMPLES; i++)
        {
          sum = lw_step (sum, samples[i], terms[power][i]);
          norm += lw_square (terms[power][i]);
        }
      for (int i = 0; i < SAMPLES; i++)
        curve.points[i] = lw_step (curve.points[i], sum, terms[power][i] / norm);
    }
  for (int i = 0; i < SAMPLES; i++)
    {
      double down = lw_cross (tangent (&curve, i), lw_sub (samples[i], curve.points[i]));
      curve.above = lw_max (curve.above, -down);
      curve.below = lw_max (curve.below, down);
    }
  return curve;
}

/* New places for the letters, `down` pixels under the curve; NULL if they would not read well. */
static GArray *
set_on (const Curve *curve, double down, const LwLettering *lettering)
{
  g_autoptr (LwLine) line = lw_line_new ();
  for (int i = 0; i < SAMPLES; i++)
    lw_line_add (line, lw_step (curve->points[i], lw_left (tangent (curve, i)), down));
  double length = lw_line_length (line, FALSE), em = lettering->size;
  if (length < lettering->width || lw_line_last (line).x < lw_points (line)[0].x - MOST_LEAN * em)
    return NULL;
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (LwLetterPlace));
  LwLetterPlace last = { 0 };
  for (guint i = 0; i < lettering->letters->len; i++)
    {
      const LwLetter *letter = lw_lettering_letter (lettering, i);
      double along = length / 2 + letter->at.x, half = lw_max (letter->box.x1, em / 2);
      LwLetterPlace place = { lw_line_at (line, along),
                              lw_unit (lw_sub (lw_line_at (line, along + half),
                                               lw_line_at (line, lw_max (along - half, 0)))) };
      if (place.along.x < -MOST_LEAN
          || (i > 0
              && lw_distance (place.along, last.along) * TIGHTEST_BEND * em
                     > lw_distance (place.at, last.at)))
        return NULL;
      g_array_append_val (places, place);
      last = place;
    }
  return g_steal_pointer (&places);
}

/* On the line if that is broad enough to hold it, or has houses to either side; else above it, or
 * below. */
static gboolean
write_on (LwPage *page, const LwName *name, const LwLettering *lettering, const Stretch *stretch)
{
  for (int degree = 3; degree >= 1; degree--)
    {
      Curve curve = fit (stretch, degree);
      double stray = lw_max (curve.above, curve.below),
             clear = (name->breadth + lettering->height) / 2 + GAP;
      gboolean holds = name->breadth >= (name->style->urban ? 0 : lettering->height) + stray;
      if (!holds && stray > MOST_STRAY * lettering->size)
        continue;
      double offsets[] = { holds ? 0 : -clear - curve.above, clear + curve.below };
      for (int side = 0; side < (holds ? 1 : 2); side++)
        {
          g_autoptr (GArray) places = set_on (&curve, offsets[side], lettering);
          if (places && lw_page_write (page, name, lettering, places))
            return TRUE;
        }
    }
  return FALSE;
}

/* `run` is a part of a line that lies on the page. */
static void
find_stretches (GArray *stretches, const LwVec *run, guint count, const LwLettering *lettering)
{
  double span = SLACK * lettering->width + lettering->size;
  for (guint first = 0; first + 1 < count; first += MAX (count / MOST_STRETCHES, 2))
    {
      guint last = first + 1, limit = MIN (count, first + (guint) (MOST_WINDING * span / STEP));
      while (last < limit && lw_distance (run[first], run[last]) < span)
        last++;
      if (last >= limit)
        continue;
      Stretch stretch = { run + first, last - first + 1, run[(first + last) / 2] };
      Curve arc = fit (&stretch, 2);
      stretch.cost = (arc.above + arc.below) / lettering->size
                     + STEEP_COST * fabs (lw_unit (lw_sub (run[last], run[first])).y)
                     + OFF_CENTRE_COST * fabs ((double) (first + last) / count - 1)
                     + span / (count * STEP);
      g_array_append_val (stretches, stretch);
    }
}

static int
cheapest_first (gconstpointer a, gconstpointer b)
{
  double difference = ((const Stretch *) a)->cost - ((const Stretch *) b)->cost;
  return (difference > 0) - (difference < 0);
}

static gboolean
is_near_any (const LwLine *points, LwVec at, double distance)
{
  for (guint i = 0; i < points->len; i++)
    if (lw_distance (lw_points (points)[i], at) < distance)
      return TRUE;
  return FALSE;
}

gboolean
lw_page_write_along (LwPage *page, const LwName *name, const LwLettering *lettering,
                     gboolean repeats)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));
  LW_FOR_EACH (const LwLine, whole, name->lines)
    {
      LwLine *line =
          lw_line_resample (whole, lw_max (STEP, lw_line_length (whole, FALSE) / MOST_STEPS));
      g_ptr_array_add (lines, line);
      for (guint first = 0, end = 0; end <= line->len; end++)
        if (end == line->len || !lw_box_holds (page->bounds, lw_points (line)[end]))
          {
            find_stretches (stretches, lw_points (line) + first, end - first, lettering);
            first = end + 1;
          }
    }
  for (guint i = 0; i < stretches->len; i++)
    {
      Stretch *stretch = &g_array_index (stretches, Stretch, i);
      stretch->cost +=
          CLUTTER_COST
          * lw_page_clutter (page, name, stretch->points[0], stretch->points[stretch->count - 1]);
    }
  g_array_sort (stretches, cheapest_first);

  g_autoptr (LwLine) written = lw_line_new ();
  LW_FOR_EACH (const LwLabel, label, page->labels)
    if (g_str_equal (label->source, name->feature->id))
      lw_line_add (written, lw_box_centre (label->box));
  guint before = written->len;
  for (guint i = 0; i < stretches->len && (repeats || written->len == before); i++)
    {
      const Stretch *stretch = &g_array_index (stretches, Stretch, i);
      if (!is_near_any (written, stretch->middle, REPEAT + lettering->width)
          && write_on (page, name, lettering, stretch))
        lw_line_add (written, stretch->middle);
    }
  return written->len > before;
}
