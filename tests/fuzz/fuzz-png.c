#include "tests/fuzz/heights.h"

#define SIGNATURE 8
#define FRAMING 12 /* bytes round a chunk's data: its length, its name and its sum */

static guint32
sum_of (const uint8_t *bytes, size_t length)
{
  guint32 sum = G_MAXUINT32;
  for (size_t i = 0; i < length; i++)
    {
      sum ^= bytes[i];
      for (int bit = 0; bit < 8; bit++)
        sum = sum >> 1 ^ (sum & 1) * 0xedb88320U;
    }
  return ~sum;
}

/* Each chunk's sum is mended, or hardly any change would get past it. */
int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  g_autofree uint8_t *mended = g_memdup2 (bytes, length);
  for (size_t at = SIGNATURE; at + FRAMING <= length;)
    {
      guint32 word = 0;
      memcpy (&word, bytes + at, sizeof word);
      size_t size = GUINT32_FROM_BE (word);
      if (size > length - at - FRAMING)
        break;
      word = GUINT32_TO_BE (sum_of (bytes + at + 4, size + 4));
      memcpy (mended + at + 8 + size, &word, sizeof word);
      at += FRAMING + size;
    }
  return fuzz_heights (&lw_heights_png, "fuzzed.png", NULL, mended, length);
}
