// One command, run under the caps. It may be started early; its clocks start when its input arrives.
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define SAMPLE_MS 15
#define STUCK_SAMPLES 8
#define REPORT_BYTES (4L << 20)
#define MOST_WORDS 2048
enum { STANDARD_OUTPUT, STANDARD_ERROR, REPORT, OUTPUTS };

static long now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void limit(int resource, long most) {
  if (setrlimit(resource, &(struct rlimit){most, most}) != 0) fail("set a resource limit");
}

static sigset_t child_signal(void) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  return signals;
}

static void apply_limits(const Caps *caps) {
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_NOFILE, 128);
  limit(RLIMIT_NPROC, caps->processes + 1);
  // Only a backstop between samples: thread stacks and the race detector reserve far more than they touch.
  limit(RLIMIT_DATA, caps->memory_bytes + (1L << 30) + caps->processes * (8L << 20));
}

// NUL-ended words: the caps in the order of their struct, the environment, an empty word, the command.
Step start_step(Buffer description) {
  char *words[MOST_WORDS] = {0}, **command = NULL;
  size_t count = 0;
  for (char *word = description.bytes; word < description.bytes + description.length; word += strlen(word) + 1) {
    if (count == MOST_WORDS - 1) errno = E2BIG, fail("read a step");
    if (!*word && !command) command = words + ++count;
    else words[count++] = word;
  }
  Step step = {
      .caps = {atol(words[0]), atol(words[1]), atol(words[2]), atol(words[3]), atol(words[4]), atol(words[5])},
      .cpu_before_ms = reaped_cpu_ms(),
  };

  int pipes[1 + OUTPUTS][2], trouble[2];
  for (int i = 0; i <= OUTPUTS; i++)
    if (pipe2(pipes[i], O_CLOEXEC) != 0) fail("make a pipe");
  if (pipe2(trouble, O_CLOEXEC) != 0) fail("make a pipe");
  sigset_t signals = child_signal();
  sigprocmask(SIG_BLOCK, &signals, NULL);
  if ((step.pid = fork()) < 0) fail("fork");
  if (step.pid == 0) {
    // Descriptor 3 was free for the first pipe, whose read end is moved before the report channel takes it.
    for (int i = 0; i <= OUTPUTS; i++) dup2(pipes[i][i > 0], i);
    sigprocmask(SIG_UNBLOCK, &signals, NULL);
    signal(SIGPIPE, SIG_DFL);
    setsid();
    apply_limits(&step.caps);
    execve(command[0], command, words + 6);
    write_all(trouble[1], &errno, sizeof errno);
    _exit(127);
  }
  // A command that cannot start is a fault of ours, and must not look like a solution that crashed.
  close(trouble[1]);
  int cause;
  if (read(trouble[0], &cause, sizeof cause) > 0) errno = cause, fail(command[0]);
  close(trouble[0]);
  for (int i = 0; i <= OUTPUTS; i++) {
    close(pipes[i][i > 0]);
    fcntl(pipes[i][i == 0], F_SETFL, O_NONBLOCK);
    if (i > 0) step.outputs[i - 1] = pipes[i][0];
  }
  step.input = pipes[0][1];
  return step;
}

static void close_once(int *fd) {
  if (*fd >= 0) close(*fd);
  *fd = -1;
}

// Reads what is waiting. False once the step has written more than it may.
static bool collect(Step *step, Buffer *outputs) {
  for (int i = 0; i < OUTPUTS; i++) {
    while (step->outputs[i] >= 0) {
      long printed = outputs[STANDARD_OUTPUT].length + outputs[STANDARD_ERROR].length;
      long room = i == REPORT ? REPORT_BYTES - (long)outputs[i].length : step->caps.output_bytes - printed;
      if (room < 0) break;
      ssize_t count = read(step->outputs[i], outputs[i].bytes + outputs[i].length, room + 1);
      if (count == 0) close_once(&step->outputs[i]);
      if (count <= 0) break;
      outputs[i].length += count;
    }
  }
  return (long)(outputs[STANDARD_OUTPUT].length + outputs[STANDARD_ERROR].length) <= step->caps.output_bytes &&
         outputs[REPORT].length <= REPORT_BYTES;
}

