#include "tests/fuzz/worlds.h"

/* Any bytes give either a message, or a world that can be saved and opened again. */
int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (LwWorld) world =
      lw_world_parse ((const char *) bytes, length, "fuzzed", warnings, &error);
  g_assert (!world != !error);
  if (error)
    {
      check_refusal (error);
      return 0;
    }
  LW_FOR_EACH (const char, warning, warnings)
    g_assert (g_utf8_validate (warning, -1, NULL));
  g_autofree char *saved = lw_world_format (world);
  g_free (reopen (saved));
  return 0;
}
