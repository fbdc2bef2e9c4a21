#include "agents/explore/searches/leads.h"

#include "agents/explore/knobs.h"
#include "agents/explore/searches/slopes.h"
#include "layers/each.h"

#define FIRST_REACH 0.2
#define LEAST_REACH 0.01
#define MOST_REACH 0.5
#define WIDENING 1.4 /* of the reach, after a gain */
#define NARROWING 0.85
#define KNOWN_PER_KNOB 4 /* trials that a new lead learns from */
#define ATTEMPTS 12      /* to think of something new */

typedef struct
{
  double apart;
  const LwTrial *trial;
} Neighbour;

LwLead *
lw_lead_new (const LwSearch *search, const LwTrial *trial, const GPtrArray *others)
{
  LwLead *lead = g_new (LwLead, 1);
  *lead = (LwLead){ lw_trial_ref (trial), lw_trials_new (), FIRST_REACH };
  g_ptr_array_add (lead->known, lw_trial_ref (trial));
  Neighbour nearest[KNOWN_PER_KNOB * LW_MOST_KNOBS + 1];
  guint count = 0;
  for (guint i = 0; others && i < others->len; i++)
    {
      Neighbour next = { lw_trials_apart (search, trial, others->pdata[i]), others->pdata[i] };
      guint place = count;
      for (; place > 0 && nearest[place - 1].apart > next.apart; place--)
        nearest[place] = nearest[place - 1];
      nearest[place] = next;
      count = MIN (count + 1, KNOWN_PER_KNOB * search->knob_count);
    }
  for (guint i = 0; i < count; i++)
    g_ptr_array_add (lead->known, lw_trial_ref (nearest[i].trial));
  return lead;
}

void
lw_lead_free (LwLead *lead)
{
  lw_trial_unref (lead->trial);
  g_ptr_array_unref (lead->known);
  g_free (lead);
}

/* Mostly a little way, and now and then all of the reach. */
static void
nudge_smooth_knobs (LwSearch *search, double reach, LwTrial *next)
{
  for (guint n = 0; n < search->knob_count; n++)
    {
      const LwKnob *knob = &search->subject->knobs[search->knobs[n]];
      double *value = &next->values[search->knobs[n]];
      if (!lw_knob_is_smooth (knob))
        continue;
      double way = 2 * lw_search_throw (search) - 1;
      *value = lw_knob_settle (knob, *value + way * fabs (way) * reach * (knob->high - knob->low));
    }
}

/* Mostly by one step, and now and then to anywhere. */
static void
click_knob (LwSearch *search, guint index, LwTrial *next)
{
  const LwKnob *knob = &search->subject->knobs[index];
  double way = 2 * lw_search_throw (search) - 1;
  double steps = ceil (lw_square (lw_square (way)) * (knob->high - knob->low) / 2);
  next->values[index] =
      knob->param->type == LW_INTEGER
          ? lw_knob_settle (knob, next->values[index] + (way < 0 ? -steps : steps))
          : lw_knob_at (knob, (way + 1) / 2);
}

static gboolean
is_known (const LwSearch *search, const LwLead *lead, const LwTrial *next)
{
  LW_FOR_EACH (const LwTrial, known, lead->known)
    if (known->seeds >= lead->trial->seeds && lw_trials_apart (search, known, next) == 0)
      return TRUE;
  return FALSE;
}

/* Every other try follows the slopes. The rest find out what those are, or change what has none.
 * A step of a coarse knob seldom gains until the smooth ones have been set to suit it. */
static LwTrial *
think (LwSearch *search, LwLead *lead)
{
  if (lead->unmended)
    {
      lead->last = LW_TRY_MEND;
      return lw_follow_slopes (search, lead->known, lead->trial, g_steal_pointer (&lead->unmended),
                               FIRST_REACH);
    }
  guint nth = lead->tries++;
  gboolean mutates = search->varies_text && (search->knob_count == 0 || nth % 3 > 0);
  lead->last = LW_TRY_SMOOTH;
  if (!mutates && (nth % 2 == 0 || search->knob_count == 0))
    return lw_follow_slopes (search, lead->known, lead->trial, lead->trial, lead->reach);

  LwTrial *next = lw_trial_like (lead->trial);
  guint index = search->knobs[lw_search_choose (search, search->knob_count)];
  if (mutates || !lw_knob_is_smooth (&search->subject->knobs[index]))
    lead->last = LW_TRY_COARSE;
  if (mutates)
    lw_trial_mutate_text (search, next, 1 + lw_search_choose (search, 2));
  else if (lead->last == LW_TRY_COARSE)
    click_knob (search, index, next);
  else
    nudge_smooth_knobs (search, lead->reach, next);
  return next;
}

LwTrial *
lw_lead_propose (LwSearch *search, LwLead *lead)
{
  for (int attempt = 0; attempt < ATTEMPTS; attempt++)
    {
      g_autoptr (LwTrial) next = think (search, lead);
      if (next && (next->mutations > 0 || !is_known (search, lead, next)))
        return g_steal_pointer (&next);
    }
  return NULL;
}

void
lw_lead_learn (LwLead *lead, const LwTrial *tried)
{
  /* Merit alone would creep toward the designer's settings, up to the very brink of missing. */
  gboolean gained = tried->merit > lead->trial->merit
                    && (tried->fitness > lead->trial->fitness || tried->made > lead->trial->made);
  g_ptr_array_add (lead->known, lw_trial_ref (tried));
  if (lead->last == LW_TRY_COARSE && !gained && tried->text == lead->trial->text)
    lead->unmended = tried;
  if (lead->last == LW_TRY_SMOOTH)
    lead->reach = lw_clamp (lead->reach * (gained ? WIDENING : NARROWING), LEAST_REACH, MOST_REACH);
  if (!gained)
    return;
  lw_trial_unref (lead->trial);
  lead->trial = lw_trial_ref (tried);
}
