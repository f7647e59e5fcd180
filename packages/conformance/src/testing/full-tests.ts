/** Whether to run the whole matrices and the long random runs. See CONTRIBUTING.md. */
export const FULL_TESTS = process.env.FULL_TESTS === "1";

/** How many runs a property gets: all of them under FULL_TESTS, and otherwise a fifth. */
export const runsOf = (full: number): number => (FULL_TESTS ? full : full / 5);
