/* Rewrites a grammar. No rule looks at its neighbours, so each module is followed to its last
 * generation and drawn before the next is begun, and the whole word is never stored. */
#include "agents/trees/turtle.h"
#include "layers/error.h"

#include <glib/gi18n-lib.h>

#define MOST_STEPS 3000000 /* of rules tried, modules made and arithmetic done */
#define LARGEST_VALUE 1e9

typedef struct
{
  const LwGrammar *grammar;
  LwTurtle *turtle;
  guint64 steps;
  GError **error;
} Growth;

typedef struct
{
  const LwSymbol *symbol;
  guint count;
  double values[LW_MOST_VALUES];
  LwHash chance; /* from its ancestry, so that a change to one branch leaves the others alone */
} Bud;

static double
evaluate (Growth *growth, LwExpression expression, Bud *bud)
{
  growth->steps += expression.count;
  return expression.count
             ? lw_expression_value (growth->grammar->code, expression, bud->values, &bud->chance)
             : 1;
}

/* One pass is enough: each rule that fits takes over with its share of the weight so far. */
static const LwRule *
choose_rule (Growth *growth, Bud *bud, gboolean last_resort)
{
  const LwRule *chosen = NULL;
  double total = 0;
  for (guint n = 0; n < bud->symbol->rules->len; n++)
    {
      const LwRule *rule = &g_array_index (bud->symbol->rules, LwRule, n);
      growth->steps++;
      if (rule->last_resort != last_resort || rule->parameters != bud->count
          || evaluate (growth, rule->condition, bud) == 0)
        continue;
      double weight = lw_min (lw_max (evaluate (growth, rule->weight, bud), 0), LARGEST_VALUE);
      total += weight;
      if (lw_random (bud->chance, LW_MOST_VALUES + n) * total < weight)
        chosen = rule;
    }
  return chosen;
}

static gboolean
draw (Growth *growth, const Bud *bud)
{
  const LwSkeleton *skeleton = growth->turtle->skeleton;
  lw_turtle_obey (growth->turtle, bud->symbol, bud->values, bud->count, bud->chance);
  return skeleton->branches->len + skeleton->leaves->len <= LW_MOST_PARTS
         || lw_fail (growth->error,
                     _ ("the rules explode, to more than %d branches and leaves; use fewer "
                        "generations, or a condition that ends the growth"),
                     LW_MOST_PARTS);
}

/* NOLINTBEGIN(misc-no-recursion): no deeper than the generations */
static gboolean
grow (Growth *growth, Bud *bud, int generations)
{
  if (++growth->steps > MOST_STEPS)
    return lw_fail (growth->error,
                    _ ("the rules explode, to more than %d steps; use fewer generations, or a "
                       "condition that ends the growth"),
                    MOST_STEPS);
  const LwRule *rule = generations > 0 ? choose_rule (growth, bud, FALSE) : NULL;
  if (!rule && generations > 0)
    rule = choose_rule (growth, bud, TRUE);
  if (!rule)
    return draw (growth, bud);
  for (guint n = 0; n < rule->count; n++)
    {
      const LwModule *module = &g_array_index (growth->grammar->modules, LwModule, rule->first + n);
      Bud next = { module->symbol, module->count,
                   .chance = lw_hash_cell (bud->chance, 1, (int) n) };
      for (guint i = 0; i < module->count; i++)
        {
          next.values[i] = evaluate (growth, module->values[i], bud);
          const char *text = growth->grammar->text;
          if (isnan (next.values[i]) || fabs (next.values[i]) > LARGEST_VALUE)
            return lw_scanner_fail (
                &(LwScanner){ text, text, growth->error }, text + module->offset,
                _ ("a value of “%s” comes out huge, or as no number"), module->symbol->name);
        }
      if (!grow (growth, &next, generations - 1))
        return FALSE;
    }
  return TRUE;
}
/* NOLINTEND(misc-no-recursion) */

LwSkeleton *
lw_skeleton_grow (const LwGrammar *grammar, int generations, LwHash seed, GError **error)
{
  g_auto (LwTurtle) turtle = lw_turtle_start ();
  /* The start's own rule only gives the axiom, and is no generation. */
  if (!grow (&(Growth){ grammar, &turtle, 0, error }, &(Bud){ grammar->start, .chance = seed },
             generations + 1))
    return NULL;
  if (lw_turtle_finish (&turtle))
    return g_steal_pointer (&turtle.skeleton);
  lw_fail (error,
           _ ("the rules draw nothing above the ground; “F” draws a branch, and “leaf” a leaf"));
  return NULL;
}
