/** Whether to run the whole matrices and the long random runs. See CONTRIBUTING.md. */
export const FULL_TESTS = process.env.FULL_TESTS === "1";
