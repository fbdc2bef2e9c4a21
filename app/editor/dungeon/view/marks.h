/* What is drawn over the plan. `cr` is in screen pixels, and colours are 0xRRGGBB. */
#pragma once

#include "app/editor/dungeon/dungeon-session.h"
#include "app/editor/dungeon/view/camera.h"

typedef enum
{
  LW_FRAME_THIN,
  LW_FRAME_BOLD,
  LW_FRAME_DASHED
} LwFrame;

/* That a kind of part is marked in. */
guint32 lw_mark_colour (const LwPartKind *kind);
void lw_mark_frame (cairo_t *cr, const LwCamera *camera, LwRect rect, guint32 colour,
                    LwFrame frame);
void lw_mark_wash (cairo_t *cr, const LwCamera *camera, LwRect rect, guint32 colour,
                   double opacity);
void lw_mark_size (cairo_t *cr, const LwCamera *camera, LwRect rect);
void lw_mark_handle (cairo_t *cr, LwVec pixel);

/* The parts on the layers that are shown, and a frame round `selected`, which may be NULL. */
void lw_mark_edits (cairo_t *cr, const LwCamera *camera, const LwDungeonSession *session,
                    const LwPart *selected);
/* A numbered pin for each fault. `marked` is the one to stand out, or -1. */
void lw_mark_faults (cairo_t *cr, const LwCamera *camera, const LwDungeon *plan, int marked);
/* The fault whose pin's head is at a pixel, or -1. */
int lw_mark_find_fault (const LwCamera *camera, const LwDungeon *plan, LwVec pixel);
/* `place` is in tiles. */
void lw_mark_player (cairo_t *cr, const LwCamera *camera, LwVec place, LwSquare facing);
