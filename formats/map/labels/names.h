/* What a plan has to name, and in which style. Private to this folder. Lengths are pixels. */
#pragma once

#include "formats/map/labels/labels.h"

/* Where an area's name may go. */
typedef enum
{
  LW_SEAT_NONE,
  LW_SEAT_AMID,     /* inside, if it hides little of the area */
  LW_SEAT_INSIDE,   /* wholly */
  LW_SEAT_SLANTING, /* wholly inside, at an angle */
  LW_SEAT_OVER,     /* it may overhang a little */
  LW_SEAT_BESIDE,
  LW_SEATS
} LwSeat;

typedef struct
{
  LwTypeface face;
  guint32 colour;
  double smallest;        /* a feature that is less across than this goes unnamed */
  double growth;          /* how much larger the name of a feature that fills the view is */
  gboolean spreads;       /* along a line, its letters are spaced out */
  LwSeat seats[LW_SEATS]; /* in the order tried; ends with LW_SEAT_NONE */
  double largest; /* above 0, a feature that is more across is too large to be seen as one thing */
  gboolean urban; /* it belongs in towns, where other names go only if they must */
} LwNameStyle;

typedef struct
{
  const LwFeature *feature;
  const LwNameStyle *style;
  double size;
  double spacing;   /* metres a pixel */
  double weight;    /* among the names of its style, the greater is placed first */
  GPtrArray *lines; /* LwLine, to write along; may be empty */
  double breadth;   /* of what runs along those lines */
  LwLine *outline;  /* to write in if no line will do, or NULL */
} LwName;

/* A new array of LwName, in the order that they get their pick. It borrows from the plan. */
GPtrArray *lw_names_gather (const LwPlan *plan, const LwSheet *sheet);
