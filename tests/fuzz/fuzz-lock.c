#include "agents/locks/pack.h"
#include "agents/locks/packing.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

static void
unpack (const char *base64)
{
  g_autoptr (LwLock) lock = lw_lock_unpack (base64);
  if (lock)
    g_assert (!isnan (lw_lock_inside (lock, lw_box_centre (lock->box))));
  g_free (lock ? lw_lock_pack (lock) : lw_lock_tell_fault (base64));
}

/* The bytes are tried as a gzip stream, and as what one holds: no change gets past its sum. */
int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  g_autoptr (GByteArray) inner =
      g_byte_array_append (g_byte_array_sized_new (1), bytes, (guint) length);
  g_autofree char *plain = g_base64_encode (bytes, length);
  g_autofree char *packed = lw_pack_encode (inner);
  unpack (plain);
  unpack (packed);
  return 0;
}
