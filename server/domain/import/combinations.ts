// For formats that list each option's values, and leave it to the reader to make the variants.

/** Check this against `MAX_VARIANTS` before making the combinations. */
export function countOf(choices: string[][]): number {
  return choices.reduce((count, values) => count * values.length, 1)
}

/** Every way to take one value from each list. The last list changes fastest. */
export function combinationsOf(choices: string[][]): string[][] {
  return choices.reduce<string[][]>((combinations, values) =>
    combinations.flatMap(combination => values.map(value => [...combination, value])), [[]])
}
