#include "tests/fuzz/heights.h"

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  return fuzz_heights (&lw_heights_exr, "fuzzed.exr", NULL, bytes, length);
}
