/* Generates for a command that may be interrupted. */
#include "app/cli/commands.h"
#include "layers/error.h"

#include <gio/gio.h>
#include <signal.h>

static sigset_t
stop_signals (void)
{
  sigset_t set;
  sigemptyset (&set);
  sigaddset (&set, SIGINT);
  sigaddset (&set, SIGTERM);
  return set;
}

/* A thread of its own, since a signal handler may not cancel anything. */
static gpointer
await_signal (gpointer cancellable)
{
  sigset_t set = stop_signals ();
  int received = 0;
  if (sigwait (&set, &received) == 0)
    g_cancellable_cancel (cancellable);
  return NULL;
}

LwJob
lw_interruptible_job (void)
{
  static GCancellable *cancellable;
  if (!cancellable)
    {
      sigset_t set = stop_signals ();
      cancellable = g_cancellable_new ();
      pthread_sigmask (SIG_BLOCK, &set, NULL);
      g_thread_unref (g_thread_new ("lw-signals", await_signal, cancellable));
    }
  return (LwJob){ 0, cancellable };
}

LwPlan *
lw_generate_or_fail (const LwWorld *world, const LwJob *job, GError **error)
{
  LwPlan *plan = lw_generate (world, FALSE, job, NULL);
  if (!plan)
    g_cancellable_set_error_if_cancelled (job->cancellable, error);
  return plan;
}

char *
lw_problem_line (const LwProblem *problem)
{
  g_autofree char *features = g_strjoinv (", ", (char **) problem->features);
  return g_strdup_printf (_ ("%s: %s at %.0f,%.0f: %s"),
                          problem->level == LW_CONFLICT ? _ ("conflict") : _ ("note"), features,
                          problem->at.x, problem->at.y, problem->message);
}
