/* The tools. Each is one entry in lw_tools, and works in world coordinates. */
#pragma once

#include "app/editor/map/viewport.h"
#include "app/editor/session.h"

#include <cairo.h>

#define LW_GRAB_PIXELS 8 /* how near the pointer must be to take hold of something */

/* The pointer, and what a tool has in hand between events. */
typedef struct
{
  LwSession *session;
  LwVec at, start; /* where the pointer is, and where its button went down */
  double scale;    /* metres a pixel */
  gboolean over_map, dragged;
  gboolean unsnapped; /* Shift is held */
  LwLine *points;     /* of a shape not yet finished */
  LwFeature *held;    /* a feature as it was when it was taken hold of */
  int point;          /* of that feature, or -1 for all of it */
  gboolean adds_point;
  guint clicked_points;
} LwHand;

typedef struct
{
  /* Returns whether the tool takes the drag that may follow. Otherwise a drag pans. */
  gboolean (*press) (LwHand *hand);
  void (*drag) (LwHand *hand);
  void (*release) (LwHand *hand);
  void (*other_click) (LwHand *hand);        /* may be NULL */
  gboolean (*key) (LwHand *hand, guint key); /* may be NULL */
  void (*draw) (const LwHand *hand, cairo_t *cr, const LwViewport *view);
} LwToolActions;

struct LwTool
{
  const char *name; /* its icon is lw-NAME-symbolic */
  const char *label, *key, *hint;
  const LwToolActions *actions;
  const LwKind *kind; /* that it draws, or NULL */
  const char *preset; /* a parameter that it sets in what it draws, or NULL */
  double preset_value;
  gboolean starts_group;
};

extern const LwToolActions lw_selecting, lw_drawing, lw_brushing;
/* Ends with NULL. The first is the one that a window starts with. */
extern const LwTool *const lw_tools[];

void lw_hand_drop (LwHand *hand);
/* A point rounded to well under a pixel, so that files stay easy to read. */
LwVec lw_hand_tidy (const LwHand *hand, LwVec point);

typedef struct
{
  enum
  {
    LW_SNAP_NONE,
    LW_SNAP_POINT,
    LW_SNAP_LINE
  } kind;
  LwVec at;
} LwSnap;

/* Whether it is a road or a street. */
gboolean lw_is_way (const LwFeature *feature);
/* The nearest point of the centre of a road or street as it was generated. The distance is from its
 * edge, and infinite if nothing was generated. */
LwNearest lw_hand_nearest_built (const LwHand *hand, const LwFeature *way, LwVec at);
/* Where a point of `feature` goes when it is put at `at`. Only roads and streets snap. */
LwSnap lw_hand_snap (const LwHand *hand, const LwFeature *feature, LwVec at);
void lw_snap_draw (LwSnap snap, cairo_t *cr, const LwViewport *view);
