/* A species' rules, parsed: a bracketed, stochastic, parametric L-system without context.
 * docs/vegetation.md gives the syntax. */
#pragma once

#include "agents/trees/expression.h"

#define LW_MOST_VALUES 6 /* of one module */

typedef enum
{
  LW_DO_NOTHING,
  LW_DO_BRANCH,
  LW_DO_MOVE,
  LW_DO_LEAF,
  LW_DO_TURN,
  LW_DO_PITCH,
  LW_DO_ROLL,
  LW_DO_LEVEL,
  LW_DO_WIDTH,
  LW_DO_SAG,
  LW_DO_WOBBLE,
  LW_DO_PUSH,
  LW_DO_POP
} LwAction;

typedef struct
{
  char *name;
  LwAction action; /* what the turtle does, once no rule rewrites it */
  double usual;    /* its first value, where none is given */
  double sense;    /* -1 for a sign that turns the other way */
  guint most_values;
  GArray *rules; /* LwRule */
} LwSymbol;

/* A symbol as it stands on the right of a rule. */
typedef struct
{
  const LwSymbol *symbol;
  guint count;
  LwExpression values[LW_MOST_VALUES];
  guint offset; /* in the text */
} LwModule;

typedef struct
{
  guint parameters;
  LwExpression condition, weight; /* empty where there is none */
  gboolean last_resort;
  guint first, count; /* of its modules */
} LwRule;

typedef struct
{
  char *text;
  GHashTable *symbols; /* LwSymbol, by name */
  GArray *modules, *code;
  const LwSymbol *start;
} LwGrammar;

/* The error gives the line, the column and the cause. */
LwGrammar *lw_grammar_parse (const char *text, GError **error);
void lw_grammar_free (LwGrammar *grammar);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LwGrammar, lw_grammar_free)
