import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createStorage } from '../support/database'
import { photo } from '../support/pictures'
import { freePort } from '../support/process'

const CATALOG = 'Handle,Title,Option1 Name,Option1 Value,Variant Price\nmug,Mug,Size,S,12.50\nmug,,,L,0\n'

let storage
let running

beforeEach(async () => {
  storage = await createStorage()
  running = []
  write('products.csv', CATALOG)
})

afterEach(async () => {
  for (const { child } of running) child.kill('SIGKILL')
  await Promise.all(running.map(({ ended }) => ended))
  await storage.remove()
})

function write(name, text) {
  writeFileSync(join(storage.dataDir, name), text)
}

function launch(args, env = {}, script = resolve('bin/bodega.mjs')) {
  const child = spawn(process.execPath, [script, ...args], { cwd: storage.dataDir, env: { ...storage.env, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', text => output[stream] += text)
  }
  const launched = { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) }
  running.push(launched)
  return launched
}

const bodega = (args, env?, script?) => launch(args, env, script).ended
const eventually = check => vi.waitFor(check, { timeout: 60_000 })

describe('bodega import', () => {
  it('prints its report as JSON, and nothing else', async () => {
    const { status, stdout } = await bodega(['import', 'products.csv', '--json'])
    expect(status).toBe(0)
    expect(JSON.parse(stdout)).toEqual({
      products: 1, variants: 2, created: 1, updated: 0,
      warnings: [{ message: expect.any(String), rows: [3] }], errors: [],
    })
  })

  it('lists the counts that a file would change, and leaves them with --keep-stock', async () => {
    write('counted.csv', 'Title,Size,Price,Stock\nTray,S,10,2\n')
    await bodega(['import', 'counted.csv'])
    write('counted.csv', 'Title,Size,Price,Stock\nTray,S,12,9\n')
    const listed = /1 stock count would change:\n {2}• Tray, S: 2 → 9\nAdd --keep-stock/
    expect((await bodega(['import', 'counted.csv', '--dry-run'])).stdout).toMatch(listed)
    expect((await bodega(['import', 'counted.csv', '--keep-stock'])).stdout).toMatch(/1 updated.*keeps its own/s)
    expect((await bodega(['import', 'counted.csv'])).stdout).toContain('1 stock count changed:\n  • Tray, S: 2 → 9')
  })

  it('tells a person what it took, and what to look at', async () => {
    const { stdout } = await bodega(['import', 'products.csv'])
    expect(stdout).toMatch(/^Imported 1 product with 2 variants: 1 new.*price is zero.*Row 3/s)
  })

  it('fails on a bad row, and names flags that get past it', async () => {
    write('unclear.csv', 'Handle;Title;Price\na;A;1,800\nb;B;5\n')
    const refused = await bodega(['import', 'unclear.csv'])
    expect(refused).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Row 2, Price.*--decimal.*--skip-bad-rows/s),
    })
    expect((await bodega(['import', 'unclear.csv', '--skip-bad-rows'])).stdout).toContain('Imported 1 product')
    expect((await bodega(['import', 'unclear.csv', '--decimal', 'point'])).stdout).toContain('Imported 2 products')
  })

  it('writes nothing on a dry run, and takes every --map', async () => {
    write('foreign.csv', 'Bezeichnung;Betrag;Lager\nKrug;12,50;3\n')
    const args = ['import', 'foreign.csv', '--map', 'Bezeichnung=title,Betrag=price', '--map=Lager=stock']
    expect((await bodega([...args, '--dry-run'])).stdout).toMatch(/^Nothing was written.*1 new/)
    expect((await bodega(args)).stdout).toContain('1 new')
    expect((await bodega(['export'])).stdout).toMatch(/\nkrug,Krug,.*,shopify,3,.*,12\.50,/)
  })

  it('takes pictures from beside the file, and a missing one fails nothing', async () => {
    write('jug.jpg', await photo().toBuffer())
    write('pictured.csv', 'Title,Price,Image\nJug,5,jug.jpg\nCup,4,absent.jpg\n')
    const { status, stdout } = await bodega(['import', 'pictured.csv', '--json'])
    expect(status).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject({
      created: 2,
      images: { stored: 1, failures: [{ source: 'absent.jpg' }] },
    })
  })

  it('changes nothing with the shop’s own export', async () => {
    await bodega(['import', 'products.csv'])
    await bodega(['export', 'products', '--out', 'exported.csv'])
    expect((await bodega(['import', 'exported.csv'])).stdout).toContain('0 new, 0 updated, 1 unchanged')
  })
})

