import { build, install } from './setup.mjs'
import { show, step, tool } from './steps.mjs'

await install()
await build()
await step('Building the bare page', tool('nuxt', 'build', 'bench/bare'))
await show(tool('tsx', 'bench/run.ts', ...process.argv.slice(2)))
