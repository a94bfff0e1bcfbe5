// One command, run under the caps. It may be started early; its clocks start when its input arrives.
#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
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
#define MOST_WORDS 2048
// The words of a step that follow its caps.
enum { DEEP_STACK = 6, GATED, FOLDER, SETTINGS };
#define GATE 4
#define LARGEST_SETTING (1L << 39)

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

// The memory cap then bounds the stack. A large finite limit would also become the size of every thread's stack.
static void free_the_stack(void) {
  struct rlimit stack;
  if (getrlimit(RLIMIT_STACK, &stack) != 0) fail("read the stack's limit");
  limit(RLIMIT_STACK, stack.rlim_max);
}

static void apply_limits(const Caps *caps) {
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_NOFILE, 128);
  limit(RLIMIT_NPROC, caps->processes + 1);
  // Only a backstop between samples: thread stacks and the race detector reserve far more than they touch.
  limit(RLIMIT_DATA, caps->memory_bytes + (1L << 30) + caps->processes * (8L << 20));
}

// NUL-ended words: the caps in the order of their struct, 1 for a deep stack, 1 for a gate, the folder to start in,
// the environment, an empty word, the command. A gate is the pipe that would be standard input if no file were.
Step start_step(Buffer description, int input) {
  char *words[MOST_WORDS] = {0}, **command = NULL;
  size_t count = 0;
  for (char *word = description.bytes; word < description.bytes + description.length; word += strlen(word) + 1) {
    if (count == MOST_WORDS - 1) errno = E2BIG, fail("read a step");
    if (!*word && !command) command = words + ++count;
    else words[count++] = word;
  }
  if (!command || command <= words + SETTINGS || !*command) errno = EPROTO, fail("read a step");
  for (int i = 0; i < SETTINGS; i++)
    if (atol(words[i]) < 0 || atol(words[i]) > LARGEST_SETTING) errno = ERANGE, fail("read a step");
  Step step = {
      .caps = {atol(words[0]), atol(words[1]), atol(words[2]), atol(words[3]), atol(words[4]), atol(words[5])},
      .cpu_before_ms = reaped_cpu_ms(),
      .at_gate = atol(words[GATED]),
      .broken_early = input == NO_ROOM_FOR_INPUT ? "disk" : NULL,
  };

  int pipes[1 + OUTPUTS][2], trouble[2];
  for (int i = 0; i <= OUTPUTS; i++)
    if (pipe2(pipes[i], O_CLOEXEC) != 0) fail("make a pipe");
  if (pipe2(trouble, O_CLOEXEC) != 0) fail("make a pipe");
  sigset_t signals = child_signal();
  sigprocmask(SIG_BLOCK, &signals, NULL);
  if ((step.pid = fork()) < 0) fail("fork");
  if (step.pid == 0) {
    int gate = fcntl(pipes[0][0], F_DUPFD_CLOEXEC, GATE + 1);
    // Descriptor 3 was free for the input, which is moved before the report channel takes it.
    for (int i = 0; i <= OUTPUTS; i++) dup2(i == 0 && input >= 0 ? input : pipes[i][i > 0], i);
    if (step.at_gate) dup2(gate, GATE);
    sigprocmask(SIG_UNBLOCK, &signals, NULL);
    signal(SIGPIPE, SIG_DFL);
    setsid();
    apply_limits(&step.caps);
    if (atol(words[DEEP_STACK])) free_the_stack();
    if (strcmp(words[FOLDER], WORK_FOLDER) == 0 || chdir(words[FOLDER]) == 0) execve(command[0], command, words + SETTINGS);
    write_all(trouble[1], &errno, sizeof errno);
    _exit(127);
  }
  // A command that cannot start is a fault of ours, and must not look like a solution that crashed.
  close(trouble[1]);
  int cause;
  if (read(trouble[0], &cause, sizeof cause) > 0) errno = cause, fail(command[0]);
  close(trouble[0]);
  if (input >= 0) close(input);
  for (int i = 0; i <= OUTPUTS; i++) {
    close(pipes[i][i > 0]);
    fcntl(pipes[i][i == 0], F_SETFL, O_NONBLOCK);
    if (i > 0) step.outputs[i - 1] = pipes[i][0];
  }
  step.input = pipes[0][1];
  return step;
}

