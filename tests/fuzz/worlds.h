/* What the targets that end in a world share. */
#pragma once

#include "formats/sketches/tracing.h"
#include "formats/world/world-file.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

/* Returns a new string: the world as it is saved after being saved and opened again. */
static inline char *
reopen (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LwWorld) again = lw_world_parse (text, strlen (text), "saved", NULL, &error);
  g_assert_no_error (error);
  return lw_world_format (again);
}

static inline void
check_refusal (const GError *error)
{
  g_assert (g_str_has_prefix (error->message, "fuzzed:"));
  g_assert (g_utf8_validate (error->message, -1, NULL));
}

/* Any bytes give either a message, or features that can be saved and read as they are. */
static inline int
fuzz_drawing (LwDrawing *(*parse) (const char *, gsize, const char *, GError **),
              const uint8_t *bytes, size_t length)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LwDrawing) drawing = parse ((const char *) bytes, length, "fuzzed", &error);
  g_autoptr (LwWorld) world = lw_world_new ();
  LwTraceChoices choices = { { &lw_kind_coast },
                             { &lw_kind_road },
                             .placing = length % LW_PLACE_BY_BOUNDS };
  g_autoptr (LwTracing) tracing = drawing ? lw_trace (drawing, world, &choices, &error) : NULL;
  g_autoptr (LwWorld) traced =
      tracing ? lw_tracing_add_to (tracing, world, "fuzzed", NULL, &error) : NULL;
  g_assert (!traced != !error);
  if (error)
    {
      check_refusal (error);
      return 0;
    }
  LW_FOR_EACH (const char, note, tracing->notes)
    g_assert (g_utf8_validate (note, -1, NULL));
  g_autofree char *first = lw_world_format (traced);
  g_autofree char *second = reopen (first);
  g_assert_cmpstr (first, ==, second);
  return 0;
}
