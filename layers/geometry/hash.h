/* Hashes: the only source of randomness, and the keys under which results are remembered. */
#pragma once

#include "layers/geometry/vec.h"

typedef guint64 LwHash;

static inline LwHash
lw_hash (LwHash hash, guint64 value)
{
  hash = (hash ^ (hash >> 29)) * 0x9e3779b97f4a7c15ULL + value + 1;
  hash = (hash ^ (hash >> 32)) * 0xd6e8feb86659fd93ULL;
  hash = (hash ^ (hash >> 32)) * 0xd6e8feb86659fd93ULL;
  return hash ^ (hash >> 32);
}

static inline LwHash
lw_hash_cell (LwHash hash, int col, int row)
{
  return lw_hash (hash, (guint64) (guint32) col << 32 | (guint32) row);
}

static inline LwHash
lw_hash_number (LwHash hash, double number)
{
  union
  {
    double number;
    guint64 bits;
  } parts = { number + 0.0 }; /* -0 becomes 0 */
  return lw_hash (hash, isnan (number) ? 1 : parts.bits);
}

static inline LwHash
lw_hash_point (LwHash hash, LwVec point)
{
  return lw_hash_number (lw_hash_number (hash, point.x), point.y);
}

static inline LwHash
lw_hash_text (LwHash hash, const char *text)
{
  for (; text && *text; text++)
    hash = lw_hash (hash, (guchar) *text);
  return lw_hash (hash, 0);
}

/* The nth of the numbers in 0..1 that a hash stands for. */
static inline double
lw_random (LwHash hash, guint64 nth)
{
  return (double) (gint64) (lw_hash (hash, nth) >> 11) / 9007199254740992.0;
}
