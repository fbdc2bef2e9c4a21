/* What the targets of the heightmap readers share. */
#pragma once

#include "formats/heights/import.h"
#include "formats/heights/reading.h"
#include "formats/world/world-file.h"

#include <stdint.h>

/* Far below the real limit, which a few bytes of header could spend seconds reaching. */
#define MOST_FUZZED_SAMPLES 4000

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

static inline void
check_heights (const LwHeights *heights)
{
  g_assert (heights->cols >= 2 && heights->rows >= 2);
  g_assert (heights->cell.x > 0 && heights->cell.y > 0);
  g_assert (isfinite (heights->cell.x + heights->cell.y + heights->black + heights->white
                      + heights->lowest + heights->highest));
  for (gsize i = 0; i < lw_heights_count (heights); i++)
    g_assert (isfinite (heights->v[i]));

  g_autoptr (LwWorld) world = lw_import_world (heights, "/fuzzed", NULL, NULL, NULL, NULL);
  g_assert (world);
  g_autofree char *text = lw_world_format (world);
  g_autoptr (LwWorld) again = lw_world_parse (text, strlen (text), "fuzzed", NULL, NULL);
  g_assert (again);
}

/* Any bytes give either a message, or heights that make a world which can be saved and read. */
static inline int
fuzz_heights (const LwHeightsFormat *format, const char *name, const LwSidecar *sidecar,
              const uint8_t *bytes, size_t length)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LwHeights) heights = lw_heights_decode (
      format, (LwReading){ bytes, length, name, sidecar, MOST_FUZZED_SAMPLES }, &error);
  g_assert (!heights != !error);
  if (heights)
    check_heights (heights);
  else
    g_assert (g_utf8_validate (error->message, -1, NULL));
  return 0;
}
