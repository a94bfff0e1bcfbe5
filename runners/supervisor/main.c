#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

// The payload is a relative path, a NUL, and the contents.
static void put_file(Buffer frame) {
  char *path = frame.bytes;
  size_t skip = strlen(path) + 1;
  if (skip > frame.length) errno = EPROTO, fail("read a file");
  for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    mkdir(path, 0700);
    *slash = '/';
  }
  int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_NONBLOCK, 0600);
  if (fd < 0) fail(path);
  write_all(fd, frame.bytes + skip, frame.length - skip);
  close(fd);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status, (void)type, (void)place;
  return remove(path);
}

// If the host runs out of memory, the kernel should pick a solution before anything else.
static void volunteer_for_oom_kill(void) {
  int fd = open("/proc/self/oom_score_adj", O_WRONLY);
  if (fd < 0) return;
  ssize_t written = write(fd, "1000", 4);
  (void)written;
  close(fd);
}

int main(void) {
  // Ending a step signals every process in reach, which is safe only for the first one of a namespace.
  if (getpid() != 1 || getuid() == 0) errno = EPERM, fail("must be process 1 and not root");
  volunteer_for_oom_kill();
  // Steps run as the same user. This closes /proc/1/fd and /proc/1/mem to them.
  if (prctl(PR_SET_DUMPABLE, 0) != 0) fail("become private");
  if (chdir(WORK_FOLDER) != 0) fail(WORK_FOLDER);
  signal(SIGPIPE, SIG_IGN);
  install_filter();
  write_frame('H', "", 0);

  Step step = {0};
  int input = PIPED_INPUT;
  for (;;) {
    if (step.at_gate) watch_gate(&step);
    Buffer frame;
    switch (read_frame(&frame)) {
      case 'W':
        put_file(frame);
        break;
      case 'D':
        if (nftw(frame.bytes, remove_entry, 16, FTW_DEPTH | FTW_PHYS) != 0 && errno != ENOENT) fail(frame.bytes);
        break;
      case 'F':
        input = store_input(frame);
        break;
      case 'S':
        step = start_step(frame, input);
        input = PIPED_INPUT;
        break;
      case 'I':
        if (!step.pid) errno = EPROTO, fail("input without a step");
        finish_step(&step, frame);
        step.pid = 0;
        break;
      default:
        errno = EPROTO, fail("unknown frame");
    }
    free(frame.bytes);
  }
}
