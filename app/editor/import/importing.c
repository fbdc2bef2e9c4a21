#include "app/editor/import/importing.h"

#include "formats/world/sources.h"

G_DEFINE_FINAL_TYPE (LwImporting, lw_importing, G_TYPE_OBJECT)

/* What a worker hands back. */
typedef struct
{
  LwProposal *proposal; /* NULL if the file cannot be read */
  GError *error;
} Outcome;

static void
free_proposal (LwProposal *proposal)
{
  g_clear_pointer (&proposal->world, lw_world_unref);
  g_clear_pointer (&proposal->feature, lw_feature_unref);
  g_clear_pointer (&proposal->preview, cairo_surface_destroy);
  lw_settings_clear (&proposal->settings);
  g_ptr_array_unref (proposal->notes);
  g_free (proposal->selected);
  g_free (proposal->summary);
  g_free (proposal);
}

static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  LwImporting *self = source;
  LwImportRequest *request = &self->request;
  Outcome *outcome = data;
  if (request->contents
      || (request->contents = self->importer->read (request->path, &outcome->error)))
    {
      LwProposal *proposal = outcome->proposal = g_new0 (LwProposal, 1);
      proposal->notes = g_ptr_array_new_with_free_func (g_free);
      proposal->alignment = request->alignment;
      lw_settings_copy (&proposal->settings, &request->settings);
      self->importer->propose (request, proposal, &outcome->error);
    }
  g_task_return_boolean (task, TRUE);
}

static void start (LwImporting *self);

static void
on_worked (GObject *source, GAsyncResult *result, gpointer data)
{
  LwImporting *self = LW_IMPORTING (source);
  const Outcome *outcome = g_task_get_task_data (G_TASK (result));
  self->running = FALSE;
  g_clear_pointer (&self->proposal, free_proposal);
  g_clear_error (&self->error);
  self->proposal = outcome->proposal;
  self->error = outcome->error;
  if (self->stopped)
    return;
  if (!self->proposal)
    g_signal_emit_by_name (self, "failed", self->error);
  else if (lw_importing_is_current (self))
    g_signal_emit_by_name (self, "proposed");
}

static void
start (LwImporting *self)
{
  g_autoptr (GTask) task = g_task_new (self, NULL, on_worked, NULL);
  self->running = TRUE;
  self->outdated = FALSE;
  g_clear_pointer (&self->request.world, lw_world_unref);
  self->request.world = lw_world_ref (lw_session_world (self->session));
  lw_settings_clear (&self->request.settings);
  lw_settings_copy (&self->request.settings, &self->settings);
  g_task_set_task_data (task, g_new0 (Outcome, 1), g_free);
  g_task_run_in_thread (task, work);
}

gboolean
lw_importing_is_current (LwImporting *self)
{
  if (!self->running && (self->outdated || self->request.world != lw_session_world (self->session)))
    start (self);
  return !self->running;
}

void
lw_importing_set (LwImporting *self, const LwParam *param, double number)
{
  lw_set (&self->settings, param->name, number);
  self->outdated = TRUE;
  lw_importing_is_current (self);
}

gboolean
lw_importing_has_result (LwImporting *self)
{
  return self->proposal && !self->error && (self->proposal->world || self->proposal->feature);
}

gboolean
lw_importing_commit (LwImporting *self)
{
  LwSession *session = self->session;
  const LwProposal *proposal = self->proposal;
  LwFeature *feature = proposal->feature ? lw_feature_copy (proposal->feature) : NULL;
  LwWorld *world =
      feature ? lw_session_with_feature (session, feature) : lw_world_copy (proposal->world);
  if (!world)
    return FALSE;
  const char *selected = feature ? feature->id : proposal->selected;
  if (self->importer == &lw_picture_importer)
    lw_pictures_put (session->pictures, lw_feature_path (lw_world_find (world, selected, NULL)),
                     self->request.contents);
  lw_session_commit (session, _ (self->importer->title), NULL, world);
  lw_session_select (session, selected, -1);
  return TRUE;
}

void
lw_importing_stop (LwImporting *self)
{
  self->stopped = TRUE;
}

/* A worker may hold the last reference, so the session is not among what is let go here. */
static void
finalize (GObject *object)
{
  LwImporting *self = LW_IMPORTING (object);
  g_clear_pointer (&self->proposal, free_proposal);
  g_clear_error (&self->error);
  if (self->request.contents)
    self->importer->free (self->request.contents);
  lw_world_unref (self->request.world);
  lw_settings_clear (&self->request.settings);
  lw_settings_clear (&self->settings);
  g_free (self->request.path);
  g_free (self->request.home);
  G_OBJECT_CLASS (lw_importing_parent_class)->finalize (object);
}

static void
lw_importing_class_init (LwImportingClass *class)
{
  GType type = G_TYPE_FROM_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("proposed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("failed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);
}

static void
lw_importing_init (LwImporting *self)
{
}

LwImporting *
lw_importing_new (const LwImporter *importer, LwSession *session, const char *path, LwVec centre,
                  LwAlignment alignment)
{
  LwImporting *self = g_object_new (lw_importing_get_type (), NULL);
  self->importer = importer;
  self->session = session;
  self->request = (LwImportRequest){ g_strdup (path), g_strdup (session->path), .centre = centre,
                                     .alignment = alignment };
  lw_settings_init (&self->settings, importer->params);
  start (self);
  return self;
}
