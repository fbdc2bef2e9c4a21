/* The map as SVG and as PDF: lines, shapes and text over a picture of the ground. */
#pragma once

#include "formats/export/task.h"

#define LW_LARGEST_VECTOR_MAP 8193 /* samples: a page of 2.2 m, which is held in memory */
#define LW_USUAL_VECTOR_MAP 2049

gboolean lw_write_map_svg (LwTask *task, GError **error);
gboolean lw_write_map_pdf (LwTask *task, GError **error);
