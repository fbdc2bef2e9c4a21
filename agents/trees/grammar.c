#include "agents/trees/grammar.h"

#include "layers/error.h"

#include <glib/gi18n-lib.h>

#define LONGEST_TEXT 50000 /* bytes */
#define USUAL_ANGLE 25

/* The signs are those of Prusinkiewicz and Lindenmayer's turtle. */
static const struct
{
  const char *name;
  LwAction action;
  double usual, sense;
  guint most_values;
} commands[] = {
  { "F", LW_DO_BRANCH, 1, 1, 1 },
  { "move", LW_DO_MOVE, 1, 1, 1 },
  { "f", LW_DO_MOVE, 1, 1, 1 },
  { "leaf", LW_DO_LEAF, 1, 1, 2 },
  { "turn", LW_DO_TURN, USUAL_ANGLE, 1, 1 },
  { "+", LW_DO_TURN, USUAL_ANGLE, 1, 1 },
  { "-", LW_DO_TURN, USUAL_ANGLE, -1, 1 },
  { "|", LW_DO_TURN, 180, 1, 0 },
  { "pitch", LW_DO_PITCH, USUAL_ANGLE, 1, 1 },
  { "&", LW_DO_PITCH, USUAL_ANGLE, 1, 1 },
  { "^", LW_DO_PITCH, USUAL_ANGLE, -1, 1 },
  { "roll", LW_DO_ROLL, USUAL_ANGLE, 1, 1 },
  { "/", LW_DO_ROLL, USUAL_ANGLE, 1, 1 },
  { "\\", LW_DO_ROLL, USUAL_ANGLE, -1, 1 },
  { "level", LW_DO_LEVEL, 0, 1, 0 },
  { "$", LW_DO_LEVEL, 0, 1, 0 },
  { "width", LW_DO_WIDTH, 1, 1, 1 },
  { "!", LW_DO_WIDTH, 1, 1, 1 },
  { "sag", LW_DO_SAG, 0, 1, 1 },
  { "wobble", LW_DO_WOBBLE, 0, 1, 1 },
  { "[", LW_DO_PUSH, 0, 1, 0 },
  { "]", LW_DO_POP, 0, 1, 0 },
};

typedef struct
{
  LwGrammar *grammar;
  LwScanner scanner;
  LwScope scope;
} Parser;

static void
free_symbol (gpointer data)
{
  LwSymbol *symbol = data;
  g_free (symbol->name);
  g_array_unref (symbol->rules);
  g_free (symbol);
}

static LwSymbol *
symbol_called (LwGrammar *grammar, const char *name)
{
  LwSymbol *symbol = g_hash_table_lookup (grammar->symbols, name);
  if (symbol)
    return symbol;
  symbol = g_new0 (LwSymbol, 1);
  *symbol = (LwSymbol){ .name = g_strdup (name),
                        .sense = 1,
                        .rules = g_array_new (FALSE, FALSE, sizeof (LwRule)) };
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, name))
      *symbol = (LwSymbol){ symbol->name,      commands[i].action,      commands[i].usual,
                            commands[i].sense, commands[i].most_values, symbol->rules };
  g_hash_table_insert (grammar->symbols, symbol->name, symbol);
  return symbol;
}

static gboolean
parse_expression (Parser *parser, LwExpression *expression)
{
  return lw_expression_parse (&parser->scanner, &parser->scope, parser->grammar->code, expression);
}

/* A line with no arrow that sets no constant goes on with the rule above it. */
static gboolean
at_statement (const Parser *parser)
{
  LwScanner ahead = parser->scanner;
  const char *before = ahead.at;
  while (before > ahead.text && (before[-1] == ' ' || before[-1] == '\t'))
    before--;
  if (before > ahead.text && before[-1] != '\n')
    return FALSE;
  if (g_strstr_len (ahead.at, (gssize) strcspn (ahead.at, "#\n"), "->"))
    return TRUE;
  g_autofree char *name = lw_scan_name (&ahead);
  return name && lw_scan_sign (&ahead, "=");
}

static gboolean
parse_module (Parser *parser, LwModule *module)
{
  LwScanner *scanner = &parser->scanner;
  *module = (LwModule){ .offset = (guint) (scanner->at - scanner->text) };
  g_autofree char *name = lw_scan_name (scanner);
  if (!name && strncmp (scanner->at, "->", 2) == 0)
    return lw_scanner_fail (scanner, scanner->at, _ ("each rule needs a line of its own"));
  if (!name && !strchr ("+-|&^/\\$![]", *scanner->at))
    return lw_scanner_expected (scanner, _ ("a name, a command or a square bracket"));
  if (!name)
    {
      name = g_strndup (scanner->at, 1);
      lw_scanner_skip (scanner, 1);
    }
  module->symbol = symbol_called (parser->grammar, name);
  if (!lw_scan_sign (scanner, "("))
    return TRUE;
  do
    if (module->count == LW_MOST_VALUES)
      return lw_scanner_fail (scanner, scanner->at, _ ("there may be %d values at most"),
                              LW_MOST_VALUES);
    else if (!parse_expression (parser, &module->values[module->count++]))
      return FALSE;
  while (lw_scan_sign (scanner, ","));
  return lw_scan_sign (scanner, ")") || lw_scanner_expected (scanner, _ ("“,” or “)”"));
}

