#include "tests/fuzz/worlds.h"

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  return fuzz_drawing (lw_drawing_parse_svg, bytes, length);
}
