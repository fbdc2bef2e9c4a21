/* Draws the built-in species, from the side and from above, for docs/vegetation.md. */
#include "formats/map/portrait.h"

#define WIDTH 220
#define SIDE_VIEW 290
#define CAPTION 30

static void
place (cairo_t *cr, cairo_surface_t *picture, double x, double y)
{
  cairo_set_source_surface (cr, picture, x, y);
  cairo_paint (cr);
  cairo_surface_destroy (picture);
}

int
main (int argc, char **argv)
{
  const GPtrArray *all = lw_built_in_species ();
  cairo_surface_t *sheet = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH * (int) all->len,
                                                       SIDE_VIEW + WIDTH + CAPTION);
  cairo_t *cr = cairo_create (sheet);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_set_font_size (cr, 20);
  LW_FOR_EACH (const LwSpecies, species, all)
    {
      g_autoptr (LwModel) model =
          lw_model_new (species->rules, lw_get_int (&species->settings, "generations"));
      g_assert_cmpstr (model->fault, ==, NULL);
      LwPortrait portrait = { model, 0, 0, WIDTH, SIDE_VIEW };
      lw_species_colour (species, &portrait.colour);
      place (cr, lw_portrait_in_the_round (&portrait, 0, 0.12), WIDTH * species_index, 0);
      portrait.height = WIDTH;
      place (cr, lw_portrait_from_above (&portrait), WIDTH * species_index, SIDE_VIEW);
      cairo_set_source_rgb (cr, 0, 0, 0);
      cairo_move_to (cr, WIDTH * species_index + 12, SIDE_VIEW + WIDTH + CAPTION - 8);
      cairo_show_text (cr, lw_species_title (species));
    }
  gboolean written =
      argc == 2 && cairo_surface_write_to_png (sheet, argv[1]) == CAIRO_STATUS_SUCCESS;
  cairo_destroy (cr);
  cairo_surface_destroy (sheet);
  if (!written)
    g_printerr ("Usage: draw-species FILE.png\n");
  return !written;
}
