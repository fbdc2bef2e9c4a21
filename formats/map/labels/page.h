/* A sheet while its names are written: it knows which room is taken. Private to this folder. */
#pragma once

#include "formats/map/labels/names.h"

typedef struct
{
  LwBox bounds; /* that a label must keep within */
  PangoContext *context;
  GPtrArray *labels;
  GArray *taken; /* an LwBox for each letter written */
  LwBuckets *index;
  GPtrArray *towns; /* their outlines */
} LwPage;

LwPage *lw_page_new (const LwWorld *world, const LwSheet *sheet);
void lw_page_free (LwPage *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwPage, lw_page_free)

/* Keeps later names out of the box. */
void lw_page_take (LwPage *page, LwBox box);
/* How much of a name that ran from one place to another would hide a town for no reason: 0..1. */
double lw_page_clutter (const LwPage *page, const LwName *name, LwVec from, LwVec to);

/* Each of these writes a name if it finds room, and returns whether it did. */

/* `places` is an LwLetterPlace for each letter. */
gboolean lw_page_write (LwPage *page, const LwName *name, const LwLettering *lettering,
                        GArray *places);
/* On the best stretch of its lines. With `repeats`, on all that are far from where it stands. */
gboolean lw_page_write_along (LwPage *page, const LwName *name, const LwLettering *lettering,
                              gboolean repeats);
/* In or by its outline. */
gboolean lw_page_write_at (LwPage *page, const LwName *name, const LwLettering *lettering,
                           LwSeat seat);
