import type { ChallengeLimits } from "../../../catalog/manifest.js";
import type { StepResult } from "../../sandbox/sandbox.js";
import type { Program } from "../language.js";

const JVM = [
  ["/toolchain/jdk/bin/java", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:+DisableAttachMechanism"],
  // Pools and the JVM's own threads then fit the lowest process cap, on any host.
  ["-XX:-UseContainerSupport", "-XX:ActiveProcessorCount=4", "-XX:CICompilerCount=2"],
  // Its warnings go to standard output, where they would spoil an answer.
  ["-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:ErrorFile=/dev/null"],
  // An archive that is moved in memory must be read and rewritten whole.
  ["-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0", "-Dfile.encoding=UTF-8"],
].flat();

export const JVM_ENV: Record<string, string> = { MALLOC_ARENA_MAX: "2" };

/** The class path is relative because the archives were made in another place. */
export const COMPILER: string[] = [
  JVM,
  ["-XX:SharedArchiveFile=../compile.jsa", "-XX:TieredStopAtLevel=1", "-XX:+ExitOnOutOfMemoryError"],
  ["-Xms24m", "-Xmn16m", "-Xmx1g", "-Xss64m", "-cp", "../runner.jar", "whetstone.Compile"],
].flat();

/** What the JVM needs beside the heap: classes, compiled code and the compilers' own memory. */
const OVERHEAD_MIB = 36;
const MOST_STACK_MIB = 128;

export function launch(mainClass: string, { memoryMiB }: ChallengeLimits): Program {
  const part = (divisor: number): number => Math.floor(memoryMiB / divisor);
  const heapMiB = memoryMiB - OVERHEAD_MIB - part(32);
  const command = [
    [...JVM, "-XX:SharedArchiveFile=../run.jsa"],
    // A small young generation leaves most of the heap to one large table.
    [`-Xmx${heapMiB}m`, `-Xms${Math.floor(heapMiB * 0.8)}m`, `-Xmn${part(8)}m`],
    // The first is for `main` alone: stacks of that size for all threads would pass the cap on reservations.
    [`-Xss${Math.min(part(4), MOST_STACK_MIB)}m`, "-XX:ThreadStackSize=8192"],
    // To honour reserved pages, the JVM would describe every frame of a full stack, in more memory than the stack.
    ["-XX:StackReservedPages=0"],
    // Most cases are over before compiling the JVM's own start-up code would pay.
    [
      "-XX:Tier3InvocationThreshold=2000",
      "-XX:Tier3MinInvocationThreshold=1000",
      "-XX:Tier3CompileThreshold=10000",
    ],
    ["-Xlog:gc,gc+start:file=/proc/self/fd/3:none:filecount=0"],
    ["-DONLINE_JUDGE=true", "-cp", "../runner.jar:classes", "whetstone.Launch", mainClass],
  ].flat();
  return {
    command,
    env: JVM_ENV,
    startMs: 40,
    retry: (result) => Promise.resolve(blameHeap(result, heapMiB)),
  };
}

/**
 * Before the JVM says that its heap is full, it can spend the whole CPU limit on collections that free nothing.
 * The report is the collector's log, in which a line without sizes is a collection's start.
 */
export function blameHeap(result: StepResult, heapMiB: number): StepResult {
  if (result.stop !== "cpu") return result;
  const log = result.report.toString();
  const keptMiB = Number(
    [...log.matchAll(/Pause Full \(Allocation Failure\) \d+M->(\d+)M/g)].at(-1)?.[1] ?? 0,
  );
  const choked = log.endsWith("Pause Full (Allocation Failure)\n") && keptMiB > heapMiB * 0.6;
  return choked ? { ...result, stop: "memory" } : result;
}
