/* Writes a straight name in an area, as deep in it as there is room, or else beside it. */
#include "formats/map/labels/page.h"

#define TRIES 15          /* places across the area, each way */
#define GAP 4             /* pixels between an area and the name beside it */
#define MOST_OVERHANG 0.2 /* of the name's width */
#define AMID_ROOM 2.2     /* an area's width over its name's, for the name to hide little */
#define CLUTTER_COST 1000 /* pixels of depth given up to keep off a town */
#define LEAST_SHOWN 0.12  /* of an area or of the page; a sliver at the edge goes unnamed */
#define PULL 0.25         /* pixels of depth given up to be a pixel nearer the middle */

typedef struct
{
  LwLetterPlace place;
  double merit;
} Candidate;

static gboolean
write_straight (LwPage *page, const LwName *name, const LwLettering *lettering, LwLetterPlace to)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (LwLetterPlace));
  for (guint i = 0; i < lettering->letters->len; i++)
    {
      LwVec offset = lw_lettering_letter (lettering, i)->at;
      LwLetterPlace place = {
        lw_step (lw_step (to.at, to.along, offset.x), lw_left (to.along), offset.y), to.along
      };
      g_array_append_val (places, place);
    }
  return lw_page_write (page, name, lettering, places);
}

/* How far inside the outline the name's most exposed point is. */
static double
depth_of (const LwLine *outline, const LwLettering *lettering, LwLetterPlace to)
{
  double depth = INFINITY;
  for (int across = -2; across <= 2; across++)
    for (int down = -1; down <= 1; down += 2)
      {
        LwVec at = lw_step (lw_step (to.at, to.along, across * lettering->width / 4),
                            lw_left (to.along), down * lettering->height / 2);
        double distance = lw_line_nearest (outline, TRUE, at).distance;
        depth = lw_min (depth, lw_line_holds (outline, at) ? distance : -distance);
      }
  return depth;
}

static int
best_first (gconstpointer a, gconstpointer b)
{
  double difference = ((const Candidate *) b)->merit - ((const Candidate *) a)->merit;
  return (difference > 0) - (difference < 0);
}

static gboolean
write_within (LwPage *page, const LwName *name, const LwLettering *lettering, LwSeat seat)
{
  static const double slants[] = { 0, -0.07, 0.07, -0.14, 0.14, -0.22, 0.22 }; /* turns */
  LwBox box = lw_box_clip (lw_line_box (name->outline), page->bounds);
  double least_depth = seat == LW_SEAT_OVER ? -MOST_OVERHANG * lettering->width : LW_HALO;
  if (seat == LW_SEAT_AMID && box.x1 - box.x0 < AMID_ROOM * lettering->width)
    return FALSE;
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  for (guint slant = 0; slant < (seat == LW_SEAT_SLANTING ? G_N_ELEMENTS (slants) : 1); slant++)
    for (int row = 0; row < TRIES; row++)
      for (int col = 0; col < TRIES; col++)
        {
          LwLetterPlace to = { { lw_mix (box.x0, box.x1, (col + 0.5) / TRIES),
                                 lw_mix (box.y0, box.y1, (row + 0.5) / TRIES) },
                               lw_heading (slants[slant] * LW_TURN) };
          if (!lw_line_holds (name->outline, to.at))
            continue;
          double depth = depth_of (name->outline, lettering, to);
          /* The page's edge cuts the area off as its own does. */
          double to_edge = lw_min (lw_min (to.at.x - box.x0, box.x1 - to.at.x),
                                   lw_min (to.at.y - box.y0, box.y1 - to.at.y));
          Candidate candidate = { to, lw_min (depth, to_edge)
                                          - PULL * lw_distance (to.at, lw_box_centre (box)) };
          candidate.merit -=
              CLUTTER_COST
              * lw_page_clutter (page, name, lw_step (to.at, to.along, -lettering->width / 2),
                                 lw_step (to.at, to.along, lettering->width / 2));
          if (depth >= least_depth)
            g_array_append_val (candidates, candidate);
        }
  g_array_sort (candidates, best_first);
  for (guint i = 0; i < candidates->len; i++)
    if (write_straight (page, name, lettering, g_array_index (candidates, Candidate, i).place))
      return TRUE;
  return FALSE;
}

static gboolean
write_beside (LwPage *page, const LwName *name, const LwLettering *lettering)
{
  static const LwVec sides[] = { { 0, -1 },     { 1, 0 },       { 0, 1 },     { -1, 0 },
                                 { 0.8, -0.8 }, { -0.8, -0.8 }, { 0.8, 0.8 }, { -0.8, 0.8 } };
  LwBox box = lw_line_box (name->outline);
  LwVec middle = lw_box_centre (box), reach = { (box.x1 - box.x0 + lettering->width) / 2 + GAP,
                                                (box.y1 - box.y0 + lettering->height) / 2 + GAP };
  for (guint i = 0; i < G_N_ELEMENTS (sides) && lw_box_holds (page->bounds, middle); i++)
    {
      LwVec at = { middle.x + sides[i].x * reach.x, middle.y + sides[i].y * reach.y };
      if (write_straight (page, name, lettering, (LwLetterPlace){ at, { 1, 0 } }))
        return TRUE;
    }
  return FALSE;
}

static double
area_of (LwBox box)
{
  return (box.x1 - box.x0) * (box.y1 - box.y0);
}

gboolean
lw_page_write_at (LwPage *page, const LwName *name, const LwLettering *lettering, LwSeat seat)
{
  LwBox whole = lw_line_box (name->outline), shown = lw_box_clip (whole, page->bounds);
  if (lw_box_is_empty (shown)
      || area_of (shown) < LEAST_SHOWN * lw_min (area_of (whole), area_of (page->bounds)))
    return FALSE;
  return seat == LW_SEAT_BESIDE ? write_beside (page, name, lettering)
                                : write_within (page, name, lettering, seat);
}
