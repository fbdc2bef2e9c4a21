#include "app/editor/explore/notes.h"

#include "app/editor/explore/topic.h"

#define LONGEST_NOTE 44 /* characters, to fit one line; its tooltip has all the metrics */

/* The one moved most, of those not yet `taken`; or -1. */
static int
strongest (const LwInfluence *influences, guint count, guint taken)
{
  int best = -1;
  for (guint i = 0; i < count; i++)
    if (!(taken >> i & 1) && influences[i].direction != LW_NO_INFLUENCE
        && (best < 0 || influences[i].swing > influences[best].swing))
      best = (int) i;
  return best;
}

/* A new vector of a note and its tooltip. */
static GStrv
describe (const LwSubject *subject, const LwKnob *knob, const LwInfluence *influences)
{
  static const char *const arrows[] = { "", "↑", "↓", "↕" };
  const char *const verbs[] = { "", _ ("Raises"), _ ("Lowers"), _ ("Changes") };
  g_autoptr (GString) note = g_string_new (NULL), tip = g_string_new (NULL);
  if (knob->param->type == LW_CHOICE || knob->param->type == LW_SWITCH)
    g_string_append (tip, _ ("Changing it, with the rest as they were when explored:"));
  else
    g_string_printf (tip, _ ("Going from %.4g to %.4g, with the rest as they were when explored:"),
                     knob->low, knob->high);
  guint taken = 0, count = 0, named = 0;
  for (int i; (i = strongest (influences, subject->metric_count, taken)) >= 0; taken |= 1U << i)
    {
      const char *label = _ (subject->maker->metrics[i].label);
      LwDirection direction = influences[i].direction;
      g_autofree char *longer = g_strdup_printf ("%s%s%s\u00a0%s", note->str, named ? "  " : "",
                                                 arrows[direction], label);
      if (named == count++ && (named == 0 || g_utf8_strlen (longer, -1) <= LONGEST_NOTE))
        {
          g_string_assign (note, longer);
          named++;
        }
      g_string_append_c (tip, '\n');
      g_string_append_printf (tip, _ ("%s “%s” by %.2f"), verbs[direction], label,
                              influences[i].swing);
    }
  if (count > named)
    g_string_append_printf (note, "  +%u", count - named);
  if (count == 0)
    {
      g_string_assign (note, _ ("No clear effect"));
      g_string_append_printf (tip, "\n%s", _ ("Moves no metric more than another seed would"));
    }
  return g_strdupv ((char *[]){ note->str, tip->str, NULL });
}

static char *
key_of (const LwMaker *maker, const char *id, const LwParam *param)
{
  g_autofree char *code = lw_topic_code (maker, id);
  return g_strconcat (param->name, " ", code, NULL);
}

void
lw_notes_put (LwSession *session, const char *id, const LwSeries *series)
{
  const LwSubject *subject = series->subject;
  for (guint i = 0; i < subject->knob_count; i++)
    if (series->tested & lw_knob_bit (i))
      g_hash_table_insert (session->notes, key_of (subject->maker, id, subject->knobs[i].param),
                           describe (subject, &subject->knobs[i], series->influences[i]));
  g_signal_emit_by_name (session, "noted");
}

typedef struct
{
  LwSession *session;
  const LwMaker *maker;
  const char *id;
  const char *const *unknown; /* or NULL */
} Asking;

static const char *const *
find_note (const LwParam *param, gpointer data)
{
  const Asking *asking = data;
  g_autofree char *key = asking->maker ? key_of (asking->maker, asking->id, param) : NULL;
  const char *const *note = key ? g_hash_table_lookup (asking->session->notes, key) : NULL;
  return note ? note : asking->unknown;
}

void
lw_notes_show (LwSession *session, const LwMaker *maker, const char *id, LwForm *form)
{
  lw_form_show_notes (form, find_note, &(Asking){ session, maker, id });
}

void
lw_notes_show_all (LwSession *session, const LwMaker *maker, const char *id, LwForm *form)
{
  const char *const unknown[] = { "…", _ ("It has yet to be tested") };
  lw_form_show_notes (form, find_note, &(Asking){ session, maker, id, unknown });
}
