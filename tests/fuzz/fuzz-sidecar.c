#include "tests/fuzz/heights.h"

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  static const uint8_t samples[] = { 0, 0, 9, 1, 7, 2, 0, 9, 3, 40, 1, 200 };
  g_autoptr (GError) error = NULL;
  LwSidecar sidecar;
  gboolean read = lw_sidecar_parse ((const char *) bytes, length, &sidecar, &error);
  g_assert (!read != !error);
  return read ? fuzz_heights (&lw_heights_raw, "fuzzed.r16", &sidecar, samples, sizeof samples) : 0;
}
