import type { Language } from "../../game/language.js";
import type { Turn } from "./build.js";

/** The only writable place in a container, and where a step starts. */
export const WORK_FOLDER = "/runner/work";
export const DISK_MIB = 128;

export interface Caps {
  cpuMs: number;
  /** Wall time in which no thread wants a core. Unlike plain wall time, a busy machine does not use it up. */
  waitingMs: number;
  /** Plain wall time, so roomy that only a machine too busy to judge on reaches it. */
  wallMs: number;
  memoryBytes: number;
  /** Processes and threads. */
  processes: number;
  /** Standard output. As much of standard error is kept, at least 256 KiB, and its middle is dropped. */
  outputBytes: number;
}

export interface Step {
  command: string[];
  env?: Record<string, string>;
  caps: Caps;
  /** Where it starts, if not in the work folder. */
  folder?: string;
  /** The main thread's stack may grow until the memory cap. Other threads then get 2 MiB unless they ask for more. */
  deepStack?: boolean;
  /** A regular file in place of a pipe. Not for secrets, which could be read again. */
  inputAsFile?: boolean;
  /**
   * With `inputAsFile`: the harness reads a byte from descriptor 4 before it loads any of the solution, and leaves if
   * none comes. So it can be started ahead. All caps but those on waiting hold meanwhile, and its CPU time counts.
   */
  gated?: boolean;
}

export const STOPS = [
  "cpu",
  "waiting",
  "deadlock",
  "wall",
  "memory",
  "stack",
  "files",
  "disk",
  "output",
] as const;
export type Stop = (typeof STOPS)[number];

export interface StepResult {
  /** Why the supervisor ended the step, if it did. */
  stop?: Stop;
  /** Undefined after a signal. */
  exitCode?: number;
  signal?: string;
  cpuMs: number;
  waitingMs: number;
  /** The most that a sample saw. */
  memoryBytes: number;
  stdout: Buffer;
  /** If it was too long, a line in the middle says how much is missing. */
  stderr: Buffer;
  droppedBytes: number;
  /** What the step wrote to descriptor 3. */
  report: Buffer;
}

/** For a challenge in which nothing is run. */
export const NOT_RUN: StepResult = {
  exitCode: 0,
  cpuMs: 0,
  waitingMs: 0,
  memoryBytes: 0,
  stdout: Buffer.of(),
  stderr: Buffer.of(),
  droppedBytes: 0,
  report: Buffer.of(),
};

/**
 * Serves one submission. `/runner` holds the language's prepared harness and `/toolchain` its compiler, both
 * read-only. Everything goes in and out through pipes, so the host has no path that a solution could touch.
 */
export interface Container {
  /** Paths are relative to the work folder. */
  write(files: Record<string, string | Uint8Array>): void;
  remove(path: string): void;
  /** Starts a step ahead of need. `run` takes it up if it is asked for the same step, and the very same `file` as input. */
  preload(step: Step, file?: Uint8Array): void;
  /** No process outlives a step. Rejects if the container itself fails. */
  run(step: Step, input?: string | Uint8Array): Promise<StepResult>;
  isAlive(): boolean;
  close(): Promise<void>;
}

export interface Runner {
  /** Of the toolchain. */
  version: string;
  /** Changes with anything that goes into its containers. */
  id: string;
}

export interface Sandbox {
  name: string;
  /** Builds what the language needs, once. Throws a `Refusal` with the cure. */
  prepare(language: Language, turn?: Turn): Promise<Runner>;
  open(language: Language): Promise<Container>;
}
