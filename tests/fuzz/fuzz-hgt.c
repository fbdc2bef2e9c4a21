#include "tests/fuzz/heights.h"

#define NAME_LENGTH 12

/* The input begins with the file's name, since that is read too. */
int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  if (length < NAME_LENGTH)
    return 0;
  g_autofree char *name = g_strndup ((const char *) bytes, NAME_LENGTH);
  return fuzz_heights (&lw_heights_hgt, name, NULL, bytes + NAME_LENGTH, length - NAME_LENGTH);
}
