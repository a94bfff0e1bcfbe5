const tests = new Map();
const [get, set] = [tests.get.bind(tests), tests.set.bind(tests)];

/** The last body for a name wins, and the tests load after the solution, so it cannot plant one of its own. */
export function register(name, body) {
  set(name, body);
}

export const findTest = get;
