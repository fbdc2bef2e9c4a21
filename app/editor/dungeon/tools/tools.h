/* The dungeon's tools. Each is one entry in lw_dungeon_tools. A drag only changes the session's
 * draft, and is committed as one step when it ends. */
#pragma once

#include "app/editor/dungeon/dungeon-session.h"
#include "app/editor/dungeon/view/camera.h"
#include "app/editor/tools/tools.h"

/* The pointer, and what a tool has in hand between events. */
typedef struct
{
  LwDungeonSession *session;
  const LwCamera *camera;
  LwVec pixel;
  /* Where the pointer is, was at the last event, and went down: the nearest tiles of the plan. */
  LwSquare at, last, start;
  gboolean over_plan, down, dragged;
  guint8 *swept; /* by a brush, as a mask; see edits.h */
  LwPart *moved; /* the selection as the drag would leave it, or NULL */
  int corner;    /* of the selection that is held, or -1 for all of it */
} LwDungeonHand;

typedef struct
{
  /* Returns whether the tool takes the drag that may follow. Otherwise a drag pans. */
  gboolean (*press) (LwDungeonHand *hand);
  void (*drag) (LwDungeonHand *hand); /* at each new tile, and once after the press; may be NULL */
  void (*release) (LwDungeonHand *hand);
  void (*draw) (const LwDungeonHand *hand, cairo_t *cr);
} LwDungeonToolActions;

struct LwDungeonTool
{
  LwTool face; /* its name, label, key and hint */
  const LwDungeonToolActions *actions;
  const char *step;       /* its command's name */
  const LwPartKind *kind; /* that it makes or removes, or NULL */
  int value;              /* an LwTileType or an LwPropKind */
};

extern const LwDungeonToolActions lw_dungeon_selecting, lw_dungeon_painting, lw_dungeon_erasing,
    lw_dungeon_placing, lw_dungeon_sketching, lw_dungeon_rerolling, lw_dungeon_locking,
    lw_dungeon_unlocking, lw_dungeon_cutting;
/* Ends with one that has no name. The first selects. */
extern const LwDungeonTool lw_dungeon_tools[];

/* The press of a tool that always acts, if its layer lets it. */
gboolean lw_dungeon_hand_press (LwDungeonHand *hand);
/* Takes a copy of the feature that the tool has changed. */
void lw_dungeon_hand_commit (LwDungeonHand *hand, LwFeature *feature, const LwPart *selected);
/* Ends the drag, and forgets what was not committed. */
void lw_dungeon_hand_drop (LwDungeonHand *hand);

/* Moves the selection by some tiles, as far as the plan goes. */
void lw_dungeon_nudge_selection (LwDungeonSession *session, LwSquare way);
