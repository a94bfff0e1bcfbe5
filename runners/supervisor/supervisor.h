// Process 1 of every container. It takes files and commands from the judge on standard input, runs one
// step at a time under the caps, and answers on standard output. src/judge/sandbox/frames.ts is the other end.
#pragma once
#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#define WORK_FOLDER "/runner/work"

typedef struct {
  char *bytes;
  size_t length;
} Buffer;

typedef struct {
  // waiting_ms counts only time in which no thread wants a core, so that a busy machine cannot use it up.
  long cpu_ms, waiting_ms, wall_ms, memory_bytes, processes, output_bytes;
} Caps;

enum { STANDARD_OUTPUT, STANDARD_ERROR, REPORT, OUTPUTS };
// In place of the descriptor of a file that holds a step's input.
enum { PIPED_INPUT = -1, NO_ROOM_FOR_INPUT = -2 };

typedef struct {
  Buffer kept[OUTPUTS];
  long most[OUTPUTS];
  long dropped_bytes;  // from the middle of standard error
} Outputs;

typedef struct {
  pid_t pid;
  int input, outputs[OUTPUTS];
  bool at_gate;
  const char *broken_early;  // the cap that it broke before its input came
  Caps caps;
  long cpu_before_ms;
} Step;

typedef struct {
  long cpu_ms, memory_bytes, stack_bytes, processes;
  bool running;  // some thread is on a core or queued for one
  bool stuck;    // every thread waits for another, with no time-out within the waiting cap
} Usage;

// frames.c
char read_frame(Buffer *payload);
void write_frame(char type, const void *bytes, size_t length);
void write_all(int fd, const void *bytes, size_t length);
_Noreturn void fail(const char *what);

// filter.c
void install_filter(void);

// usage.c
long reaped_cpu_ms(void);
Usage measure(const Caps *caps);
bool too_many_files(void);

// streams.c
int store_input(Buffer input);
void feed(Step *step, Buffer *input);
Outputs open_outputs(const Caps *caps);
bool collect(Step *step, Outputs *outputs);
void send_outputs(Step *step, Outputs *outputs);

// step.c
Step start_step(Buffer description, int input);
void watch_gate(Step *step);
void finish_step(Step *step, Buffer input);