it.each([
  {}, { NODE_ENV: 'production' }, { NODE_ENV: 'development' },
])('imports and serves from a copy of .output, with %j', async (env) => {
  const copy = join(storage.dataDir, 'copy')
  cpSync('.output', copy, { recursive: true, verbatimSymlinks: true })
  expect((await bodega(['import', 'products.csv'], env, join(copy, 'server/bodega.mjs'))).stdout)
    .toContain('Imported 1 product')

  const port = await freePort()
  const { output } = launch([], { ...env, HOST: '127.0.0.1', PORT: port }, join(copy, 'server/index.mjs'))
  await eventually(() => expect(output.stdout).toContain('Listening'))
  const page = await (await fetch(`http://127.0.0.1:${port}/products/mug`)).text()
  expect(page).toContain('$12.50')
  expect((await fetch(`http://127.0.0.1:${port}${/\/_nuxt\/[^"]+\.css/.exec(page)[0]}`)).status).toBe(200)
  expect(output.stderr).toBe('')
})

it('saves no backup of a folder that holds no shop', async () => {
  const { status, stderr } = await bodega(['backup'], { DATABASE_URL: '' })
  expect([status, stderr]).toEqual([1, expect.stringContaining('There is no shop in DATA_DIR')])
})

it.each([
  ['a missing file', ['import', 'absent.csv'], {}, 'no file absent.csv'],
  ['a folder', ['import', '.'], {}, 'is a folder'],
  ['no file', ['import'], {}, 'Name the file'],
  ['a second file', ['import', 'products.csv', 'more.csv'], {}, '"more.csv" is one argument too many'],
  ['an unknown flag', ['import', 'products.csv', '--jsno'], {}, 'no flag --jsno'],
  ['an unknown decimal mark', ['import', 'products.csv', '--decimal', 'x'], {}, 'point or comma'],
  ['an unknown encoding', ['import', 'products.csv', '--encoding', 'x'], {}, 'no known encoding'],
  ['half a mapping', ['import', 'products.csv', '--map', 'Preis'], {}, '--map takes pairs'],
  ['an unknown export', ['export', 'all.csv'], {}, '--out all.csv'],
  ['an unknown command', ['improt'], {}, 'no command "improt"'],
  ['a bad setting', ['start'], { CURRENCY: 'dollars' }, 'CURRENCY must be'],
  [
    'a file as DATA_DIR',
    ['start'],
    { DATA_DIR: 'products.csv', DATABASE_URL: '' },
    'Cannot open the database in DATA_DIR',
  ],
])('answers %s with one clear line', async (_slip, args, env, words) => {
  const { status, stderr } = await bodega(args, env)
  expect(status).toBe(1)
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(words)])
})

it('lists its commands, and each command\'s flags', async () => {
  expect((await bodega(['--help'])).stdout).toContain('demo|start|import')
  expect((await bodega(['import', '--help'])).stdout).toContain('--skip-bad-rows')
})

it.each(['18.20.4', '20.18.3', '21.7.3'])('says in one line that Node %s is too old', async (version) => {
  const pretend = `Object.defineProperty(process.versions,'node',{value:'${version}'})`
  for (const script of ['bin/bodega.mjs', 'scripts/demo.mjs']) {
    expect(await bodega([], { NODE_OPTIONS: `--import=data:text/javascript,${pretend}` }, resolve(script)))
      .toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(`^Bodega needs Node .* is ${version}.\n$`) })
  }
})

describe('bodega start', () => {
  it('serves products that are imported while it runs', async () => {
    const port = String(await freePort())
    launch(['start'], { HOST: '127.0.0.1', PORT: port })
    await eventually(async () => expect((await fetch(`http://127.0.0.1:${port}/api/health`)).status).toBe(200))
    await bodega(['import', 'products.csv'])
    const product = await (await fetch(`http://127.0.0.1:${port}/api/products/mug`)).json()
    expect(product).toMatchObject({ title: 'Mug', variants: [{ price: 1250 }, { price: 0 }] })
  })

  it('says so when its port is taken', async () => {
    const holder = createServer().listen(0, '127.0.0.1')
    await once(holder, 'listening')
    const env = { HOST: '127.0.0.1', PORT: String(holder.address().port) }
    const result = await bodega(['start'], env).finally(() => holder.close())
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Port \d+ is in use.*\n$/) })
  })
})

describe('bodega demo', () => {
  function openDemo() {
    const { output } = launch(['demo'])
    return eventually(() => {
      expect(output.stdout).toMatch(/open at \S+\n/)
      return /open at (\S+)/.exec(output.stdout)[1]
    })
  }

  it('prints an address at which the samples are for sale, and a second demo finds another port', async () => {
    const addresses = [await openDemo(), await openDemo()]
    expect(addresses[0]).not.toBe(addresses[1])
    for (const address of addresses) {
      expect(address).toMatch(/^http:\/\/localhost:\d+$/)
      expect((await (await fetch(`${address}/api/products`)).json()).total).toBeGreaterThanOrEqual(48)
    }
  })
})
