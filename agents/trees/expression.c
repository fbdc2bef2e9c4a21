#include "agents/trees/expression.h"

#include <glib/gi18n-lib.h>

#define DEEPEST 64 /* of the parser's recursion, and so of the machine's stack */

typedef enum
{
  NUMBER,
  PARAMETER,
  /* Of one value. */
  NEGATE,
  NOT,
  ROOT,
  ABSOLUTE,
  SINE,
  COSINE,
  FLOOR,
  /* Of two. */
  OR,
  AND,
  AT_MOST,
  AT_LEAST,
  EQUAL,
  UNEQUAL,
  LESS,
  MORE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  LEAST,
  MOST,
  RANDOM
} Operation;

typedef struct
{
  Operation operation;
  double value; /* the number, or the parameter's index */
} Instruction;

enum
{
  BINDS_OR = 1,
  BINDS_AND,
  BINDS_COMPARISON,
  BINDS_SUM,
  BINDS_PRODUCT,
  BINDS_POWER
};

typedef struct
{
  const char *text;
  Operation operation;
  int binding;
} Spelling;

static const Spelling operators[] = {
  { "or", OR, BINDS_OR },
  { "and", AND, BINDS_AND },
  { "<=", AT_MOST, BINDS_COMPARISON },
  { ">=", AT_LEAST, BINDS_COMPARISON },
  { "==", EQUAL, BINDS_COMPARISON },
  { "!=", UNEQUAL, BINDS_COMPARISON },
  { "<", LESS, BINDS_COMPARISON },
  { ">", MORE, BINDS_COMPARISON },
  { "+", ADD, BINDS_SUM },
  { "-", SUBTRACT, BINDS_SUM },
  { "*", MULTIPLY, BINDS_PRODUCT },
  { "/", DIVIDE, BINDS_PRODUCT },
  { "^", POWER, BINDS_POWER },
  { 0 },
};
static const Spelling functions[] = {
  { "sqrt", ROOT },  { "abs", ABSOLUTE },  { "sin", SINE },
  { "cos", COSINE }, { "floor", FLOOR },   { "min", LEAST },
  { "max", MOST },   { "random", RANDOM }, { 0 },
};

typedef struct
{
  LwScanner *scanner;
  const LwScope *scope;
  GArray *code;
} Parser;

GArray *
lw_code_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (Instruction));
}

static gboolean
emit (const Parser *parser, Operation operation, double value)
{
  Instruction instruction = { operation, value };
  g_array_append_val (parser->code, instruction);
  return TRUE;
}

static gboolean
expect (const Parser *parser, const char *sign)
{
  g_autofree char *quoted = g_strdup_printf (_ ("“%s”"), sign);
  return lw_scan_sign (parser->scanner, sign) || lw_scanner_expected (parser->scanner, quoted);
}

/* NOLINTBEGIN(misc-no-recursion): no deeper than DEEPEST */
static gboolean parse (const Parser *parser, int binding, int depth);

static gboolean
parse_name (const Parser *parser, int depth)
{
  const char *start = parser->scanner->at;
  g_autofree char *name = lw_scan_name (parser->scanner);
  guint index = 0;
  if (!name)
    return lw_scanner_expected (parser->scanner, _ ("a number"));
  if (g_ptr_array_find_with_equal_func (parser->scope->parameters, name, g_str_equal, &index))
    return emit (parser, PARAMETER, index);
  const double *constant = g_hash_table_lookup (parser->scope->constants, name);
  if (constant)
    return emit (parser, NUMBER, *constant);
  for (const Spelling *function = functions; function->text; function++)
    if (g_str_equal (function->text, name))
      return expect (parser, "(") && parse (parser, BINDS_OR, depth)
             && (function->operation < OR
                 || (expect (parser, ",") && parse (parser, BINDS_OR, depth)))
             && expect (parser, ")") && emit (parser, function->operation, 0);
  return lw_scanner_fail (parser->scanner, start,
                          _ ("“%s” is no parameter of this rule, and no constant or function"),
                          name);
}

