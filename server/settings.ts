import { isIP } from 'node:net'
import { resolve } from 'node:path'
import * as v from 'valibot'
import { knownLanguages } from './catalogs'

/** A reason why the shop cannot start, in words for the person who runs it. */
export class SetupError extends Error {}

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0
  }
  catch {
    return false
  }
}

export function urlWith(protocols: string[], message: string): v.GenericSchema<string> {
  return v.pipe(v.string(), v.check(text => URL.canParse(text) && protocols.includes(new URL(text).protocol), message))
}

export const MAX_WORKERS = 64
const MAX_HOSTS = 20
const HOST = /^(?:https?|wss?):\/\/(?:\*\.)?[a-z\d.-]{1,253}(?::\d{1,5})?$/

function findLanguage(typed: string): string {
  return knownLanguages().find(code => code.toLowerCase() === typed.toLowerCase()) ?? typed
}

function unknownLanguages(codes: string[]): string[] {
  return codes.filter(code => !knownLanguages().includes(code))
}

const Environment = v.object({
  PORT: v.optional(v.pipe(
    v.string(),
    v.check(port => /^\d+$/.test(port) && Number(port) <= 65_535, 'must be a number up to 65535'),
  ), '3000'),
  WORKERS: v.optional(v.pipe(
    v.string(),
    v.check(
      count => /^[1-9]\d*$/.test(count) && Number(count) <= MAX_WORKERS,
      `must be a number from 1 to ${MAX_WORKERS}`,
    ),
  ), '1'),
  DATA_DIR: v.optional(v.string(), '.data'),
  DATABASE_URL: v.optional(
    urlWith(['postgres:', 'postgresql:'], 'must begin with postgres://, or be unset for SQLite'),
  ),
  SITE_URL: v.optional(urlWith(['http:', 'https:'], 'must be an address such as https://shop.example.com')),
  SHOP_NAME: v.optional(v.string()),
  CURRENCY: v.optional(v.pipe(
    v.string(),
    v.toUpperCase(),
    v.check(code => Intl.supportedValuesOf('currency').includes(code), 'must be a currency code such as USD or EUR'),
  )),
  LOCALE: v.optional(v.pipe(v.string(), v.check(isLocale, 'must be a language tag such as en-US or de-DE')), 'en-US'),
  LANGUAGES: v.optional(v.pipe(
    v.string(),
    v.transform(text => [...new Set(text.split(/[\s,]+/).filter(Boolean).map(findLanguage))]),
    v.check(codes => !unknownLanguages(codes).length, ({ input }) =>
      `has the unknown language ${unknownLanguages(input).join(', ')}. `
      + `The known ones are ${knownLanguages().join(', ')}`),
  ), ''),
  TRUST_PROXY: v.optional(v.pipe(
    v.string(),
    v.regex(/^\d$/, 'must be the number of proxies in front of the shop'),
  ), '0'),
  SMTP_URL: v.optional(v.pipe(
    urlWith(['smtp:', 'smtps:'], 'must be an address such as smtps://user:password@mail.example.com'),
    v.regex(/^\w+:\/\/[^/?#]/, 'must name its server after smtp:// or smtps://'),
  )),
  MAIL_FROM: v.optional(v.pipe(v.string(), v.rfcEmail('must be an email address alone, such as shop@example.com'))),
  ALLOW_PRIVATE_IMAGE_HOSTS: v.optional(v.picklist(['true', 'false'], 'must be true or false'), 'false'),
  PAGE_CACHE: v.optional(v.picklist(['true', 'false'], 'must be true or false'), 'true'),
  THIRD_PARTY_HOSTS: v.optional(v.pipe(
    v.string(),
    v.transform(text => text.split(/[\s,]+/).filter(Boolean).map(host => host.replace(/\/$/, '').toLowerCase())),
    v.maxLength(MAX_HOSTS, `must name at most ${MAX_HOSTS} hosts`),
    v.everyItem(host => HOST.test(host), 'must be addresses without a path, such as https://stats.example.com'),
  ), ''),
  DEMO: v.optional(v.picklist(['true', 'false'], 'must be true or false'), 'false'),
})

export interface Settings {
  /** How many processes serve requests: see server/cluster. */
  workers: number
  dataDir: string
  databaseUrl: string | undefined
  /** An origin, without a slash at the end. */
  siteUrl: string
  shopName: string
  /** Unset means the currency that the database has, or USD for a new one. */
  currency: string | undefined
  locale: string
  /** Empty if unset. `settings/languages` can replace it, so ask `readLanguages`. */
  languages: string[]
  trustedProxies: number
  /** Unset means that mail is written to files. */
  smtpUrl: string | undefined
  mailFrom: string
  allowPrivateImageHosts: boolean
  pageCache: boolean
  /** The other sites that pages may load from and connect to. */
  thirdPartyHosts: string[]
  demo: boolean
  /** All environment variables, from which each payment provider reads its own with `parseEnvironment`. */
  env: NodeJS.ProcessEnv
}

function defaultSender(siteUrl: string | undefined): string {
  const host = siteUrl && new URL(siteUrl).hostname.replace(/^www\.|[[\]]/g, '')
  return `no-reply@${host && !isIP(host) ? host : 'localhost'}`
}

/** Checks environment variables against a schema. Throws a SetupError that names each wrong one. */
export function parseEnvironment<Output>(schema: v.GenericSchema<unknown, Output>, env: NodeJS.ProcessEnv): Output {
  // Hosts and .env files often write "unset" as an empty value.
  const result = v.safeParse(schema, Object.fromEntries(Object.entries(env).filter(([, value]) => value)))
  if (!result.success) {
    throw new SetupError(result.issues.map(issue => `${v.getDotPath(issue)} ${issue.message}.`).join('\n'))
  }
  return result.output
}

/**
 * Checks the settings. The `bodega` command needs most of them too, and it runs without Nitro, so they come from the
 * environment. Those that only the web server uses are also in Nuxt's `runtimeConfig`.
 */
export function readSettings(
  env: NodeJS.ProcessEnv,
  { pageCache = true, thirdPartyHosts = '' }: { pageCache?: boolean, thirdPartyHosts?: string } = {},
): Settings {
  const given = parseEnvironment(Environment, {
    ...env,
    PAGE_CACHE: env.PAGE_CACHE || String(pageCache),
    THIRD_PARTY_HOSTS: env.THIRD_PARTY_HOSTS || thirdPartyHosts,
  })
  return {
    workers: Number(given.WORKERS),
    dataDir: resolve(given.DATA_DIR),
    databaseUrl: given.DATABASE_URL,
    siteUrl: new URL(given.SITE_URL ?? `http://localhost:${given.PORT}`).origin,
    shopName: given.SHOP_NAME ?? 'Bodega',
    currency: given.CURRENCY,
    locale: given.LOCALE,
    languages: given.LANGUAGES,
    trustedProxies: Number(given.TRUST_PROXY),
    smtpUrl: given.SMTP_URL,
    mailFrom: given.MAIL_FROM ?? defaultSender(given.SITE_URL),
    allowPrivateImageHosts: given.ALLOW_PRIVATE_IMAGE_HOSTS === 'true',
    pageCache: given.PAGE_CACHE === 'true',
    thirdPartyHosts: given.THIRD_PARTY_HOSTS,
    demo: given.DEMO === 'true',
    env,
  }
}
