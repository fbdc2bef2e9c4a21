#include "formats/world/draft.h"

#include "formats/output.h"
#include "formats/world/sources.h"
#include "layers/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define WORLD_FILE "world" LW_WORLD_EXTENSION
#define NOTE_FILE "about"
#define GROUP "Draft"
#define EMPTY_FOR_SECONDS 3600 /* until then, a draft with no world may be one just begun */

char *
lw_drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "landwright", "drafts", NULL);
}

static char *
file_in (const char *folder, const char *name)
{
  return g_build_filename (folder, name, NULL);
}

/* NULL, with errno set, if it cannot be had. */
static LwDraft *
hold (const char *folder)
{
  g_autofree char *path = file_in (folder, "lock");
  int lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (lock < 0)
    return NULL;
  if (flock (lock, LOCK_EX | LOCK_NB) != 0)
    {
      close (lock);
      return NULL;
    }
  LwDraft draft = { g_strdup (folder), lock };
  return g_memdup2 (&draft, sizeof draft);
}

LwDraft *
lw_draft_new (const char *drafts, const char *path, LwStamp stamp, GError **error)
{
  g_autofree char *folder = file_in (drafts, "XXXXXX");
  LwDraft *draft =
      g_mkdir_with_parents (drafts, 0700) == 0 && g_mkdtemp (folder) ? hold (folder) : NULL;
  if (!draft)
    {
      int cause = errno;
      g_autofree char *name = g_filename_display_name (drafts);
      g_rmdir (folder);
      lw_fail (error, _ ("%s: cannot be written: %s"), name, g_strerror (cause));
      return NULL;
    }
  draft->path = path ? g_canonicalize_filename (path, NULL) : NULL;
  draft->stamp = stamp;
  return draft;
}

static gboolean
write_note (const LwDraft *draft, const char *title, GError **error)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();
  /* A file's name need not be UTF-8, and its URI is. */
  g_autofree char *uri = draft->path ? g_filename_to_uri (draft->path, NULL, NULL) : NULL;
  g_key_file_set_string (note, GROUP, "Title", title);
  g_key_file_set_string (note, GROUP, "File", uri ? uri : "");
  g_key_file_set_string (note, GROUP, "Stamp", draft->stamp.sum);
  g_autofree char *text = g_key_file_to_data (note, NULL, NULL);
  g_autofree char *path = file_in (draft->folder, NOTE_FILE);
  g_autoptr (LwOutput) output = lw_output_open (path, error);
  return output && (fputs (text, output->stream) >= 0 || lw_output_fail (output, error))
         && lw_output_commit (output, error);
}

/* A draft whose note is lost is still worth having, as an untitled one. */
static void
read_note (LwDraft *draft)
{
  g_autoptr (GKeyFile) note = g_key_file_new ();
  g_autofree char *path = file_in (draft->folder, NOTE_FILE);
  g_key_file_load_from_file (note, path, G_KEY_FILE_NONE, NULL);
  g_autofree char *title = g_key_file_get_string (note, GROUP, "Title", NULL);
  g_autofree char *uri = g_key_file_get_string (note, GROUP, "File", NULL);
  g_autofree char *sum = g_key_file_get_string (note, GROUP, "Stamp", NULL);
  draft->title = g_strdup (title ? title : _ ("Untitled"));
  draft->path = uri ? g_filename_from_uri (uri, NULL, NULL) : NULL;
  g_strlcpy (draft->stamp.sum, sum ? sum : "", sizeof draft->stamp.sum);
}

gboolean
lw_draft_write (LwDraft *draft, const LwWorld *world, const char *title, GError **error)
{
  g_autofree char *path = file_in (draft->folder, WORLD_FILE);
  if (g_strcmp0 (title, draft->title) != 0)
    {
      if (!write_note (draft, title, error))
        return FALSE;
      g_free (draft->title);
      draft->title = g_strdup (title);
    }
  return lw_world_save_copy (world, path, draft->path ? draft->path : path, error);
}

LwWorld *
lw_draft_load (const LwDraft *draft, GPtrArray *warnings, GError **error)
{
  g_autofree char *path = file_in (draft->folder, WORLD_FILE);
  g_autoptr (LwWorld) world =
      lw_world_load_copy (path, draft->path ? draft->path : path, warnings, error);
  return world ? lw_sources_rebase (world, draft->path) : NULL;
}

void
lw_draft_release (LwDraft *draft)
{
  close (draft->lock);
  g_free (draft->folder);
  g_free (draft->title);
  g_free (draft->path);
  g_free (draft);
}

void
lw_draft_discard (LwDraft *draft)
{
  /* The world goes first: without it, what is left is never offered. */
  g_autofree char *world = file_in (draft->folder, WORLD_FILE);
  g_unlink (world);
  g_autoptr (GDir) rest = g_dir_open (draft->folder, 0, NULL);
  for (const char *name; rest && (name = g_dir_read_name (rest));)
    {
      g_autofree char *path = file_in (draft->folder, name);
      g_unlink (path);
    }
  g_rmdir (draft->folder);
  lw_draft_release (draft);
}

/* Clears away, on its way, a draft that holds nothing or only what was then saved. */
static LwDraft *
claim (const char *folder)
{
  g_autofree char *world = file_in (folder, WORLD_FILE);
  g_autofree char *lock = file_in (folder, "lock");
  GStatBuf status;
  if (!g_file_test (world, G_FILE_TEST_EXISTS)
      && (g_stat (lock, &status) != 0
          || g_get_real_time () / G_USEC_PER_SEC - status.st_mtime < EMPTY_FOR_SECONDS))
    return NULL;
  LwDraft *draft = hold (folder);
  if (!draft)
    return NULL;
  read_note (draft);
  if (g_stat (world, &status) != 0
      || (draft->path && lw_stamps_agree (lw_stamp_file (draft->path), lw_stamp_file (world))))
    {
      lw_draft_discard (draft);
      return NULL;
    }
  draft->written = status.st_mtime;
  return draft;
}

static int
newest_first (gconstpointer a, gconstpointer b)
{
  gint64 first = (*(const LwDraft *const *) a)->written,
         second = (*(const LwDraft *const *) b)->written;
  return (first < second) - (first > second);
}

GPtrArray *
lw_drafts_find (const char *drafts, const char *path)
{
  GPtrArray *found = g_ptr_array_new_with_free_func ((GDestroyNotify) lw_draft_release);
  g_autoptr (GDir) all = g_dir_open (drafts, 0, NULL);
  for (const char *name; all && (name = g_dir_read_name (all));)
    {
      g_autofree char *folder = file_in (drafts, name);
      g_autoptr (LwDraft) draft = claim (folder);
      if (draft && (!path || lw_is_same_file (path, draft->path)))
        g_ptr_array_add (found, g_steal_pointer (&draft));
    }
  g_ptr_array_sort (found, newest_first);
  return found;
}
