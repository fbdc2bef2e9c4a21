#include "formats/tiled/tileset.h"

#include "formats/export/writers.h"
#include "formats/map/markup.h"
#include "formats/tiled/tmx.h"

typedef struct
{
  int first, count;
  LwTilePainter paint;
  gconstpointer data;
  const LwWangSet *set; /* if it is one */
} Run;

LwTileset *
lw_tileset_new (const char *name, int side, int columns)
{
  LwTileset tileset = { name, side, columns, .runs = g_array_new (FALSE, FALSE, sizeof (Run)),
                        .xml = g_string_new (NULL) };
  return g_memdup2 (&tileset, sizeof tileset);
}

void
lw_tileset_free (LwTileset *tileset)
{
  g_array_unref (tileset->runs);
  g_string_free (tileset->xml, TRUE);
  g_free (tileset);
}

int
lw_tileset_add (LwTileset *tileset, int count, LwTilePainter paint, gconstpointer data)
{
  Run run = { tileset->count, count, paint, data };
  g_array_append_val (tileset->runs, run);
  tileset->count += count;
  return run.first;
}

void
lw_tileset_describe (LwTileset *tileset, int tile, const char *type, const char *const *properties)
{
  lw_markup_number (g_string_append (tileset->xml, " <tile"), "id", tile);
  lw_markup_attribute (tileset->xml, "type", type);
  g_string_append (tileset->xml, "><properties>");
  for (; *properties; properties += 2)
    lw_tmx_add_property (tileset->xml, properties[0], NULL, properties[1]);
  g_string_append (tileset->xml, "</properties></tile>\n");
}

/* A set begins with its plain tiles, where a designer finds them. The corners of the others are
 * the digits of their number. */

static int
plain_tiles (const LwWangSet *set)
{
  return set->count * set->variants;
}

static LwCorners
corners_of (const LwWangSet *set, int index)
{
  int base = set->count + set->has_gaps, digits = index - plain_tiles (set);
  LwCorners corners;
  for (int k = 0; k < 4; k++, digits /= base)
    corners.at[k] = (guint8) (index < plain_tiles (set) ? 1 + index / set->variants
                                                        : digits % base + !set->has_gaps);
  return corners;
}

int
lw_wang_tile (const LwWangSet *set, LwCorners corners, LwHash hash)
{
  const guint8 *at = corners.at;
  int variant = (int) (hash % (set->variants + 1)), digits = 0;
  if (at[0] == at[1] && at[0] == at[2] && at[0] == at[3] && (at[0] == 0 || variant < set->variants))
    return at[0] ? (at[0] - 1) * set->variants + variant : -1;
  for (int k = 3; k >= 0; k--)
    digits = digits * (set->count + set->has_gaps) + at[k] - !set->has_gaps;
  return plain_tiles (set) + digits;
}

static void
paint_wang_tile (guint32 *pixels, int index, gconstpointer data)
{
  const LwWangSet *set = data;
  set->paint (pixels, set, corners_of (set, index), lw_hash (lw_hash_text (0, set->name), index));
}

int
lw_tileset_add_wang_set (LwTileset *tileset, const LwWangSet *set)
{
  int base = set->count + set->has_gaps;
  int first =
      lw_tileset_add (tileset, plain_tiles (set) + base * base * base * base, paint_wang_tile, set);
  g_array_index (tileset->runs, Run, tileset->runs->len - 1).set = set;
  return first;
}

static void
add_wang_set (GString *xml, const Run *run)
{
  const LwWangSet *set = run->set;
  lw_markup_attribute (g_string_append (xml, "  <wangset"), "name", set->name);
  g_string_append_printf (xml, " type=\"corner\" tile=\"%d\">\n", run->first);
  for (guint8 n = 1; n <= (guint8) set->count; n++)
    {
      lw_markup_attribute (g_string_append (xml, "   <wangcolor"), "name",
                           set->terrains[n - 1].name);
      lw_markup_colour (xml, "color", set->terrains[n - 1].colour);
      g_string_append_printf (xml, " tile=\"%d\" probability=\"1\"/>\n",
                              run->first + lw_wang_tile (set, (LwCorners){ { n, n, n, n } }, 0));
    }
  for (int index = 0; index < run->count; index++)
    {
      /* Tiled goes clockwise from the top edge, through edges and corners in turn. */
      LwCorners corners = corners_of (set, index);
      if (lw_wang_tile (set, corners, 0) >= 0)
        g_string_append_printf (
            xml, "   <wangtile tileid=\"%d\" wangid=\"0,%d,0,%d,0,%d,0,%d\"/>\n",
            run->first + index, corners.at[1], corners.at[3], corners.at[2], corners.at[0]);
    }
  g_string_append (xml, "  </wangset>\n");
}

