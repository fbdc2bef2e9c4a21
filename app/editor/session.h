/* One open world: its history, its plan, and what the designer is working on. The widgets read
 * it, change it through commands, and follow its signals:
 *
 *   "opened"   another world has taken its place
 *   "changed"  the world, the selection, the active layer or the tool has
 *   "message"  there is something to tell the designer (a string)
 *   "amended"  the world means what it did, but now holds what a search found; "changed" follows
 *   "noted"    more is known of which metrics some parameters move
 *   "lassoed"  a region has been drawn to be rerolled or locked (an LwFeature of that kind)
 */
#pragma once

#include "agents/edits/picking.h"
#include "app/editor/generator.h"
#include "app/editor/pictures.h"
#include "formats/world/world-file.h"
#include "layers/history.h"

typedef struct LwTool LwTool;

G_DECLARE_FINAL_TYPE (LwSession, lw_session, LW, SESSION, GObject)

/* For reading. Only the functions below change it. */
struct _LwSession
{
  GObject parent;
  LwHistory *history;
  LwGenerator *generator;
  LwPictures *pictures;
  char *path;          /* NULL until it is saved */
  LwStamp stamp;       /* of that file, when it was last read or written */
  GPtrArray *warnings; /* from opening it */
  char *selected;      /* a feature's id, or NULL */
  int point;           /* the selected point of that feature, or -1 */
  guint layer;         /* the active one; it may be out of range when there are none */
  LwPick *picked;      /* the generated thing that is selected instead of a feature, or NULL */
  GPtrArray *pending; /* the regions being rerolled or locked, which their workers add and remove */
  gboolean shows_edits;
  const LwTool *tool;
  GHashTable *patterns; /* for each tool used so far, the feature that it draws copies of */
  GHashTable *notes;    /* kept by explore/notes.c */
};

LwSession *lw_session_new (void);
/* `path`, `stamp` and `warnings` may be NULL. */
void lw_session_open (LwSession *self, const LwWorld *world, const char *path, const LwStamp *stamp,
                      GPtrArray *warnings);
/* Fails with LW_ERROR_CHANGED if that is its own file and has changed, unless it may `overwrite`.
 */
gboolean lw_session_save (LwSession *self, const char *path, gboolean overwrite, GError **error);
/* Loads its file again, as a step that can be undone. */
gboolean lw_session_reload (LwSession *self, GError **error);
void lw_session_mark_unsaved (LwSession *self);
/* A new string: the file's name without its extension, or else the world's name. */
char *lw_session_title (LwSession *self);

const LwWorld *lw_session_world (LwSession *self);
/* Takes an edited copy of the world. See lw_history_commit(). */
void lw_session_commit (LwSession *self, const char *label, const char *gesture, LwWorld *world);
/* Runs lw_history_undo(), lw_history_redo() or lw_history_abandon_gesture(). */
void lw_session_travel (LwSession *self, gboolean (*step) (LwHistory *));
void lw_session_go_to_step (LwSession *self, guint step);

const LwFeature *lw_session_selection (LwSession *self);
void lw_session_select (LwSession *self, const char *id, int point);
void lw_session_activate_layer (LwSession *self, guint layer);
/* Deletes the selected point, or else the selected feature. */
void lw_session_delete_selection (LwSession *self);
/* Whether the layer may be changed. If not, the designer is told why. */
gboolean lw_session_may_edit (LwSession *self, guint index);
/* Takes a feature, and adds it to a copy of the world: in the active layer if that is of its kind,
 * else in the top one that is, else in a new one. NULL if all of those are locked or hidden. */
LwWorld *lw_session_with_feature (LwSession *self, LwFeature *feature);

/* The same, in a copy of the caller's. Returns the index of the layer, or -1. */
int lw_session_put (LwSession *self, LwWorld *world, LwFeature *feature);
/* Such a layer is for tracing over, so nothing that is drawn goes into it. */
gboolean lw_holds_only_pictures (const LwLayer *layer);
void lw_session_show_edits (LwSession *self, gboolean show);

void lw_session_pick (LwSession *self, const LwPick *pick);
/* Commits `base` with the pick made into `as`, and selects that; see lw_adopt(). FALSE if a layer
 * refuses it. */
gboolean lw_session_adopt (LwSession *self, const LwWorld *base, const LwPick *pick,
                           const LwFeature *as, const char *label, const char *gesture);
/* Pins the selected generated thing, or else deletes it. */
void lw_session_settle_pick (LwSession *self, gboolean keep);
const char *lw_pick_title (const LwPick *pick);

void lw_session_set_tool (LwSession *self, const LwTool *tool);
/* The settings of what the tool draws next, which may be changed; NULL if it draws nothing. */
LwFeature *lw_session_pattern (LwSession *self);

void lw_session_say (LwSession *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