static void feed(Step *step, Buffer *input) {
  if (step->input < 0) return;
  ssize_t count = write(step->input, input->bytes, input->length);
  if (count > 0) input->bytes += count, input->length -= count;
  if (input->length == 0 || (count < 0 && errno != EAGAIN)) close_once(&step->input);
}

typedef struct {
  long started_ms, sampled_ms, waiting_ms, cpu_ms;
  int stuck_samples;
} Clocks;

static const char *broken_cap(const Step *step, Clocks *clocks) {
  long elapsed = now_ms() - clocks->sampled_ms;
  if (elapsed < SAMPLE_MS) return NULL;
  Usage usage = measure(&step->caps);
  clocks->sampled_ms += elapsed;
  // A longer gap means that the supervisor itself was kept waiting.
  if (!usage.running) clocks->waiting_ms += elapsed < 2 * SAMPLE_MS ? elapsed : 2 * SAMPLE_MS;
  clocks->stuck_samples = usage.stuck && usage.cpu_ms == clocks->cpu_ms ? clocks->stuck_samples + 1 : 0;
  clocks->cpu_ms = usage.cpu_ms;

  if (usage.memory_bytes > step->caps.memory_bytes) return "memory";
  if (too_many_files()) return "files";
  if (usage.cpu_ms - step->cpu_before_ms > step->caps.cpu_ms) return "cpu";
  if (clocks->stuck_samples >= STUCK_SAMPLES) return "deadlock";
  if (clocks->waiting_ms > step->caps.waiting_ms) return "waiting";
  if (clocks->sampled_ms - clocks->started_ms > step->caps.wall_ms) return "wall";
  return NULL;
}

// Returns the cap that the step broke, or NULL when it ended by itself.
static const char *watch(Step *step, Buffer input, Buffer *outputs, int *status) {
  static int children = -1;
  sigset_t signals = child_signal();
  if (children < 0 && (children = signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC)) < 0) fail("watch children");
  Clocks clocks = {.started_ms = now_ms(), .sampled_ms = now_ms()};
  for (;;) {
    struct signalfd_siginfo signal_info;
    while (read(children, &signal_info, sizeof signal_info) > 0) continue;
    for (pid_t ended; (ended = waitpid(-1, status, WNOHANG | __WALL)) > 0;)
      if (ended == step->pid) return NULL;
    feed(step, &input);
    if (!collect(step, outputs)) return "output";
    const char *cap = broken_cap(step, &clocks);
    if (cap) return cap;

    struct pollfd events[] = {
        {STDIN_FILENO, POLLRDHUP, 0},  {children, POLLIN, 0},         {step->input, POLLOUT, 0},
        {step->outputs[0], POLLIN, 0}, {step->outputs[1], POLLIN, 0}, {step->outputs[2], POLLIN, 0},
    };
    poll(events, sizeof events / sizeof *events, SAMPLE_MS);
    if (events[0].revents) _exit(0);
  }
}

// Answers with the three outputs, then "cap exit-code signal cpu-ms".
void finish_step(Step *step, Buffer input) {
  Buffer outputs[OUTPUTS] = {0};
  for (int i = 0; i < OUTPUTS; i++)
    if (!(outputs[i].bytes = malloc((i == REPORT ? REPORT_BYTES : step->caps.output_bytes) + 1))) fail("allocate");

  int status = 0;
  const char *cap = watch(step, input, outputs, &status);
  if (cap) status = SIGKILL;
  do kill(-1, SIGKILL);
  while (waitpid(-1, NULL, __WALL) > 0);
  long cpu = reaped_cpu_ms() - step->cpu_before_ms;
  if (!collect(step, outputs) && !cap) cap = "output";
  if (cpu > step->caps.cpu_ms && !cap) cap = "cpu";

  close_once(&step->input);
  for (int i = 0; i < OUTPUTS; i++) {
    close_once(&step->outputs[i]);
    write_frame("OER"[i], outputs[i].bytes, outputs[i].length);
    free(outputs[i].bytes);
  }
  char ending[64];
  write_frame('X', ending,
              snprintf(ending, sizeof ending, "%s %d %d %ld", cap ? cap : "none", WIFEXITED(status) ? WEXITSTATUS(status) : -1,
                       WIFSIGNALED(status) ? WTERMSIG(status) : 0, cpu));
}
