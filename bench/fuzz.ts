// npm run fuzz -- [TARGET] [MINUTES] [SEED]: hostile input for the parsers that we wrote. Exits 1 on a fault.
import { randomInt } from "node:crypto";
import { cpuMs, playRound } from "./fuzz/target.js";
import { TARGETS } from "./fuzz/targets.js";

const words = process.argv.slice(2);
const names = Object.hasOwn(TARGETS, words[0] ?? "") ? words.splice(0, 1) : Object.keys(TARGETS);
const [minutes = 10, firstSeed = randomInt(2 ** 30)] = words.map(Number);
if (words.length > 2 || !(minutes >= 0) || !Number.isInteger(firstSeed)) {
  console.error(`Write npm run fuzz -- [${Object.keys(TARGETS).join("|")}] [MINUTES] [SEED].`);
  process.exit(2);
}

for (const name of names) {
  console.log(`${name}: ${minutes} minutes from seed ${firstSeed}`);
  const target = await (await TARGETS[name]())({ long: true });
  const [deadline, cpuBefore] = [Date.now() + minutes * 60_000, cpuMs()];
  // A property that is broken rests, so that the others are still tried.
  const unbroken = new Set(target.properties);
  let [inputs, seed] = [0, firstSeed];
  do {
    for (const property of unbroken) {
      const { tried, fault } = await playRound(property, seed, target.slowMs);
      inputs += tried;
      if (fault === undefined) continue;
      unbroken.delete(property);
      process.exitCode = 1;
      console.log(`\nBroken: ${property.name}\n${fault}\nReplay: npm run fuzz -- ${name} 0 ${seed}\n`);
    }
    seed++;
  } while (Date.now() < deadline && unbroken.size > 0);
  await target.close?.();
  const seconds = Math.round((cpuMs() - cpuBefore) / 1000);
  const faults = target.properties.length - unbroken.size;
  console.log(`${name}: ${inputs} inputs, ${seconds} s of this process's CPU time, ${faults} faults`);
}