static gboolean
parse_successor (Parser *parser, LwRule *rule)
{
  LwScanner *scanner = &parser->scanner;
  const char *outermost = NULL;
  int open = 0;
  rule->first = parser->grammar->modules->len;
  for (; *scanner->at && !at_statement (parser); rule->count++)
    {
      const char *start = scanner->at;
      LwModule module;
      if (!parse_module (parser, &module))
        return FALSE;
      if (*start == '[' && open++ == 0)
        outermost = start;
      if (*start == ']' && open-- == 0)
        return lw_scanner_fail (scanner, start, _ ("this “]” closes no “[”"));
      g_array_append_val (parser->grammar->modules, module);
    }
  return open == 0
         || lw_scanner_fail (scanner, outermost, _ ("this “[” is not closed within its rule"));
}

static gboolean
parse_parameters (Parser *parser)
{
  LwScanner *scanner = &parser->scanner;
  GPtrArray *names = parser->scope.parameters;
  if (!lw_scan_sign (scanner, "("))
    return TRUE;
  do
    {
      if (names->len == LW_MOST_VALUES)
        return lw_scanner_fail (scanner, scanner->at, _ ("there may be %d values at most"),
                                LW_MOST_VALUES);
      char *name = lw_scan_name (scanner);
      if (!name)
        return lw_scanner_expected (scanner, _ ("the name of a parameter"));
      g_ptr_array_add (names, name);
    }
  while (lw_scan_sign (scanner, ","));
  return lw_scan_sign (scanner, ")") || lw_scanner_expected (scanner, _ ("“,” or “)”"));
}

static gboolean
parse_rule (Parser *parser, LwSymbol *symbol)
{
  LwScanner *scanner = &parser->scanner;
  if (!parse_parameters (parser))
    return FALSE;
  LwRule rule = { .parameters = parser->scope.parameters->len,
                  .last_resort = lw_scan_word (scanner, "else") };
  if ((lw_scan_word (scanner, "if") && !parse_expression (parser, &rule.condition))
      || (lw_scan_word (scanner, "weight") && !parse_expression (parser, &rule.weight)))
    return FALSE;
  if (!lw_scan_sign (scanner, "->"))
    return lw_scanner_expected (scanner, _ ("“->”"));
  if (!parse_successor (parser, &rule))
    return FALSE;
  g_array_append_val (symbol->rules, rule);
  return TRUE;
}

static gboolean
parse_statement (Parser *parser)
{
  g_autofree char *name = lw_scan_name (&parser->scanner);
  g_ptr_array_set_size (parser->scope.parameters, 0);
  if (!name)
    return lw_scanner_expected (&parser->scanner, _ ("the name that a rule rewrites"));
  if (!lw_scan_sign (&parser->scanner, "="))
    return parse_rule (parser, symbol_called (parser->grammar, name));
  LwExpression expression;
  if (!parse_expression (parser, &expression))
    return FALSE;
  LwHash chance = lw_hash_text (0, name);
  double value = lw_expression_value (parser->grammar->code, expression, NULL, &chance);
  g_hash_table_insert (parser->scope.constants, g_steal_pointer (&name),
                       g_memdup2 (&value, sizeof value));
  return TRUE;
}

static gboolean
has_rule_for (const LwSymbol *symbol, guint values)
{
  for (guint n = 0; n < symbol->rules->len; n++)
    if (g_array_index (symbol->rules, LwRule, n).parameters == values)
      return TRUE;
  return FALSE;
}

/* A module that nothing can rewrite or draw is nearly always a slip of the pen. */
static gboolean
check_modules (const Parser *parser)
{
  for (guint n = 0; n < parser->grammar->modules->len; n++)
    {
      const LwModule *module = &g_array_index (parser->grammar->modules, LwModule, n);
      const LwSymbol *symbol = module->symbol;
      const char *at = parser->scanner.text + module->offset;
      if ((symbol->action && module->count <= symbol->most_values)
          || has_rule_for (symbol, module->count))
        continue;
      if (symbol->action || symbol->rules->len > 0)
        return lw_scanner_fail (&parser->scanner, at,
                                _ ("“%s” does not take this number of values"), symbol->name);
      return lw_scanner_fail (&parser->scanner, at, _ ("“%s” has no rule, and is no command"),
                              symbol->name);
    }
  return has_rule_for (parser->grammar->start, 0)
         || lw_scanner_fail (&parser->scanner, parser->scanner.text,
                             _ ("there is no rule “start -> …” to begin with"));
}

LwGrammar *
lw_grammar_parse (const char *text, GError **error)
{
  if (strlen (text) > LONGEST_TEXT)
    {
      lw_fail (error, _ ("the rules are longer than %d bytes"), LONGEST_TEXT);
      return NULL;
    }
  g_autoptr (LwGrammar) grammar = g_new0 (LwGrammar, 1);
  *grammar = (LwGrammar){ g_utf8_make_valid (text, -1),
                          g_hash_table_new_full (g_str_hash, g_str_equal, NULL, free_symbol),
                          g_array_new (FALSE, FALSE, sizeof (LwModule)), lw_code_new () };
  grammar->start = symbol_called (grammar, "start");
  g_autoptr (GPtrArray) parameters = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) constants =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Parser parser = { grammar, lw_scanner_start (grammar->text, error), { parameters, constants } };
  while (*parser.scanner.at)
    if (!parse_statement (&parser))
      return NULL;
  return check_modules (&parser) ? g_steal_pointer (&grammar) : NULL;
}

void
lw_grammar_free (LwGrammar *grammar)
{
  g_free (grammar->text);
  g_hash_table_unref (grammar->symbols);
  g_array_unref (grammar->modules);
  g_array_unref (grammar->code);
  g_free (grammar);
}