static gboolean
parse_operand (const Parser *parser, int depth)
{
  LwScanner *scanner = parser->scanner;
  if (lw_scan_sign (scanner, "("))
    return parse (parser, BINDS_OR, depth) && expect (parser, ")");
  if (!g_str_has_prefix (scanner->at, "->") && lw_scan_sign (scanner, "-"))
    return parse (parser, BINDS_POWER, depth) && emit (parser, NEGATE, 0);
  if (lw_scan_word (scanner, "not"))
    return parse (parser, BINDS_COMPARISON, depth) && emit (parser, NOT, 0);
  if (!g_ascii_isdigit (scanner->at[*scanner->at == '.']))
    return parse_name (parser, depth);
  char *end = NULL;
  double number = g_ascii_strtod (scanner->at, &end);
  lw_scanner_skip (scanner, (gsize) (end - scanner->at));
  return emit (parser, NUMBER, number);
}

static const Spelling *
scan_operator (LwScanner *scanner, int binding)
{
  if (strncmp (scanner->at, "->", 2) == 0)
    return NULL;
  for (const Spelling *sign = operators; sign->text; sign++)
    if (sign->binding >= binding
        && (g_ascii_isalpha (*sign->text) ? lw_scan_word : lw_scan_sign) (scanner, sign->text))
      return sign;
  return NULL;
}

/* Takes operators for as long as they bind at least as tightly as `binding`. */
static gboolean
parse (const Parser *parser, int binding, int depth)
{
  if (depth >= DEEPEST)
    return lw_scanner_fail (parser->scanner, parser->scanner->at, _ ("this is nested too deeply"));
  if (!parse_operand (parser, depth + 1))
    return FALSE;
  for (const Spelling *sign; (sign = scan_operator (parser->scanner, binding));)
    if (!parse (parser, sign->binding + (sign->operation != POWER), depth + 1)
        || !emit (parser, sign->operation, 0))
      return FALSE;
  return TRUE;
}
/* NOLINTEND(misc-no-recursion) */

gboolean
lw_expression_parse (LwScanner *scanner, const LwScope *scope, GArray *code,
                     LwExpression *expression)
{
  expression->first = code->len;
  gboolean understood = parse (&(Parser){ scanner, scope, code }, BINDS_OR, 0);
  expression->count = code->len - expression->first;
  return understood;
}

/* Small whole powers are exact, and may be of negative numbers. */
static double
power (double base, double exponent)
{
  if (!isfinite (base) || !isfinite (exponent))
    return NAN;
  if (exponent != floor (exponent) || fabs (exponent) > 16)
    return base < 0 ? NAN : lw_pow (base, exponent);
  double product = 1;
  for (int n = (int) fabs (exponent); n > 0; n--)
    product *= base;
  return exponent < 0 ? 1 / product : product;
}

static double
apply (Operation operation, double a, double b, LwHash *chance)
{
  /* clang-format off */
  switch (operation)
    {
    case NEGATE:   return -b;
    case NOT:      return b == 0;
    case ROOT:     return sqrt (b);
    case ABSOLUTE: return fabs (b);
    case SINE:     return lw_sin (b * LW_DEGREE);
    case COSINE:   return lw_cos (b * LW_DEGREE);
    case FLOOR:    return floor (b);
    case OR:       return a != 0 || b != 0;
    case AND:      return a != 0 && b != 0;
    case AT_MOST:  return a <= b;
    case AT_LEAST: return a >= b;
    case EQUAL:    return a == b;
    case UNEQUAL:  return a != b;
    case LESS:     return a < b;
    case MORE:     return a > b;
    case ADD:      return a + b;
    case SUBTRACT: return a - b;
    case MULTIPLY: return a * b;
    case DIVIDE:   return a / b;
    case POWER:    return power (a, b);
    case LEAST:    return lw_min (a, b);
    case MOST:     return lw_max (a, b);
    default:
      *chance = lw_hash (*chance, 0);
      return lw_mix (a, b, lw_random (*chance, 1));
    }
  /* clang-format on */
}

double
lw_expression_value (const GArray *code, LwExpression expression, const double *parameters,
                     LwHash *chance)
{
  /* The top of the stack is kept in `top`; the first push puts away its empty start. */
  double below[DEEPEST + 1], top = 0;
  guint depth = 0;
  for (guint n = 0; n < expression.count; n++)
    {
      Instruction next = g_array_index (code, Instruction, expression.first + n);
      if (next.operation <= PARAMETER)
        {
          below[depth++] = top;
          top = next.operation == NUMBER ? next.value : parameters[(int) next.value];
        }
      else
        top = apply (next.operation, next.operation >= OR && depth > 0 ? below[--depth] : 0, top,
                     chance);
    }
  return top;
}
