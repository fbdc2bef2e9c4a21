#include "app/editor/export/assets.h"

#include "agents/arenas/arena.h"

#include "layers/species.h"

#define MOST_MARKERS 50 /* names; more can be mapped in the file */

typedef struct
{
  LwObjectKind kind;
  char *of;
  GtkWidget *entry;
} Row;

struct _LwAssetList
{
  AdwExpanderRow parent;
  GArray *rows;
};

G_DEFINE_FINAL_TYPE (LwAssetList, lw_asset_list, ADW_TYPE_EXPANDER_ROW)

/* Returns whether it is new. */
static gboolean
add_row (LwAssetList *self, const LwWorld *world, LwObjectKind kind, const char *of,
         const char *title)
{
  for (guint n = 0; n < self->rows->len; n++)
    if (g_array_index (self->rows, Row, n).kind == kind
        && g_ascii_strcasecmp (g_array_index (self->rows, Row, n).of, of) == 0)
      return FALSE;
  const LwAsset *asset = lw_exporting_find (world->exporting, kind, of);
  Row row = { kind, g_strdup (of), adw_entry_row_new () };
  adw_preferences_row_set_use_markup (ADW_PREFERENCES_ROW (row.entry), FALSE);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row.entry), title);
  gtk_editable_set_text (GTK_EDITABLE (row.entry), asset ? asset->name : "");
  adw_expander_row_add_row (ADW_EXPANDER_ROW (self), row.entry);
  g_array_append_val (self->rows, row);
  return TRUE;
}

void
lw_asset_list_show (LwAssetList *self, const LwWorld *world)
{
  g_autoptr (GPtrArray) all_species = lw_world_species (world);
  g_autoptr (GPtrArray) objects = lw_world_collect (world, &lw_kind_object);
  for (guint n = 0; n < self->rows->len; n++)
    adw_expander_row_remove (ADW_EXPANDER_ROW (self), g_array_index (self->rows, Row, n).entry);
  g_array_set_size (self->rows, 0);

  LW_FOR_EACH (const LwSpecies, species, all_species)
    if (lw_get_int (&species->settings, "enabled"))
      add_row (self, world, LW_OBJECT_TREE, species->id, lw_species_title (species));
  for (const LwChoice *type = lw_building_types; type->name; type++)
    add_row (self, world, LW_OBJECT_BUILDING, type->name, _ (type->label));
  add_row (self, world, LW_OBJECT_MARKER, "", _ ("Any marker"));
  g_autoptr (GPtrArray) dungeons = lw_world_collect (world, &lw_kind_dungeon);
  g_autoptr (GPtrArray) arenas = lw_world_collect (world, &lw_kind_arena);
  if (dungeons->len > 0)
    add_row (self, world, LW_OBJECT_MARKER, "entrance", _ ("Dungeon entrance"));
  if (arenas->len > 0)
    add_row (self, world, LW_OBJECT_MARKER, "base", _ ("Base"));
  for (const LwChoice *type = lw_resource_types; arenas->len > 0 && type->name; type++)
    add_row (self, world, LW_OBJECT_MARKER, type->name, _ (type->label));
  int markers = 0;
  LW_FOR_EACH (const LwFeature, object, objects)
    {
      const char *name = lw_get_text (&object->settings, "name");
      g_autofree char *title = g_strdup_printf (_ ("Marker “%s”"), name);
      if (lw_get_int (&object->settings, "kind") == LW_OBJECT_MARKER && markers < MOST_MARKERS)
        markers += add_row (self, world, LW_OBJECT_MARKER, name, title);
    }
}

void
lw_asset_list_read (LwAssetList *self, LwExporting *exporting)
{
  for (guint n = 0; n < self->rows->len; n++)
    {
      const Row *row = &g_array_index (self->rows, Row, n);
      g_autofree char *name = g_strdup (gtk_editable_get_text (GTK_EDITABLE (row->entry)));
      lw_exporting_map (exporting, row->kind, row->of, g_strstrip (name));
    }
}

static void
clear_row (gpointer row)
{
  g_free (((Row *) row)->of);
}

static void
finalize (GObject *object)
{
  g_array_unref (LW_ASSET_LIST (object)->rows);
  G_OBJECT_CLASS (lw_asset_list_parent_class)->finalize (object);
}

static void
lw_asset_list_class_init (LwAssetListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
lw_asset_list_init (LwAssetList *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  g_array_set_clear_func (self->rows, clear_row);
}
