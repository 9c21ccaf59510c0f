import { build, install } from './setup.mjs'
import { ROOT } from './steps.mjs'

process.chdir(ROOT)
await install()
await build()

// Run the shop in this process, so that a signal to this process stops it.
process.argv.splice(2, 0, 'demo')
await import('../bin/bodega.mjs')
