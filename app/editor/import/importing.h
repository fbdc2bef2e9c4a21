/* One file on its way in: it is read on a worker, and a proposal is made there anew for each change
 * to the settings. It emits "proposed" when the proposal is that of the latest ones, and "failed",
 * with a GError, if the file cannot be read. */
#pragma once

#include "app/editor/import/importer.h"

G_DECLARE_FINAL_TYPE (LwImporting, lw_importing, LW, IMPORTING, GObject)

/* For reading. Only the functions below change it. */
struct _LwImporting
{
  GObject parent;
  const LwImporter *importer;
  LwSession *session;
  LwImportRequest request; /* the worker's, while `running` */
  LwSettings settings;     /* the designer's */
  LwProposal *proposal;    /* NULL until the first */
  GError *error;           /* why that cannot be had, or NULL */
  gboolean running, outdated, stopped;
};

/* It must be stopped before the session goes. */
LwImporting *lw_importing_new (const LwImporter *importer, LwSession *session, const char *path,
                               LwVec centre, LwAlignment alignment);
void lw_importing_set (LwImporting *self, const LwParam *param, double number);
/* Whether the proposal suits the settings and the world as they are. If not, one is on its way. */
gboolean lw_importing_is_current (LwImporting *self);
gboolean lw_importing_has_result (LwImporting *self);
/* Makes the current proposal one step. FALSE if a layer refuses it. */
gboolean lw_importing_commit (LwImporting *self);
/* No signal follows. */
void lw_importing_stop (LwImporting *self);
