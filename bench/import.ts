import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Loaded before the command, since a process can only ask for its own peak. */
const PRINT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))'

/** One `bodega import` into an empty SQLite shop, with its start-up. */
export function measureImport(file: string): { seconds: number, peakMb: number } {
  const folder = mkdtempSync(join(tmpdir(), 'bodega-bench-'))
  try {
    const path = join(folder, 'products.csv')
    writeFileSync(path, file)
    const start = performance.now()
    const args = ['--import', PRINT_PEAK, 'bin/bodega.mjs', 'import', path]
    const { status, stderr } = spawnSync(process.execPath, args, { env: { DATA_DIR: folder }, encoding: 'utf8' })
    if (status !== 0) throw new Error(`The import failed: ${stderr}`)
    return { seconds: (performance.now() - start) / 1000, peakMb: Number(stderr.trim().split('\n').at(-1)) / 1024 }
  }
  finally {
    rmSync(folder, { recursive: true })
  }
}
