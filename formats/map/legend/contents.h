/* What a sheet really shows, and where it shows least. Private to this folder. */
#pragma once

#include "formats/map/legend/legend.h"

typedef enum
{
  LW_SIGN_PATCH, /* of a colour */
  LW_SIGN_STILL_WATER,
  LW_SIGN_RIVER,
  LW_SIGN_CONTOUR,  /* `which` is 1 for an index contour */
  LW_SIGN_PARCEL,   /* `which` is an LwUse */
  LW_SIGN_WAY,      /* an LwWayClass */
  LW_SIGN_BUILDING, /* an LwBuildingType */
  LW_SIGN_ENTRANCE,
  LW_SIGN_BASE,
  LW_SIGN_RESOURCE /* an LwResourceType */
} LwSignKind;

/* One row. */
typedef struct
{
  LwSignKind kind;
  int which;
  LwColour colour;
  LwCarriage carriage;
  char *text;
  LwVec at; /* the middle of its sample, once it is laid out */
} LwSign;

typedef struct
{
  GArray *signs;
  double lowest, highest; /* of the land, in metres; the first is the greater if there is none */
  double deepest;
  LwWindow survey; /* a coarse one of the sheet */
  float *interest; /* what it would cost to hide each of its samples */
} LwContents;

LwContents *lw_contents_new (const LwPlan *plan, const LwSheet *sheet, LwMapStyle style);
void lw_contents_free (LwContents *contents);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwContents, lw_contents_free)

/* The mean within a box of metres. */
double lw_contents_interest (const LwContents *contents, LwBox box);

/* A strip of colours, with numbers beneath. */
typedef struct
{
  LwBox box;
  double from, to; /* metres of height, where below 0 is under water; or degrees */
} LwStrip;

/* Lengths are the sheet's pixels. */
struct LwLegend
{
  LwMapStyle style;
  double spacing, zoom;
  LwBox box;
  GArray *signs;
  LwStrip strip; /* its box is empty if the style has none */
  LwBox bar;
  int bar_parts;
  LwVec north; /* the middle of the arrow */
  GPtrArray *labels;
};

#define LW_SIGN_WIDTH 24 /* before the zoom */
#define LW_SIGN_HEIGHT 11
#define LW_LEGEND_INK 0x2e2a26
