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
  gboolean turning;
  LwPick *held_pick; /* if what is held was generated */
  LwWorld *before;   /* as it was then */
  LwPlan *ground;    /* as it was when a stroke began */
  /* What a click would select. */
  LwFeature *hovered;
  LwPick *hovered_pick;
  /* Of a pen, in 0..1: now, and the most since a brush last asked. NaN for a mouse. */
  double pressure, hardest;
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
  void (*hover) (LwHand *hand); /* may be NULL */
} LwToolActions;

struct LwTool
{
  const char *name;               /* its icon is lw-NAME-symbolic */
  const char *label, *key, *hint; /* the key is as gtk_accelerator_parse() takes it */
  const LwToolActions *actions;
  const LwKind *kind; /* that it draws, or NULL */
  struct
  {
    const char *name;
    double value;
  } presets[2]; /* the parameters that it starts with, where they are not the kind's */
  gboolean starts_group;
};

extern const LwToolActions lw_selecting, lw_drawing, lw_brushing, lw_placing;
/* Ends with NULL. The first is the one that a window starts with. */
extern const LwTool *const lw_tools[];

void lw_hand_drop (LwHand *hand);
void lw_hand_forget_hover (LwHand *hand);
/* A point rounded to well under a pixel, so that files stay easy to read. */
LwVec lw_hand_tidy (const LwHand *hand, LwVec point);

/* A feature of the world, or a generated thing, or neither. */
typedef struct
{
  const LwFeature *feature;
  LwPick *pick;
  gboolean on_line; /* and not merely inside the feature */
} LwHit;

/* In order: a placed object; a line of the sketch; a generated thing; a road as it was built; and
 * the smallest area or district round the pointer. */
LwHit lw_hand_hit (const LwHand *hand);
/* The m² of an area or a stroke that the pointer is inside, or else NaN. */
double lw_hand_size_round (const LwHand *hand, const LwFeature *feature);
void lw_hit_clear (LwHit *hit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LwHit, lw_hit_clear)

/* The selected feature, or what the selected generated thing would be; NULL if it may not move. */
const LwFeature *lw_hand_subject (const LwHand *hand);
void lw_hand_take (LwHand *hand, const LwFeature *feature);
/* Commits the points and the angle of a changed copy of what is held. */
void lw_hand_put (LwHand *hand, const LwFeature *changed, const char *label, const char *gesture);

/* A new reference to the line that stands for a feature on the map: its points, or its rectangle.
 */
LwLine *lw_shown_line (const LwFeature *feature);
gboolean lw_is_shown_closed (const LwFeature *feature);
/* Drags the corner `point` of the rectangle that is held. Unless Shift is, it keeps its shape. */
void lw_hand_resize (LwHand *hand);

/* The turner is the handle that turns an object or a generated thing. */
gboolean lw_hand_is_on_turner (const LwHand *hand);
void lw_turner_draw (const LwHand *hand, cairo_t *cr, const LwViewport *view);
/* Turns what is held by as much as the pointer has gone round it. */
void lw_hand_turn (LwHand *hand);
gboolean lw_hand_turn_by_key (LwHand *hand, guint key);
/* In degrees; 0 for a key that does not turn. */
double lw_turn_for_key (guint key);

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
