#include "app/cli/commands.h"
#include "app/language.h"
#include "layers/error.h"

#include <signal.h>

static const LwCommand *const commands[] = {
  &lw_command_new,     &lw_command_import,   &lw_command_export,  &lw_command_check,
  &lw_command_connect, &lw_command_reroll,   &lw_command_lock,    &lw_command_tidy,
  &lw_command_trace,   &lw_command_describe, &lw_command_explore, &lw_command_tune
};

static void
print_help (void (*print) (const char *, ...))
{
  print ("%s\n\n", _ ("Usage: landwright-cli COMMAND [OPTION…]"));
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    print ("  %-9s%s%*s%s\n", commands[i]->name, commands[i]->arguments,
           22 - (int) g_utf8_strlen (commands[i]->arguments, -1), "", _ (commands[i]->summary));
  print ("\n%s\n",
         _ ("“landwright-cli COMMAND --help” lists a command's options, and --version gives the "
            "version.\nExit status: 0 done, 1 failed, 2 wrong usage, 3 check found a conflict."));
}

static int
run (char **argv, GError **error)
{
  const char *word = argv[0];
  if (g_str_equal (word, "--help") || g_str_equal (word, "-h") || g_str_equal (word, "help"))
    {
      print_help (g_print);
      return LW_EXIT_DONE;
    }
  if (g_str_equal (word, "--version"))
    {
      g_print ("landwright-cli %s\n", LW_VERSION);
      return LW_EXIT_DONE;
    }
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (word, commands[i]->name))
      return commands[i]->run (commands[i], argv, error);
  return lw_fail_usage (error, _ ("there is no command “%s”; “landwright-cli --help” lists them"),
                        word);
}

int
main (int argc, char **argv)
{
  lw_speak_locally ();
  g_set_prgname ("landwright-cli");
  signal (SIGXFSZ, SIG_IGN); /* a file too large is then an error like any other */
  if (argc < 2)
    {
      print_help (g_printerr);
      return LW_EXIT_USAGE;
    }

  g_autoptr (GError) error = NULL;
  int status = run (argv + 1, &error);
  if (!error && (fflush (stdout) != 0 || ferror (stdout)))
    lw_fail (&error, _ ("standard output cannot be written"));
  if (!error)
    return status;
  gboolean is_usage =
      error->domain == G_OPTION_ERROR || g_error_matches (error, LW_ERROR, LW_ERROR_USAGE);
  /* Other failures begin with the file that they are about. */
  g_printerr ("%s%s\n", is_usage ? "landwright-cli: " : "", error->message);
  return is_usage ? LW_EXIT_USAGE : LW_EXIT_FAILED;
}
