/* Preloaded into a program, this kills it with half of a file written: the first that it syncs
 * in the folder named by KILL_IN_FOLDER. */
#define _GNU_SOURCE /* for syscall() */

#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

int
fsync (int fd)
{
  const char *folder = getenv ("KILL_IN_FOLDER");
  char name[64], path[PATH_MAX] = "";
  snprintf (name, sizeof name, "/proc/self/fd/%d", fd);
  char *last = readlink (name, path, sizeof path - 1) > 0 ? strrchr (path, '/') : NULL;
  if (last)
    *last = '\0';
  if (folder && strcmp (path, folder) == 0 && ftruncate (fd, lseek (fd, 0, SEEK_END) / 2) == 0)
    raise (SIGKILL);
  return (int) syscall (SYS_fsync, fd);
}
