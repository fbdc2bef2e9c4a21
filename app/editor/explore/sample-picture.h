/* The picture of a sample, painted on a worker. The last one stays, faded, until the next is done.
 */
#pragma once

#include "agents/explore/subject.h"

#include <gtk/gtk.h>

G_DECLARE_FINAL_TYPE (LwSamplePicture, lw_sample_picture, LW, SAMPLE_PICTURE, GtkDrawingArea)

/* `subject` is prepared, or is NULL while that is waited for. */
void lw_sample_picture_show (LwSamplePicture *self, const LwSubject *subject,
                             const LwRecipe *recipe);
void lw_sample_picture_clear (LwSamplePicture *self);
