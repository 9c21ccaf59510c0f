import { build, install } from './setup.mjs'

install()
build()

// Run the shop in this process, so that a signal to this process stops it.
process.argv.splice(2, 0, 'demo')
await import('../bin/bodega.mjs')
