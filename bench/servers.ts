import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as pause } from 'node:timers/promises'
import pg from 'pg'
import { tryPort } from '../cli/serve'
import { type Generated, shopifyCsv } from './catalog'
import { call } from './load'

const { TEST_DATABASE_URL } = process.env
/** The databases to measure on, each with the URL that `withShop` takes. */
export const DATABASES = new Map([
  ['SQLite', undefined],
  ...TEST_DATABASE_URL ? [['PostgreSQL', TEST_DATABASE_URL] as const] : [],
])

export type Environment = Record<string, string>

export interface ShopOptions {
  /** More settings for the server. */
  settings?: Environment
  /** Runs after the import and before the server starts, with the settings that name the database. */
  prepare?: (env: Environment) => Promise<void>
}

export interface Server {
  port: number
  /** From the start of the process to the end of its first page. */
  firstPageMs: number
  residentMb: () => number
}

/** The shop answers as soon as its first worker does. A connection made then would never reach the others. */
async function workersStarted(child: ChildProcess, count: number): Promise<void> {
  if (!child.stdout) return
  let listening = 0
  for await (const line of createInterface(child.stdout)) {
    if (line.startsWith('Listening on') && ++listening === count) break
  }
  child.stdout.resume()
}

async function serve<Result>(
  entry: string,
  env: Environment,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const workers = Number(env.WORKERS ?? 1)
  const port = Number(await tryPort(0, '127.0.0.1'))
  const start = performance.now()
  const child = spawn(process.execPath, [entry], {
    env: { NODE_ENV: 'production', HOST: '127.0.0.1', PORT: String(port), ...env },
    stdio: ['ignore', env.WORKERS ? 'pipe' : 'ignore', 'inherit'],
  })
  const exited = once(child, 'exit')
  try {
    await workersStarted(child, workers)
    while (!await call(port, { path: '/' }).catch(() => false)) {
      if (performance.now() - start > 60_000) throw new Error(`${entry} did not start.`)
      await pause(10)
    }
    const residentMb = (): number => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024
    return await work({ port, firstPageMs: performance.now() - start, residentMb })
  }
  finally {
    // Not SIGKILL, after which workers could still have the database open.
    child.kill('SIGTERM')
    await exited
  }
}

export function withBarePage<Result>(work: (server: Server) => Promise<Result>): Promise<Result> {
  return serve('bench/bare/.output/server/index.mjs', {}, work)
}

async function onPostgres(url: string, statement: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(statement).finally(() => client.end())
}

/** The production build, on a new database that holds these products. */
export async function withShop<Result>(
  products: Generated[],
  postgresUrl: string | undefined,
  work: (server: Server) => Promise<Result>,
  { settings, prepare }: ShopOptions = {},
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'bodega-bench-'))
  const name = `bodega_bench_${process.pid}`
  const databaseUrl = postgresUrl && Object.assign(new URL(postgresUrl), { pathname: `/${name}` }).href
  const { LANGUAGES = '' } = process.env
  const env = { DATA_DIR: folder, DATABASE_URL: databaseUrl ?? '', TRUST_PROXY: '1', LANGUAGES }
  if (postgresUrl) await onPostgres(postgresUrl, `create database ${name}`)
  try {
    // In parts, since 100,000 products are near the limit of one file.
    for (let from = 0; from < products.length; from += 25_000) {
      writeFileSync(join(folder, 'products.csv'), shopifyCsv(products.slice(from, from + 25_000)))
      execFileSync(process.execPath, ['bin/bodega.mjs', 'import', join(folder, 'products.csv')], { env })
    }
    await prepare?.(env)
    // Autovacuum would do this within a minute.
    if (databaseUrl) await onPostgres(databaseUrl, 'vacuum analyze')
    return await serve('.output/server/index.mjs', { ...env, ...settings }, work)
  }
  finally {
    if (postgresUrl) await onPostgres(postgresUrl, `drop database ${name} with (force)`)
    rmSync(folder, { recursive: true })
  }
}
