/* One open dungeon: its plan, and what the designer is working on. Its commands are steps in the
 * document's own history. Its signals:
 *
 *   "changed"   the dungeon, its plan, the selection, the tool or the walk has
 *   "message"   there is something to tell the designer (a string)
 *   "reroll"    some tiles are to be rerolled (an LwRect, or NULL for all of them)
 */
#pragma once

#include "app/editor/dungeon/edits.h"
#include "app/editor/dungeon/planner.h"
#include "app/editor/dungeon/tour.h"
#include "app/editor/session.h"

typedef struct LwDungeonTool LwDungeonTool;

G_DECLARE_FINAL_TYPE (LwDungeonSession, lw_dungeon_session, LW, DUNGEON_SESSION, GObject)

/* For reading, but for the tools' own settings. */
struct _LwDungeonSession
{
  GObject parent;
  LwSession *document;
  LwPlanner *planner;
  char *id;           /* NULL while no dungeon is open */
  LwFeature *feature; /* NULL too while the world does not hold it */
  LwFeature *draft;   /* as the drag under way would leave it, or NULL */
  LwDungeon *shown;   /* the plan, with the edits that it has not caught up with; or NULL */

  /* A part of the feature, or a <place> that stands for a generated object, or NULL. */
  LwPart *selected;
  int marked_fault; /* or -1 */
  guint hidden_layers;
  gboolean shows_stages;
  LwTour *tour; /* NULL unless the level is being walked */

  const LwDungeonTool *tool;
  LwSettings brush;
  LwPart *pattern; /* the <place> that the tools put down copies of */
};

LwDungeonSession *lw_dungeon_session_new (LwSession *document);
/* An `id` of NULL closes it. */
void lw_dungeon_session_open (LwDungeonSession *self, const char *id);
/* The plan of the dungeon as it is now. NULL, and the designer is told, while that is being made.
 */
const LwDungeon *lw_dungeon_session_finished_plan (LwDungeonSession *self);

/* Whether a layer, or with LW_ON_NO_LAYER the rest of the dungeon, may be changed. If not, the
 * designer is told why. */
gboolean lw_dungeon_session_may_edit (LwDungeonSession *self, LwDungeonLayer layer);
/* Tells the designer if an edit on that layer will not show. */
void lw_dungeon_session_warn_if_unused (LwDungeonSession *self, LwDungeonLayer layer);
/* Takes an edited copy of the feature, and selects `part`, which may be NULL. See
 * lw_history_commit(). */
void lw_dungeon_session_commit (LwDungeonSession *self, const char *label, const char *gesture,
                                LwFeature *feature, const LwPart *part);
/* Takes a copy, or NULL, to show in the place of the feature. */
void lw_dungeon_session_set_draft (LwDungeonSession *self, LwFeature *draft);

void lw_dungeon_session_select (LwDungeonSession *self, const LwPart *part);
gboolean lw_dungeon_session_selection_is_generated (LwDungeonSession *self);
/* Commits `part` in the place of the selection. */
void lw_dungeon_session_replace_selection (LwDungeonSession *self, const char *label,
                                           const char *gesture, const LwPart *part);
void lw_dungeon_session_delete_selection (LwDungeonSession *self);

void lw_dungeon_session_set_tool (LwDungeonSession *self, const LwDungeonTool *tool);
void lw_dungeon_session_mark_fault (LwDungeonSession *self, int index);
void lw_dungeon_session_show_layer (LwDungeonSession *self, LwDungeonLayer layer, gboolean show);
void lw_dungeon_session_show_stages (LwDungeonSession *self, gboolean show);

/* Begins a walk from the start, or ends it. */
void lw_dungeon_session_walk (LwDungeonSession *self, gboolean walk);
void lw_dungeon_session_step (LwDungeonSession *self, LwSquare way);

void lw_dungeon_session_say (LwDungeonSession *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
