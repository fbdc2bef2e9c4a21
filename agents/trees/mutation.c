#include "agents/trees/mutation.h"

#include "agents/trees/likeness.h"
#include "layers/number.h"

#define TRIES 24
#define LEAST_STEP 0.05 /* doublings of a number */
#define MOST_STEP 0.7
#define LONGEST_LINE 88 /* bytes; rules that were longer already may stay so */
#define LONGEST_RULES 1500
#define INDENT "\n    "

typedef struct
{
  const LwGrammar *grammar;
  GString *text; /* starts as the grammar's */
  LwHash chance;
  guint draws;
} Change;

static double
draw (Change *change, double low, double high)
{
  return lw_mix (low, high, lw_random (change->chance, change->draws++));
}

static const LwModule *
module_at (const Change *change, guint index)
{
  return &g_array_index (change->grammar->modules, LwModule, index);
}

/* One whose action is among `actions`, a bit for each; or -1. */
static int
pick_module (Change *change, guint actions)
{
  int picked = -1, seen = 0;
  for (guint n = 0; n < change->grammar->modules->len; n++)
    if (actions >> module_at (change, n)->symbol->action & 1 && draw (change, 0, ++seen) < 1)
      picked = (int) n;
  return picked;
}

/* The index of the “]” for a “[”. */
static guint
closing (const Change *change, guint open)
{
  guint n = open;
  for (int depth = 1; depth > 0;)
    {
      LwAction action = module_at (change, ++n)->symbol->action;
      depth += (action == LW_DO_PUSH) - (action == LW_DO_POP);
    }
  return n;
}

/* Just past a module and its values. */
static gsize
end_of (const Change *change, const LwModule *module)
{
  const char *text = change->grammar->text;
  gsize at = module->offset + strlen (module->symbol->name);
  for (int depth = 0; module->count > 0 && text[at];)
    {
      char sign = text[at];
      at += sign == '#' ? strcspn (text + at, "\n") : 1;
      depth += (sign == '(') - (sign == ')');
      if (sign == ')' && depth == 0)
        break;
    }
  return at;
}

/* Where each number begins, in order. Those in names and comments are none, nor is the 1 that
 * counts down in “n - 1”. */
static GArray *
find_numbers (const char *text)
{
  GArray *offsets = g_array_new (FALSE, FALSE, sizeof (gsize));
  for (const char *at = text; *at;)
    {
      gsize offset = (gsize) (at - text);
      char *end = NULL;
      if (*at == '#')
        at += strcspn (at, "\n");
      else if (g_ascii_isdigit (*at) || (*at == '.' && g_ascii_isdigit (at[1])))
        {
          double value = g_ascii_strtod (at, &end);
          if (value != 0 && !(value == 1 && offset >= 2 && g_str_has_prefix (at - 2, "- ")))
            g_array_append_val (offsets, offset);
          at = end;
        }
      else if (g_ascii_isalpha (*at) || *at == '_' || *at & 0x80)
        while (g_ascii_isalnum (*at) || *at == '_' || *at & 0x80)
          at++;
      else
        at++;
    }
  return offsets;
}

/* To two figures. What looks like a count or an angle stays whole. */
static void
scale_number (GString *text, gsize offset, double factor)
{
  char *end = NULL;
  double old = g_ascii_strtod (text->str + offset, &end), value = old * factor, parts = 1;
  gboolean is_whole = old >= 4 && !memchr (text->str + offset, '.', end - text->str - offset);
  while (!is_whole && value * parts < 10 && parts < 1e4)
    parts *= 10;
  g_autoptr (GString) number = g_string_new (NULL);
  lw_number_append (number, lw_number_round (value, parts));
  g_string_erase (text, (gssize) offset, end - text->str - (gssize) offset);
  g_string_insert (text, (gssize) offset, number->str);
}

static double
draw_factor (Change *change)
{
  double doublings = draw (change, LEAST_STEP, MOST_STEP);
  return lw_exp2 (draw (change, -1, 1) < 0 ? -doublings : doublings);
}

static void
scale_one_number (Change *change)
{
  g_autoptr (GArray) numbers = find_numbers (change->text->str);
  guint picked = (guint) draw (change, 0, numbers->len);
  if (numbers->len > 0)
    scale_number (change->text, g_array_index (numbers, gsize, picked), draw_factor (change));
}

/* From the last to the first, so that the offsets hold. A factor or a divisor is left alone, or the
 * change would count twice. */
static void
scale_modules (Change *change, guint actions, int only, double factor)
{
  g_autoptr (GArray) numbers = find_numbers (change->text->str);
  for (int m = (int) change->grammar->modules->len - 1; m >= 0; m--)
    {
      const LwModule *module = module_at (change, (guint) m);
      if (only >= 0 ? m != only : !(actions >> module->symbol->action & 1))
        continue;
      gsize end = end_of (change, module),
            inner = module->offset + strlen (module->symbol->name) + 1;
      /* A bare name, as in “pitch(a)”, has no number until it is given one. */
      if (module->symbol->action && module->count == 1 && module->values[0].count == 1
          && g_ascii_isalpha (change->text->str[inner]) && change->text->str[inner - 1] == '(')
        {
          g_string_insert (change->text, (gssize) inner, "1 * ");
          scale_number (change->text, inner, factor);
          continue;
        }
      for (guint n = numbers->len; n > 0; n--)
        {
          gsize offset = g_array_index (numbers, gsize, n - 1), before = offset;
          if (offset < module->offset || offset >= end)
            continue;
          while (change->text->str[--before] == ' ')
            ;
          if (!strchr ("*/^", change->text->str[before]))
            scale_number (change->text, offset, factor);
        }
    }
}

