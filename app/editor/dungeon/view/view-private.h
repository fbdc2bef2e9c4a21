/* Shared by the files that make up the view. */
#pragma once

#include "app/editor/dungeon/tools/tools.h"
#include "app/editor/dungeon/view/canvas.h"
#include "app/editor/dungeon/view/view.h"

struct _LwDungeonView
{
  GtkWidget parent;
  LwDungeonSession *session;
  LwCanvas *canvas;
  LwCamera camera;
  gboolean fitted;

  LwDungeonHand hand;
  const LwDungeonTool *tool; /* that the hand's drag began with */
  gboolean hovered, panning, space_held;
  LwVec grip;        /* the place that a pan holds */
  double pinch;      /* the scale that a pinch last reported */
  double pinch_zoom; /* what a pinch or a touchpad has added up, short of a whole pixel */

  /* While the level is walked. */
  gboolean walking, was_fitted;
  LwCamera before;
  LwVec player; /* gliding after the walker */
  guint glide;
  gint64 glided; /* the last frame's time */
};

void lw_dungeon_view_add_input (LwDungeonView *self);
/* Moves the view so that a place in the plan lies under a pixel. */
void lw_dungeon_view_pin (LwDungeonView *self, LwVec place, LwVec pixel);
void lw_dungeon_view_zoom_at (LwDungeonView *self, double factor, LwVec pixel);
/* Finds the tile under the pointer again. */
void lw_dungeon_view_point (LwDungeonView *self, LwVec pixel);
