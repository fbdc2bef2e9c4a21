/* The pictures of a scene, as PNG. */
#pragma once

#include "formats/export/task.h"

/* Covers the task's window from edge to edge, and goes to its open output. */
gboolean lw_write_ground_texture (LwTask *task, GError **error);
/* The same, in memory. Both of these return NULL if they fail. */
GBytes *lw_ground_texture (LwTask *task, GError **error);
GBytes *lw_facade_texture (LwTask *task, GError **error);
