import { knownLanguages } from '../catalogs'
import { connect } from '../db/connect'
import { cannotOpen } from '../db/faults'
import type { Database } from '../db/tables'
import { describeWayIn, wantsSamples } from '../dev-shop'
import { paymentProviders } from '../domain/payment-providers/providers'
import { readStripeSettings, type StripeSettings } from '../domain/payment-providers/stripe/settings'
import { openShop } from '../domain/shop/open'
import { addSamples } from '../domain/shop/samples'
import { readSettings, type Settings } from '../settings'

interface ServerSettings extends Settings {
  /** @deprecated Each payment provider reads its own settings. */
  stripe: StripeSettings | undefined
}

// One of each for the process. They hold no visitor's data.
let settings: ServerSettings | undefined
let database: Database | undefined
let started: Promise<void> | undefined

export function useSettings(): ServerSettings {
  return settings ??= {
    ...readSettings(process.env, useRuntimeConfig()),
    stripe: readStripeSettings(process.env) ?? undefined,
  }
}

export function useDb(): Database {
  return database ??= connect(useSettings())
}

async function start(): Promise<void> {
  // Throws now if a provider's settings are wrong, and not at the first checkout.
  paymentProviders(useSettings())
  try {
    await openShop(useDb(), useSettings())
  }
  catch (error) {
    throw cannotOpen(useSettings(), error)
  }
  if (import.meta.dev) useSettings().demo = await wantsSamples(useDb(), useSettings())
  // As `bodega demo` does.
  if (import.meta.dev && useSettings().demo && !process.env.LANGUAGES) useSettings().languages = knownLanguages()
  if (useSettings().demo) {
    const catalog = await useStorage('assets:demo').getItemRaw<Uint8Array | string>('catalog.csv')
    await addSamples(useDb(), Buffer.from(catalog ?? ''))
  }
  if (import.meta.dev) console.info(await describeWayIn(useDb(), useSettings()))
}

/** Resolves once the database is migrated. Nitro does not wait for its plugins, so each request waits for this. */
export function shopStarted(): Promise<void> {
  return started ??= start()
}
