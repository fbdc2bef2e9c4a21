/* The arithmetic in a species' rules, compiled for a small stack machine. */
#pragma once

#include "agents/trees/scanner.h"
#include "layers/geometry/hash.h"

/* A stretch of an array of code. */
typedef struct
{
  guint first, count;
} LwExpression;

/* The names that an expression may use. */
typedef struct
{
  GPtrArray *parameters; /* strings, in the order of their values */
  GHashTable *constants; /* from a name to its double */
} LwScope;

GArray *lw_code_new (void);
/* Appends to `code`. */
gboolean lw_expression_parse (LwScanner *scanner, const LwScope *scope, GArray *code,
                              LwExpression *expression);
/* Each random number moves `chance` on. The result may be infinite or NaN. */
double lw_expression_value (const GArray *code, LwExpression expression, const double *parameters,
                            LwHash *chance);
