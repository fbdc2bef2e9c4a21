/* Prints docs/parameters.md from the declarations. A test checks that the page is up to date. */
#include "layers/exporting.h"
#include "layers/species.h"

#include <stdio.h>

static void
print_values (const LwParam *param)
{
  if (param->type == LW_TEXT)
    printf ("text |");
  else if (param->type == LW_SWITCH)
    printf ("true, false | %s", param->fallback != 0 ? "true" : "false");
  else if (param->type == LW_CHOICE)
    {
      for (const LwChoice *choice = param->choices; choice->name; choice++)
        printf ("%s%s", choice == param->choices ? "" : ", ", choice->name);
      printf (" | %s", param->choices[(int) param->fallback].name);
    }
  else
    {
      printf ("%.16g to %.16g%s%s | ", param->min, param->max, param->unit ? " " : "",
              param->unit ? param->unit : "");
      if (isnan (param->fallback))
        printf ("automatic");
      else
        printf ("%g", param->fallback);
    }
}

static void
print_table (const char *element, const char *help, const LwParam *params)
{
  printf ("\n## `<%s>`\n\n%s.\n\n| attribute | values | default | meaning |\n|---|---|---|---|\n",
          element, help);
  for (const LwParam *param = params; param->name; param++)
    {
      printf ("| `%s` | ", param->name);
      print_values (param);
      printf (" | %s |\n", param->help);
    }
}

int
main (void)
{
  printf ("# Parameters\n\nEach is a row in the inspector and an attribute in the [world "
          "file](format.md).\nThis page is made from the declarations: "
          "`build/tests/print-parameters > docs/parameters.md`.\n");
  print_table ("world", "The world as a whole", lw_world_params);
  print_table ("layer", "One layer of the stack", lw_layer_params);
  for (const LwKind *const *kind = lw_kinds; *kind; kind++)
    {
      print_table ((*kind)->name, (*kind)->help, (*kind)->params);
      for (const LwPartKind *const *part = (*kind)->parts; part && *part; part++)
        {
          g_autofree char *path = g_strdup_printf ("%s>` `<%s", (*kind)->name, (*part)->name);
          print_table (path, (*part)->help, (*part)->params);
        }
    }
  print_table ("species", "A kind of tree or shrub; its text is its [rules](vegetation.md#rules)",
               lw_species_params);
  print_table ("export", "How the world was last [exported](format.md#export)",
               lw_exporting_params);
  return 0;
}
