#include "app/editor/export/products.h"

static const LwChoice contents[] = { { "height", N_ ("Heights or 3D scene") },
                                     { "map", N_ ("Map") },
                                     { "features", N_ ("Features") },
                                     { "water-height", N_ ("Water heights") },
                                     { "normals", N_ ("Normals") } };

static void
free_product (gpointer data)
{
  LwProduct *product = data;
  g_free (product->label);
  g_free (product->what);
  g_ptr_array_unref (product->formats);
  g_free (product);
}

static void
add (GPtrArray *products, LwProduct product, const char *held)
{
  product.formats = g_ptr_array_new ();
  for (const LwFormat *const *format = lw_formats; *format; format++)
    if (g_strcmp0 ((*format)->what, held) == 0)
      g_ptr_array_add (product.formats, (gpointer) *format);
  g_ptr_array_add (products, g_memdup2 (&product, sizeof product));
}

GPtrArray *
lw_products_new (void)
{
  GPtrArray *products = g_ptr_array_new_with_free_func (free_product);
  g_auto (GStrv) masks = lw_mask_names ();
  for (const LwPreset *const *preset = lw_presets; *preset; preset++)
    add (products,
         (LwProduct){ g_strdup_printf (_ ("Everything for %s"), (*preset)->label), *preset }, NULL);
  for (const LwChoice *held = contents; held < contents + G_N_ELEMENTS (contents); held++)
    add (products, (LwProduct){ g_strdup (_ (held->label)), NULL, g_strdup (held->name) },
         held->name);
  for (char **mask = masks; *mask; mask++)
    add (products,
         (LwProduct){ g_strdup_printf (_ ("Mask “%s”"), *mask), NULL,
                      g_strconcat ("mask:", *mask, NULL) },
         "mask");
  return products;
}

guint
lw_products_find (const GPtrArray *products, const char *preset, const char *what)
{
  guint heightmap = 0;
  LW_FOR_EACH (const LwProduct, product, products)
    {
      if (product->preset ? g_ascii_strcasecmp (product->preset->name, preset) == 0
                          : !*preset && g_ascii_strcasecmp (product->what, what) == 0)
        return product_index;
      heightmap = g_strcmp0 (product->what, "height") == 0 ? product_index : heightmap;
    }
  return heightmap;
}
