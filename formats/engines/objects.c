/* objects.csv: a row for each tree, building and marker. */
#include "formats/engines/engines.h"
#include "formats/export/placements.h"
#include "formats/json.h"
#include "layers/number.h"

typedef struct
{
  const LwTask *task;
  const LwAxes *axes;
  GString *row;
  guint64 count;
} Table;

/* A spreadsheet would run a cell that begins like a formula, so an apostrophe goes before it. */
static void
add_text (GString *row, const char *text)
{
  gboolean quoted = strpbrk (text, ",;\"\r\n\t") != NULL;
  g_string_append (row, quoted ? ",\"" : ",");
  if (*text && strchr ("=+-@\t\r'", *text))
    g_string_append_c (row, '\'');
  for (const char *p = text; *p; p++)
    g_string_append_c (*p == '"' ? g_string_append_c (row, '"') : row, *p);
  g_string_append (row, quoted ? "\"" : "");
}

static void
add_properties (GString *row, const GPtrArray *properties)
{
  g_autoptr (GString) json = g_string_new ("{");
  for (guint i = 0; properties && i < properties->len; i += 2)
    lw_json_text (json, properties->pdata[i], properties->pdata[i + 1]);
  add_text (row, properties ? g_string_append_c (json, '}')->str : "");
}

static void
add_row (const LwPlacement *placement, gpointer data)
{
  static const char *const kinds[] = {
    [LW_OBJECT_TREE] = "tree", [LW_OBJECT_BUILDING] = "building", [LW_OBJECT_MARKER] = "marker"
  };
  Table *table = data;
  LwPoint3 at = lw_axes_point (table->axes, table->task, placement->at, placement->ground);
  double unit = table->axes->per_metre;
  const double numbers[] = { at.x,
                             at.y,
                             at.z,
                             lw_axes_yaw (table->axes, placement->angle),
                             placement->scale,
                             lw_number_round (placement->width * unit, 100 / unit),
                             lw_number_round (placement->depth * unit, 100 / unit),
                             lw_number_round (placement->height * unit, 100 / unit) };
  g_string_printf (table->row, "%" G_GUINT64_FORMAT, ++table->count);
  add_text (table->row, kinds[placement->kind]);
  add_text (table->row, placement->type);
  add_text (table->row, placement->asset);
  add_text (table->row, placement->name);
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    lw_number_append (g_string_append_c (table->row, ','), lw_number_round (numbers[i], 1000));
  add_properties (table->row, placement->object ? placement->object->properties : NULL);
  fputs (g_string_append_c (table->row, '\n')->str, table->task->output->stream);
}

/* A failed write stays on the stream, and is reported when the file ends. */
gboolean
lw_write_objects (LwTask *task, const LwAxes *axes, GError **error)
{
  g_autoptr (GString) row = g_string_new (NULL);
  if (!lw_task_open_tile (task, "objects", ".csv", error))
    return FALSE;
  fputs ("row,kind,type,asset,name,x,y,z,yaw,scale,width,depth,height,properties\n",
         task->output->stream);
  return lw_for_each_placement (task, add_row, &(Table){ task, axes, row, 0 }, error);
}