int
lw_tileset_rows (const LwTileset *tileset)
{
  return MAX ((tileset->count + tileset->columns - 1) / tileset->columns, 1);
}

static char *
describe (const LwTileset *tileset)
{
  GString *xml = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  g_autoptr (GString) sets = g_string_new (NULL);
  g_string_append_printf (
      xml,
      "<tileset version=\"" LW_TMX_VERSION "\" name=\"%s\" tilewidth=\"%d\" tileheight=\"%d\""
      " tilecount=\"%d\" columns=\"%d\"%s>\n",
      tileset->name, tileset->side, tileset->side, lw_tileset_rows (tileset) * tileset->columns,
      tileset->columns, tileset->centred ? " objectalignment=\"center\"" : "");
  if (tileset->overhang)
    g_string_append_printf (xml, " <tileoffset x=\"%d\" y=\"%d\"/>\n", -tileset->overhang,
                            tileset->overhang);
  g_string_append_printf (xml, " <image source=\"%s.png\" width=\"%d\" height=\"%d\"/>\n%s",
                          tileset->name, tileset->columns * tileset->side,
                          lw_tileset_rows (tileset) * tileset->side, tileset->xml->str);
  for (guint n = 0; n < tileset->runs->len; n++)
    if (g_array_index (tileset->runs, Run, n).set)
      add_wang_set (sets, &g_array_index (tileset->runs, Run, n));
  if (sets->len > 0)
    g_string_append_printf (xml, " <wangsets>\n%s </wangsets>\n", sets->str);
  return g_string_free (g_string_append (xml, "</tileset>\n"), FALSE);
}

typedef struct
{
  const LwTileset *tileset;
  const LwJob *job;
  guint32 *pixels;
} Sheet;

static void
paint_tile (int tile, gpointer data)
{
  const Sheet *sheet = data;
  gsize side = sheet->tileset->side, columns = sheet->tileset->columns;
  g_autofree guint32 *pixels = g_new0 (guint32, side * side);
  const Run *run = &g_array_index (sheet->tileset->runs, Run, 0);
  while (tile >= run->first + run->count)
    run++;
  if (!lw_job_cancelled (sheet->job))
    run->paint (pixels, tile - run->first, run->data);
  for (gsize row = 0; row < side; row++)
    memcpy (sheet->pixels + ((tile / columns * side + row) * columns + tile % columns) * side,
            pixels + row * side, side * sizeof *pixels);
}

/* A PNG's colours are not multiplied by their alpha. */
static void
sample_sheet (const LwTask *task, LwWindow window, void *values)
{
  const Sheet *sheet = task->data;
  int top = task->window.rows - window.row0 - window.rows;
  LwSpan all = lw_window_all (&window);
  LW_FOR_SPAN (all, col, row)
    {
      guint32 pixel = sheet->pixels[lw_window_index (&task->window, window.col0 + col, top + row)];
      guint32 alpha = pixel >> 24, plain = alpha << 24;
      for (int shift = 0; shift < 24 && alpha > 0; shift += 8)
        plain |= MIN (((pixel >> shift & 255) * 255 + alpha / 2) / alpha, 255) << shift;
      ((guint32 *) values)[lw_window_index (&window, col, row)] = plain;
    }
}

char *
lw_tilesets_folder_name (const char *map_path)
{
  g_autofree char *stem = g_filename_display_basename (map_path);
  *strrchr (stem, '.') = '\0';
  g_autofree char *safe = lw_safe_file_name (stem);
  return g_strconcat (safe, "-tilesets", NULL);
}

gboolean
lw_tileset_write (const LwTileset *tileset, LwTask *task, const char *folder, GError **error)
{
  g_autofree char *xml = describe (tileset);
  g_autofree char *tsx = g_strdup_printf ("%s/%s.tsx", folder, tileset->name);
  g_autofree char *png = g_strdup_printf ("%s/%s.png", folder, tileset->name);
  if ((!task->preset && !lw_bundle_need_folder (task->bundle, folder, error))
      || !lw_task_write_text (task, tsx, xml, error) || !lw_task_open (task, png, error))
    return FALSE;
  LwTask picture = *task;
  picture.window = (LwWindow){ .cols = tileset->columns * tileset->side,
                               .rows = lw_tileset_rows (tileset) * tileset->side };
  g_autofree guint32 *pixels = g_new0 (guint32, lw_window_count (&picture.window));
  Sheet sheet = { tileset, task->job, pixels };
  lw_job_for (task->job, tileset->count, paint_tile, &sheet);
  picture.sample = sample_sheet;
  picture.data = &sheet;
  lw_task_step (&picture, task->step_to, task->step_to);
  return lw_write_rgba_png (&picture, error);
}
