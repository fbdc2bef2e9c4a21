/* The writers of maps: their progress, their cancelling, and their XML. */
#include "formats/export/export.h"
#include "formats/map/markup.h"
#include "tests/core/fixtures.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

/* Fontconfig keeps its configuration in a form that LeakSanitizer cannot follow. */
const char *__lsan_default_suppressions (void);
const char *
__lsan_default_suppressions (void)
{
  return "leak:libfontconfig";
}

typedef struct
{
  GCancellable *cancellable;
  double stop_at, last;
  int reports;
} Watch;

static void
watch_progress (double done, gpointer data)
{
  Watch *watch = data;
  g_assert_cmpfloat (done, >=, watch->last - 1e-9);
  watch->last = done;
  watch->reports++;
  if (done >= watch->stop_at)
    g_cancellable_cancel (watch->cancellable);
}

static void
test_cancelling_leaves_nothing (void)
{
  static const struct
  {
    const char *name;
    int size;
    double stop_at;
  } cases[] = {
    { "m.svg", 140, 0.8 }, { "m.pdf", 140, 0.1 }, { "m.pdf", 140, 1 }, { "m.tmx", 33, 0.9 }
  };
  g_autoptr (LwPlan) plan = plan_of ("width='1024' height='1024' base='land'", "%s",
                                     "<lake name='Mere' points='100,100 600,100 600,500 100,500'/>"
                                     "<city points='650,650 900,650 900,900 650,900'/>");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *folder = g_dir_make_tmp ("maps-XXXXXX", NULL);
      g_autofree char *path = g_build_filename (folder, cases[i].name, NULL);
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (GError) error = NULL;
      Watch watch = { cancellable, cases[i].stop_at };
      LwExport export = { path, .size = cases[i].size, .progress = watch_progress,
                          .progress_data = &watch };
      g_assert_false (lw_export (&export, plan, &(LwJob){ 1, cancellable }, notes, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
      g_assert_cmpfloat (watch.last, <=, cases[i].stop_at < 1 ? 0.99 : 1);
      g_assert_cmpint (watch.reports, >=, cases[i].stop_at > 0.5 ? 3 : 1);
      g_assert_cmpint (g_rmdir (folder), ==, 0);
    }
}

static void
test_markup_is_the_same_everywhere (void)
{
  g_autoptr (GString) xml = g_string_new (NULL);
  const double numbers[] = { 0, -0.004, 0.05, -12.5, 100, 99.999, 4097.126 };
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    lw_markup_decimal (g_string_append_c (xml, ' '), numbers[i], 2);
  g_assert_cmpstr (xml->str, ==, " 0 0 0.05 -12.5 100 100 4097.13");
  lw_markup_attribute (g_string_truncate (xml, 0), "a", "<&\"\n\001\377é");
  g_assert_cmpstr (xml->str, ==, " a=\"&lt;&amp;&quot;&#10;\ufffd\ufffdé\"");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/maps/cancelling-leaves-nothing", test_cancelling_leaves_nothing);
  g_test_add_func ("/maps/markup-is-the-same-everywhere", test_markup_is_the_same_everywhere);
  return g_test_run ();
}
