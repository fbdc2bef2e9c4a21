/* Fields, gardens, yards and parks. They are washes, so that the relief shows through. */
#include "formats/map/built.h"

#define FURROW 3.0 /* metres */

static void
paint_furrows (const LwCanvas *canvas, const LwParcel *field)
{
  cairo_t *cr = canvas->cr;
  LwVec across = lw_left (field->grain), middle = lw_box_centre (lw_line_box (field->outline));
  double reach = lw_distance (
      middle, (LwVec){ lw_line_box (field->outline).x0, lw_line_box (field->outline).y0 });
  const LwVec *p = lw_points (field->outline);
  for (int n = -(int) (reach / FURROW); n * FURROW < reach; n++)
    {
      LwVec from = lw_step (lw_step (middle, across, n * FURROW), field->grain, -reach),
            to = lw_step (from, field->grain, 2 * reach);
      cairo_new_sub_path (cr);
      for (guint i = 0; i < field->outline->len; i++)
        {
          double t = 0;
          if (lw_segments_cross (from, to, p[i], p[(i + 1) % field->outline->len], &t))
            cairo_line_to (cr, lw_mix (from.x, to.x, t), lw_mix (from.y, to.y, t));
        }
    }
  lw_canvas_ink (canvas, lw_rgb (0x4a3c20), 0.13 * lw_ease (1.3, 0.6, canvas->spacing));
  cairo_set_line_width (cr, 0.35 * FURROW);
  lw_canvas_stroke (canvas);
}

static void
paint_field (const LwCanvas *canvas, const LwParcel *field)
{
  static const guint32 crops[LW_CROPS] = {
    [LW_GRAIN] = 0xd8c47c, [LW_GREENS] = 0x7f9f52, [LW_PASTURE] = 0x9db56c, [LW_FALLOW] = 0xa68c62
  };
  LwCrop crop = lw_field_crop (field);
  lw_canvas_outline (canvas, lw_points (field->outline), field->outline->len);
  lw_canvas_ink (canvas,
                 canvas->natural
                     ? lw_dim (lw_rgb (crops[crop]), lw_mix (0.9, 1.07, lw_random (field->hash, 6)))
                     : lw_rgb (0xfbf3c4),
                 0.62);
  lw_canvas_fill_preserve (canvas);
  lw_canvas_ink (canvas, lw_rgb (canvas->natural ? 0x47633a : 0x9a9570),
                 canvas->natural ? 0.55 : 0.4);
  cairo_set_line_width (canvas->cr, canvas->natural ? lw_max (1.6, 0.3 * canvas->spacing)
                                                    : 0.5 * canvas->spacing);
  lw_canvas_stroke (canvas);
  if (canvas->natural && crop != LW_PASTURE && canvas->spacing < 1.3)
    paint_furrows (canvas, field);
}

static void
paint_lot (const LwCanvas *canvas, const LwParcel *lot)
{
  double shade = lw_random (lot->hash, 0);
  LwColour colour = lot->use == LW_USE_YARD
                        ? lw_blend (lw_rgb (0xb9b09a), lw_rgb (0xc9c0a6), shade)
                        : lw_blend (lw_rgb (0x86a35e), lw_rgb (0xb4b37e), shade);
  lw_canvas_outline (canvas, lw_points (lot->outline), lot->outline->len);
  lw_canvas_ink (canvas,
                 canvas->natural ? colour : lw_rgb (lot->use == LW_USE_YARD ? 0xddd5cf : 0xf0e2cf),
                 lot->use == LW_USE_YARD ? 0.85 : 0.6);
  lw_canvas_fill_preserve (canvas);
  lw_canvas_ink (canvas, lw_rgb (canvas->natural ? 0x4f5a38 : 0x8a7f70),
                 0.42 * lw_ease (3, 0.8, canvas->spacing));
  cairo_set_line_width (canvas->cr, lw_max (0.35, 0.7 * canvas->spacing));
  if (canvas->spacing < 3)
    lw_canvas_stroke (canvas);
  cairo_new_path (canvas->cr);
}

void
lw_paint_parcel (const LwCanvas *canvas, const LwParcel *parcel)
{
  if (parcel->use == LW_USE_GARDEN || parcel->use == LW_USE_YARD)
    paint_lot (canvas, parcel);
  if (parcel->use == LW_USE_FIELD)
    paint_field (canvas, parcel);
  if (parcel->use != LW_USE_PARK)
    return;
  /* Multiplied, so that water in it stays water. */
  lw_canvas_outline (canvas, lw_points (parcel->outline), parcel->outline->len);
  lw_canvas_ink (canvas, lw_rgb (canvas->natural ? 0xe8fcee : 0xd4f2cc), 1);
  cairo_set_operator (canvas->cr, CAIRO_OPERATOR_MULTIPLY);
  lw_canvas_fill (canvas);
  cairo_set_operator (canvas->cr, CAIRO_OPERATOR_OVER);
}

void
lw_paint_parcels (const LwCanvas *canvas)
{
  LW_FOR_EACH (const LwFarmland, farmland, canvas->plan->farmlands)
    for (guint n = 0; n < farmland->fields->len && lw_boxes_touch (farmland->reach, canvas->box);
         n++)
      if (lw_boxes_touch (lw_line_box (g_array_index (farmland->fields, LwParcel, n).outline),
                          canvas->box))
        paint_field (canvas, &g_array_index (farmland->fields, LwParcel, n));
  LW_FOR_EACH (const LwTown, town, canvas->plan->built)
    {
      g_autoptr (GArray) near = lw_buckets_find (town->parcel_index, canvas->box);
      for (guint n = 0; n < near->len; n++)
        lw_paint_parcel (canvas,
                         &g_array_index (town->parcels, LwParcel, g_array_index (near, guint, n)));
    }
}
