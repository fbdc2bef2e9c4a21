#include "agents/trees/model.h"

#include <stdint.h>

#define GENERATIONS 5

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);

/* Any rules give either a fault, or trees. */
int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  g_autofree char *rules = g_strndup ((const char *) bytes, length);
  g_autoptr (LwModel) model = lw_model_new (rules, GENERATIONS);
  g_assert (!model->fault != !model->skeletons[0]);
  if (model->fault)
    g_assert (g_utf8_validate (model->fault, -1, NULL));
  else
    g_assert (lw_model_crown (model, 0));
  return 0;
}
