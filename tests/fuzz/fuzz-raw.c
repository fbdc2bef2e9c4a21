#include "tests/fuzz/heights.h"

/* The first three bytes stand for the name, or for the JSON beside the file. */
int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  static const char *const names[] = { "fuzzed.r16", "fuzzed.r8", "fuzzed.r32" };
  if (length < 3)
    return 0;
  LwSidecar sidecar = { bytes[1], bytes[2], bytes[0], -10, 250, { 2, 3 } };
  return fuzz_heights (&lw_heights_raw, names[bytes[0] % 3], bytes[0] <= 32 ? &sidecar : NULL,
                       bytes + 3, length - 3);
}
