/** A seeded random number generator. Each call returns a whole number below `count`. */
export type Dice = (count: number) => number

export function seededDice(seed: number): Dice {
  let state = seed
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor(state / 2 ** 32 * count)
  }
}

export function pick(dice: Dice, choices: readonly string[]): string {
  return choices[dice(choices.length)] ?? ''
}
