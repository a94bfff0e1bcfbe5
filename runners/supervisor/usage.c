// What the processes of the current step use, read from the container's own /proc.
#include "supervisor.h"

#include <dirent.h>
#include <fcntl.h>
#include <linux/futex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/vfs.h>
#include <time.h>
#include <unistd.h>

// An empty file takes none of the disk cap, but about a kilobyte of kernel memory.
#define MOST_FILES 20000

// Valid until the next call. Empty if the thread has gone.
static const char *read_proc(int pid, int thread, const char *name) {
  static char text[8192];
  char path[64];
  if (thread) snprintf(path, sizeof path, "/proc/%d/task/%d/%s", pid, thread, name);
  else snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
  int fd = open(path, O_RDONLY);
  ssize_t length = fd < 0 ? 0 : read(fd, text, sizeof text - 1);
  if (fd >= 0) close(fd);
  text[length < 0 ? 0 : length] = '\0';
  return text;
}

// A process chooses its own name, so the fields of `stat` start after the last parenthesis.
static const char *stat_fields(int pid, int thread) {
  const char *end = strrchr(read_proc(pid, thread, "stat"), ')');
  return end ? end + 2 : "X";
}

static long cpu_ms(int pid) {
  long user = 0, system = 0, children_user = 0, children_system = 0;
  sscanf(stat_fields(pid, 0), "%*c %*d %*d %*d %*d %*d %*u %*u %*u %*u %*u %ld %ld %ld %ld", &user, &system,
         &children_user, &children_system);
  return (user + system + children_user + children_system) * 1000 / sysconf(_SC_CLK_TCK);
}

static long memory_bytes(int pid, int thread) {
  static const char *const kinds[] = {"\nRssAnon:", "\nRssShmem:", "\nVmSwap:", "\nVmPTE:"};
  const char *status = read_proc(pid, thread, "status");
  long kilobytes = 0;
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    const char *line = strstr(status, kinds[i]);
    if (line) kilobytes += atol(line + strlen(kinds[i]));
  }
  return kilobytes * 1024;
}

static long timeout_ms(int pid, unsigned long address) {
  char path[32];
  struct timespec timeout = {0};
  snprintf(path, sizeof path, "/proc/%d/mem", pid);
  int fd = open(path, O_RDONLY);
  if (fd < 0) return 0;
  if (pread(fd, &timeout, sizeof timeout, address) != sizeof timeout) timeout.tv_sec = 0;
  close(fd);
  return timeout.tv_sec * 1000;
}

// False whenever in doubt: the waiting cap then ends the step, only later.
static bool waits_for_another_thread(int pid, int thread, const Caps *caps) {
  long call;
  unsigned long second, fourth;
  if (sscanf(read_proc(pid, thread, "syscall"), "%ld %*x %lx %*x %lx", &call, &second, &fourth) != 3) return false;
  if (call == SYS_epoll_pwait) return (int)fourth == -1;
  if (call != SYS_futex) return false;
  // Go's monitor thread sleeps a minute at a time when the program has nothing left to wake for.
  return fourth == 0 || ((second & FUTEX_CMD_MASK) == FUTEX_WAIT && timeout_ms(pid, fourth) > caps->waiting_ms);
}

static void add_process(Usage *usage, int pid, const Caps *caps) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/task", pid);
  usage->cpu_ms += cpu_ms(pid);
  DIR *threads = opendir(path);
  if (!threads) return;
  long memory = 0;
  for (struct dirent *entry; (entry = readdir(threads)) && !(memory && usage->running);) {
    int thread = atoi(entry->d_name);
    if (!thread) continue;
    // A first thread that has exited reports no memory while the others go on using it.
    if (!memory) memory = memory_bytes(pid, thread);
    char state = stat_fields(pid, thread)[0];
    if (state == 'R' || state == 'D') usage->running = true, usage->stuck = false;
    if (usage->stuck && state != 'Z') usage->stuck = waits_for_another_thread(pid, thread, caps);
  }
  usage->memory_bytes += memory;
  closedir(threads);
}

long reaped_cpu_ms(void) {
  struct rusage used;
  getrusage(RUSAGE_CHILDREN, &used);
  return (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000 + (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1000;
}

Usage measure(const Caps *caps) {
  Usage usage = {.cpu_ms = reaped_cpu_ms(), .stuck = true};
  DIR *processes = opendir("/proc");
  if (!processes) fail("read /proc");
  for (struct dirent *entry; (entry = readdir(processes));) {
    int pid = atoi(entry->d_name);
    if (pid > 1) add_process(&usage, pid, caps);
  }
  closedir(processes);
  return usage;
}

bool too_many_files(void) {
  struct statfs disk;
  if (statfs(WORK_FOLDER, &disk) != 0) fail("measure the work folder");
  return disk.f_files - disk.f_ffree > MOST_FILES;
}
