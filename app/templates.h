/* The worlds that a designer can start from. They are built in, from app/examples/. */
#pragma once

#include "layers/world.h"

extern const LwChoice lw_templates[];

/* `name` is one of lw_templates. Otherwise the error is LW_ERROR_USAGE. */
LwWorld *lw_template_load (const char *name, GPtrArray *warnings, GError **error);
