// node relay.js PORT MS: passes connections on to a loopback port, and adds MS to each round trip. It prints its own port.
import { connect, createServer } from "node:net";

const [port, roundTripMs] = process.argv.slice(2).map(Number);

const server = createServer({ noDelay: true }, (near) => {
  const far = connect({ host: "127.0.0.1", port, noDelay: true });
  // A timer cannot wait less than a millisecond, so one direction bears the delay of both.
  near.on("data", (bytes) => setTimeout(() => far.write(bytes), roundTripMs));
  near.on("close", () => setTimeout(() => far.end(), roundTripMs)).on("error", () => {});
  far.on("error", () => near.destroy()).pipe(near);
}).listen(0, "127.0.0.1", () => console.log(server.address().port));
process.stdin.on("end", () => process.exit()).resume();
