// launcher ID STAGE [PATH...] -- COMMAND...
//
// Root is exempt from the process cap, so a judge that runs as root starts bubblewrap as the unused user ID.
// That user cannot pass through a private home folder to a toolchain, so each PATH is first bound to STAGE/0,
// STAGE/1 and so on, in a mount namespace that nothing else sees.
#define _GNU_SOURCE
#include <fcntl.h>
#include <grp.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

static int check(int result, const char *what) {
  if (result >= 0) return result;
  fprintf(stderr, "launcher: %s: %m\n", what);
  exit(70);
}

static void stage(const char *folder, char **paths, int count) {
  check(unshare(CLONE_NEWNS), "make a mount namespace");
  check(mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL), "make mounts private");
  // Opened first, because the stage may cover them.
  int sources[count];
  for (int i = 0; i < count; i++) sources[i] = check(open(paths[i], O_PATH | O_CLOEXEC), paths[i]);
  check(mount("tmpfs", folder, "tmpfs", MS_NOSUID | MS_NODEV, "mode=755,size=64k"), folder);
  for (int i = 0; i < count; i++) {
    char source[32], target[256];
    struct stat status;
    snprintf(source, sizeof source, "/proc/self/fd/%d", sources[i]);
    snprintf(target, sizeof target, "%s/%d", folder, i);
    check(fstat(sources[i], &status), paths[i]);
    check(S_ISDIR(status.st_mode) ? mkdir(target, 0755) : mknod(target, S_IFREG | 0644, 0), target);
    check(mount(source, target, NULL, MS_BIND | MS_REC, NULL), paths[i]);
  }
}

int main(int count, char **words) {
  int end = 3;
  while (end < count && strcmp(words[end], "--") != 0) end++;
  if (end + 1 >= count) return fputs("usage: launcher ID STAGE [PATH...] -- COMMAND...\n", stderr), 64;
  if (end > 3) stage(words[2], words + 3, end - 3);

  uid_t id = atoi(words[1]);
  check(chdir("/"), "leave the working folder");
  check(setgroups(0, NULL), "clear groups");
  check(setresgid(id, id, id), "change group");
  check(setresuid(id, id, id), "change user");
  check(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "forbid new privileges");
  check(prctl(PR_SET_PDEATHSIG, SIGKILL), "tie to the judge");
  return check(execvp(words[end + 1], words + end + 1), words[end + 1]);
}