static void
scale_one_module (Change *change)
{
  int picked = pick_module (change, ~(1U << LW_DO_PUSH | 1U << LW_DO_POP | 1U << LW_DO_MOVE));
  if (picked >= 0)
    scale_modules (change, 0, picked, draw_factor (change));
}

/* All the angles, all the leaves or all the lengths at once. */
static void
scale_all_alike (Change *change)
{
  static const guint kinds[] = { 1U << LW_DO_TURN | 1U << LW_DO_PITCH, 1U << LW_DO_LEAF,
                                 1U << LW_DO_BRANCH, 1U << LW_DO_WOBBLE };
  guint actions = kinds[(int) draw (change, 0, G_N_ELEMENTS (kinds))];
  scale_modules (change, actions, -1, draw_factor (change));
}

char *
lw_rules_scale (const char *rules, guint actions, double factor)
{
  g_autoptr (LwGrammar) grammar = factor != 1 ? lw_grammar_parse (rules, NULL) : NULL;
  if (!grammar)
    return g_strdup (rules);
  Change change = { grammar, g_string_new (grammar->text) };
  scale_modules (&change, actions, -1, factor);
  return g_string_free (change.text, FALSE);
}

/* The text of a bracketed branch. FALSE if there is none, or it holds a comment. */
static gboolean
pick_branch (Change *change, gsize *from, gsize *to)
{
  int open = pick_module (change, 1U << LW_DO_PUSH);
  if (open < 0)
    return FALSE;
  *from = module_at (change, (guint) open)->offset;
  *to = module_at (change, closing (change, (guint) open))->offset + 1;
  return !memchr (change->text->str + *from, '#', *to - *from);
}

static void
prune_branch (Change *change)
{
  gsize from = 0, to = 0;
  if (!pick_branch (change, &from, &to))
    return;
  const char *text = change->text->str;
  to += strspn (text + to, " ");
  while ((text[to] == '\n' || !text[to]) && g_ascii_isspace (text[from - 1]))
    from--;
  g_string_erase (change->text, (gssize) from, (gssize) (to - from));
}

/* The twin gets a line of its own, and leaves on another side. */
static void
twin_branch (Change *change)
{
  gsize from = 0, to = 0;
  if (!pick_branch (change, &from, &to))
    return;
  const char *inner = change->grammar->text + from + 1;
  inner += strspn (inner, " ");
  if (g_str_has_prefix (inner, "roll"))
    return;
  g_autofree char *twin =
      g_strdup_printf (INDENT "[ roll(%d) %.*s", 10 * (int) draw (change, 9, 28),
                       (int) (change->grammar->text + to - inner), inner);
  g_string_insert (change->text, (gssize) to, twin);
}

/* Makes a branch droop, rise or go crooked. */
static void
bend_branch (Change *change)
{
  static const char *const bends[] = { "sag(0.1)", "sag(0.25)", "sag(-0.1)", "sag(-0.25)",
                                       "wobble(12)" };
  const char *bend = bends[(int) draw (change, 0, G_N_ELEMENTS (bends))];
  gsize from = 0, to = 0;
  if (!pick_branch (change, &from, &to))
    return;
  g_autofree char *name = g_strndup (bend, strcspn (bend, "("));
  g_autofree char *spaced =
      g_strconcat (" ", bend, change->text->str[from + 1] == ' ' ? "" : " ", NULL);
  if (!g_strstr_len (change->text->str + from, (gssize) (to - from), name))
    g_string_insert (change->text, (gssize) from + 1, spaced);
}

static gsize
longest_line (const char *text)
{
  gsize longest = 0;
  for (const char *at = text; at; at = strchr (at + 1, '\n'))
    longest = MAX (longest, strcspn (at + (*at == '\n'), "\n"));
  return longest;
}

static gboolean
is_readable (const GString *text, const char *parent)
{
  return text->len <= MAX (LONGEST_RULES, strlen (parent) + 4)
         && longest_line (text->str) <= MAX (LONGEST_LINE, longest_line (parent) + 2);
}

char *
lw_rules_mutate (const char *rules, int generations, guint64 seed, LwHash chance)
{
  static void (*const changes[]) (Change *) = {
    scale_one_number, scale_one_number, scale_one_number, scale_one_module, scale_one_module,
    scale_all_alike,  scale_all_alike,  prune_branch,     twin_branch,      bend_branch,
  };
  g_autoptr (LwGrammar) grammar = lw_grammar_parse (rules, NULL);
  LwLikeness before;
  if (!grammar || !*rules || !lw_likeness_of (rules, generations, seed, NULL, &before))
    return g_strdup (rules);
  for (guint n = 0; n < TRIES; n++)
    {
      g_autoptr (GString) text = g_string_new (grammar->text);
      Change change = { grammar, text, lw_hash (chance, n) };
      LwLikeness after;
      changes[(int) draw (&change, 0, G_N_ELEMENTS (changes))](&change);
      if (!g_str_equal (text->str, grammar->text) && is_readable (text, rules)
          && lw_likeness_of (text->str, generations, seed, &before, &after))
        return g_string_free (g_steal_pointer (&text), FALSE);
    }
  return g_strdup (rules);
}
