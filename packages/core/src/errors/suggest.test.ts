import { expect, test } from "vitest";
import { suggest } from "./suggest.js";

/** The whole table of edit costs in tenths, with nothing skipped. */
function cost(a, b) {
  const table = Array.from({ length: a.length + 1 }, () => []);
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const ways = i || j ? [] : [0];
      if (j) ways.push(table[i][j - 1] + 9);
      if (i) ways.push(table[i - 1][j] + 10);
      if (i && j) ways.push(table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 10));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) ways.push(table[i - 2][j - 2] + 10);
      table[i][j] = Math.min(...ways);
    }
  }
  return table[a.length][b.length];
}

test("skipping hopeless names never skips the closest one", () => {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  // "1" shares its bit with "q", and "é" with "i".
  const word = () => Array.from({ length: 1 + below(11) }, () => "aAbq1iéx"[below(8)]).join("");
  let suggested = 0;
  for (let round = 0; round < 1000; round++) {
    const input = word();
    const names = Array.from({ length: 40 }, word);
    const costOf = (name) => cost(input.toLowerCase(), name.toLowerCase());
    const least = Math.min(...names.map(costOf));
    const found = suggest(input, names);
    const isClose = least < Math.min(input.length / 3, 3) * 10 + 5;
    expect(found === undefined ? undefined : costOf(found), `${input} in ${names}`).toBe(isClose ? least : undefined);
    if (isClose) suggested++;
  }
  expect(suggested).toBeGreaterThan(100);
  expect(suggested).toBeLessThan(900);
});
