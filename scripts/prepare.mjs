import { realpathSync } from 'node:fs'
import { build } from './setup.mjs'

// npm runs this before it packs, when another project installs this one from git, and after an install in the checkout.
// Only the first two need a build.
const { npm_command: command = '', INIT_CWD: calledFrom = '.' } = process.env
const isOwnInstall = ['ci', 'install', 'update'].includes(command) && realpathSync(calledFrom) === realpathSync('.')

if (!isOwnInstall) await build()
