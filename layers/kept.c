#include "layers/kept.h"

static GPtrArray *
share (GPtrArray *strings)
{
  return strings ? g_ptr_array_ref (strings) : NULL;
}

void
lw_kept_copy (LwKept *kept, const LwKept *from)
{
  *kept = (LwKept){ share (from->attributes), share (from->before), share (from->inside) };
}

void
lw_kept_clear (LwKept *kept)
{
  g_clear_pointer (&kept->attributes, g_ptr_array_unref);
  g_clear_pointer (&kept->before, g_ptr_array_unref);
  g_clear_pointer (&kept->inside, g_ptr_array_unref);
}

gboolean
lw_kept_agree (const GPtrArray *a, const GPtrArray *b)
{
  if (!a || !b)
    return a == b;
  gboolean same = a->len == b->len;
  for (guint i = 0; same && i < a->len; i++)
    same = g_str_equal (a->pdata[i], b->pdata[i]);
  return same;
}

void
lw_kept_add (GPtrArray **strings, const char *text)
{
  if (!*strings)
    *strings = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (*strings, g_strdup (text));
}

void
lw_kept_hand_on (GPtrArray **from, GPtrArray **to)
{
  g_autoptr (GPtrArray) first = g_steal_pointer (from);
  g_autoptr (GPtrArray) second = g_steal_pointer (to);
  for (guint i = 0; first && i < first->len; i++)
    lw_kept_add (to, first->pdata[i]);
  for (guint i = 0; second && i < second->len; i++)
    lw_kept_add (to, second->pdata[i]);
}
