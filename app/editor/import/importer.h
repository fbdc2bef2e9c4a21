/* One way of bringing a file into the world. Its work is done on workers, on immutable data, and
 * ends in a proposal that the designer sees before it becomes a step. */
#pragma once

#include "app/editor/session.h"
#include "formats/sketches/drawing.h"

#define LW_PREVIEW_PIXELS 300

/* Where the last survey was placed, so that the next can be lined up with it. */
typedef struct
{
  LwDrawingUnits units;
  LwBox bounds; /* empty if there is none */
} LwAlignment;

typedef struct
{
  char *path, *home;
  gpointer contents; /* what the importer read */
  LwWorld *world;
  LwVec centre; /* of the view */
  LwAlignment alignment;
  LwSettings settings; /* those that are not given are the importer's to decide */
} LwImportRequest;

typedef struct
{
  LwWorld *world;     /* the whole result; or else… */
  LwFeature *feature; /* …one feature to add; or neither, if there is nothing to import */
  char *selected;     /* an id in `world`, or NULL */
  LwAlignment alignment;

  LwSettings settings; /* as they were decided */
  const char *hidden[4];
  char *summary;
  GPtrArray *notes;
  cairo_surface_t *preview; /* or NULL */
} LwProposal;

typedef struct
{
  const char *name;
  const char *title, *files; /* for the step and the dialogs; marked for translation */
  const LwParam *params;     /* with none, nothing is asked */
  GStrv (*extensions) (void);
  gpointer (*read) (const char *path, GError **error);
  GDestroyNotify free;
  /* `proposal` comes with a copy of the request's settings, and no notes. */
  gboolean (*propose) (const LwImportRequest *request, LwProposal *proposal, GError **error);
} LwImporter;

extern const LwImporter lw_heightmap_importer, lw_drawing_importer, lw_picture_importer;

static inline gboolean
lw_is_given (const LwSettings *settings, const char *name)
{
  return settings->values[lw_settings_find (settings, name) - settings->params].given;
}
