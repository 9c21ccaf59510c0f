// For .ci/run: node scripts/suite.mjs LABEL COMMAND…
import { suite } from './steps.mjs'

const [label = '', ...command] = process.argv.slice(2)
await suite(label, command)
