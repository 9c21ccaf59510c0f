// These use BigInt, because an amount times a rate can be too large for a float to hold exactly.

const MILLION = 1_000_000n

function divideHalfUp(dividend: bigint, divisor: bigint): number {
  return Number((dividend * 2n + divisor) / (divisor * 2n))
}

/** A percentage as the whole number that the database stores: 19 is 190000. */
export function toPartsPerMillion(percent: number): number {
  return Math.round(percent * 10_000)
}

export function toPercent(partsPerMillion: number): number {
  return partsPerMillion / 10_000
}

function partsPerMillion(percent: number): bigint {
  return BigInt(toPartsPerMillion(percent))
}

export function percentOf(amount: number, percent: number): number {
  return divideHalfUp(BigInt(amount) * partsPerMillion(percent), MILLION)
}

/** The tax inside an amount that includes it. */
export function percentWithin(amount: number, percent: number): number {
  return divideHalfUp(BigInt(amount) * partsPerMillion(percent), MILLION + partsPerMillion(percent))
}

/** An amount that includes a tax, without it. */
export function withoutPercent(amount: number, percent: number): number {
  return divideHalfUp(BigInt(amount) * MILLION, MILLION + partsPerMillion(percent))
}

/** `amount × part ÷ whole`, or 0 where the whole is 0. */
export function fractionOf(amount: number, part: number, whole: number): number {
  return whole && divideHalfUp(BigInt(amount) * BigInt(part), BigInt(whole))
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0)
}

/**
 * Splits an amount in proportion to the weights, so that the shares add up exactly. Units that are left over go to the
 * largest remainders, then to the earliest shares.
 */
export function apportion(amount: number, weights: number[]): number[] {
  const whole = BigInt(sum(weights) || 1)
  const shares = weights.map(weight => BigInt(amount) * BigInt(weight))
    .map(exact => ({ share: Number(exact / whole), remainder: exact % whole }))
  const leftOver = amount - sum(shares.map(({ share }) => share))
  for (const next of shares.toSorted((a, b) => Number(b.remainder - a.remainder)).slice(0, leftOver)) next.share++
  return shares.map(({ share }) => share)
}
