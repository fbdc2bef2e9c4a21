/* Lays a picture over the whole world, in a layer of its own that can be hidden and locked. */
#include "app/editor/import/importer.h"
#include "formats/world/sources.h"
#include "layers/number.h"

static gpointer
read_picture (const char *path, GError **error)
{
  return lw_picture_load (path, error);
}

static gboolean
propose (const LwImportRequest *request, LwProposal *proposal, GError **error)
{
  const LwPicture *picture = request->contents;
  g_autoptr (LwFeature) feature = lw_feature_new (&lw_kind_picture);
  if (!lw_feature_relink (feature, request->path, NULL, request->home, error))
    return FALSE;
  LwBox box = lw_world_box (request->world);
  LwVec size =
      lw_scale (picture->size, lw_min (box.x1 / picture->size.x, box.y1 / picture->size.y));
  for (guint i = 0; i < 2; i++)
    {
      LwVec corner = lw_step (lw_box_centre (box), size, i - 0.5);
      lw_feature_insert_point (
          feature, i, (LwVec){ lw_number_round (corner.x, 100), lw_number_round (corner.y, 100) },
          LW_AUTOMATIC);
    }
  LwWorld *world = proposal->world = lw_world_copy (request->world);
  guint layer = 0;
  while (layer < world->layers->len && lw_holds_only_pictures (lw_world_layer (world, layer)))
    layer++;
  lw_world_move_layer (world, lw_world_add_layer (world, lw_kind_picture.layer), layer);
  g_autofree char *name = g_filename_display_basename (request->path);
  lw_set_text (&lw_world_edit_layer (world, layer)->settings, "name", name);
  lw_world_add_feature (world, layer, lw_feature_ref (feature));
  proposal->selected = g_strdup (feature->id);
  proposal->summary =
      g_strdup (_ ("Drag the picture or its corners into place, then lock its layer"));
  return TRUE;
}

const LwImporter lw_picture_importer = {
  .name = "picture",
  .title = N_ ("Import Picture"),
  .files = N_ ("Pictures"),
  .params = (const LwParam[]){ { 0 } },
  .extensions = lw_picture_extensions,
  .read = read_picture,
  .free = (GDestroyNotify) lw_picture_unref,
  .propose = propose,
};
