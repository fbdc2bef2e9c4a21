#include "formats/scene/meshes/sweep.h"

#define SHARPEST_MITRE 0.7 /* the cosine of half the turn */

static LwRib
rib_at (const LwWay *way, guint i)
{
  const LwVec *p = lw_points (way->line);
  LwVec before = lw_unit (i > 0 ? lw_sub (p[i], p[i - 1]) : lw_sub (p[1], p[0]));
  LwVec after = i + 1 < way->line->len ? lw_unit (lw_sub (p[i + 1], p[i])) : before;
  LwVec ahead = lw_dot (before, after) > -0.99 ? lw_unit (lw_add (before, after)) : after;
  return (LwRib){ p[i], lw_way_heights (way)[i],
                  lw_scale (lw_left (ahead), 1 / lw_max (lw_dot (ahead, after), SHARPEST_MITRE)) };
}

GArray *
lw_ribs_new (const LwWay *way, LwStretch stretch, int parts)
{
  GArray *ribs = g_array_new (FALSE, FALSE, sizeof (LwRib));
  LwRib to = rib_at (way, stretch.first);
  for (guint i = stretch.first; i < stretch.last; i++)
    {
      LwRib from = to;
      to = rib_at (way, i + 1);
      for (int part = 0; part < parts; part++)
        {
          double t = (double) part / parts;
          LwRib rib = { lw_between (from.at, to.at, t), lw_mix (from.height, to.height, t),
                        lw_between (from.left, to.left, t),
                        .gap = lw_stations (way)[i].shared && lw_stations (way)[i + 1].shared };
          g_array_append_val (ribs, rib);
        }
    }
  return g_array_append_val (ribs, to);
}

LwVec3
lw_rib_point (const LwRib *rib, LwOffset offset)
{
  return lw_at_height (lw_step (rib->at, rib->left, offset.left),
                       rib->height + offset.up - (offset.drops ? rib->drop : 0));
}

/* Adds its two vertices, and returns the index of the first. */
static guint32
add_rib (LwSkin *skin, const GArray *ribs, guint i, const LwOffset *edge)
{
  const LwRib *rib = lw_ribs (ribs);
  LwVec3 from = lw_rib_point (&rib[i], edge[0]), to = lw_rib_point (&rib[i], edge[1]);
  LwVec3 ahead = lw_sub3 (lw_rib_point (&rib[MIN (i + 1, ribs->len - 1)], edge[0]),
                          lw_rib_point (&rib[MAX (i, 1) - 1], edge[0]));
  LwVec3 normal = lw_cross3 (lw_sub3 (to, from), ahead);
  guint32 first = lw_skin_vertex (skin, from, normal, (LwVec){ 0 });
  lw_skin_vertex (skin, to, normal, (LwVec){ 0 });
  return first;
}

void
lw_sweep (LwSkin *skin, const GArray *ribs, const LwOffset *section, int count, LwBox own)
{
  const LwRib *rib = lw_ribs (ribs);
  for (const LwOffset *edge = section; edge + 1 < section + count; edge++)
    {
      gboolean drawing = FALSE;
      for (guint i = 0; i + 1 < ribs->len; i++)
        {
          gboolean was_drawing = drawing;
          drawing = !rib[i].gap && lw_box_owns (own, lw_between (rib[i].at, rib[i + 1].at, 0.5));
          if (!drawing)
            continue;
          if (!was_drawing)
            add_rib (skin, ribs, i, edge);
          guint32 next = add_rib (skin, ribs, i + 1, edge);
          lw_skin_triangle (skin, next - 2, next - 1, next + 1);
          lw_skin_triangle (skin, next - 2, next + 1, next);
        }
    }
}

void
lw_rib_face (LwSkin *skin, const LwRib *rib, const LwOffset *four, gboolean faces_ahead)
{
  LwVec3 corners[4];
  for (int k = 0; k < 4; k++)
    corners[faces_ahead ? k : 3 - k] = lw_rib_point (rib, four[k]);
  lw_skin_face (skin, corners, NULL, 4);
}