typedef struct {
  long started_ms, sampled_ms, waiting_ms, cpu_ms, peak_bytes;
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
  if (usage.memory_bytes > clocks->peak_bytes) clocks->peak_bytes = usage.memory_bytes;

  if (usage.memory_bytes > step->caps.memory_bytes) return usage.stack_bytes > usage.memory_bytes / 2 ? "stack" : "memory";
  if (too_many_files()) return "files";
  if (usage.cpu_ms - step->cpu_before_ms > step->caps.cpu_ms) return "cpu";
  if (clocks->stuck_samples >= STUCK_SAMPLES) return "deadlock";
  if (clocks->waiting_ms > step->caps.waiting_ms) return "waiting";
  if (clocks->sampled_ms - clocks->started_ms > step->caps.wall_ms) return "wall";
  return NULL;
}

// Until the next frame. Only a harness should run by now, and it may wait for any time, but the other caps hold.
void watch_gate(Step *step) {
  while (!step->broken_early) {
    Clocks clocks = {.started_ms = now_ms(), .sampled_ms = now_ms()};
    if (poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, SAMPLE_MS) > 0) return;
    Step patient = *step;
    patient.caps.waiting_ms = patient.caps.wall_ms = LONG_MAX;
    step->broken_early = broken_cap(&patient, &clocks);
  }
  kill(-1, SIGKILL);
}

// Returns the cap that the step broke, or NULL when it ended by itself.
static const char *watch(Step *step, Buffer input, Outputs *outputs, Clocks *clocks, int *status) {
  static int children = -1;
  sigset_t signals = child_signal();
  if (children < 0 && (children = signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC)) < 0) fail("watch children");
  for (;;) {
    struct signalfd_siginfo signal_info;
    while (read(children, &signal_info, sizeof signal_info) > 0) continue;
    for (pid_t ended; (ended = waitpid(-1, status, WNOHANG | __WALL)) > 0;)
      if (ended == step->pid) return NULL;
    feed(step, &input);
    if (!collect(step, outputs)) return "output";
    const char *cap = broken_cap(step, clocks);
    if (cap) return cap;

    struct pollfd events[] = {
        {STDIN_FILENO, POLLRDHUP, 0},  {children, POLLIN, 0},         {step->input, POLLOUT, 0},
        {step->outputs[0], POLLIN, 0}, {step->outputs[1], POLLIN, 0}, {step->outputs[2], POLLIN, 0},
    };
    poll(events, sizeof events / sizeof *events, SAMPLE_MS);
    if (events[0].revents) _exit(0);
  }
}

// Answers with the three outputs, then "cap exit-code signal cpu-ms waiting-ms peak-bytes dropped-bytes".
void finish_step(Step *step, Buffer input) {
  Outputs outputs = open_outputs(&step->caps);
  Clocks clocks = {.started_ms = now_ms(), .sampled_ms = now_ms()};
  int status = 0;
  step->at_gate = false;
  const char *cap = step->broken_early ? step->broken_early : watch(step, input, &outputs, &clocks, &status);
  if (cap) status = SIGKILL;
  do kill(-1, SIGKILL);
  while (waitpid(-1, NULL, __WALL) > 0);
  long cpu = reaped_cpu_ms() - step->cpu_before_ms;
  if (!collect(step, &outputs) && !cap) cap = "output";
  if (cpu > step->caps.cpu_ms && !cap) cap = "cpu";

  send_outputs(step, &outputs);
  char ending[160];
  write_frame('X', ending,
              snprintf(ending, sizeof ending, "%s %d %d %ld %ld %ld %ld", cap ? cap : "none",
                       WIFEXITED(status) ? WEXITSTATUS(status) : -1, WIFSIGNALED(status) ? WTERMSIG(status) : 0, cpu,
                       clocks.waiting_ms, clocks.peak_bytes, outputs.dropped_bytes));
}
