import { readFileSync } from "node:fs";

interface Job {
  name: string;
  duration: number;
  needs: string[];
}

/** The lines to print. */
function schedule(jobs: Job[], runners: number): string[] {
  const priority = new Map<Job, number>();
  const rank = (job: Job) => priority.get(job) ?? 0;
  const users = new Map(jobs.map((job) => [job, jobs.filter(({ needs }) => needs.includes(job.name))]));
  while (priority.size < jobs.length) {
    const next = [...users].find(([job, after]) => !rank(job) && after.every(rank));
    if (!next) return ["cycle"];
    priority.set(next[0], next[0].duration + Math.max(0, ...next[1].map(rank)));
  }
  jobs.sort((a, b) => rank(b) - rank(a) || (a.name < b.name ? -1 : 1));
  const ends = new Map<string, number>();
  const freeAt = new Array<number>(runners).fill(0);
  const lines: string[] = [];
  for (let now = 0; ends.size < jobs.length; now = Math.min(...freeAt.filter((end) => end > now))) {
    for (const { name, duration, needs } of jobs) {
      const runner = freeAt.findIndex((end) => end <= now);
      if (runner < 0 || ends.has(name) || needs.some((need) => (ends.get(need) ?? Infinity) > now)) continue;
      lines.push(`${now} ${runner + 1} ${name}`);
      freeAt[runner] = now + duration;
      ends.set(name, now + duration);
    }
  }
  return [...lines, `total ${Math.max(...freeAt)}`];
}

const [header, ...rows] = readFileSync(0, "utf8").trim().split("\n").map((line) => line.split(" "));
const jobs = rows.map(([name, duration, ...needs]) => ({ name, duration: Number(duration), needs }));
console.log(schedule(jobs, Number(header[1])).join("\n"));
