import { setFlagsFromString } from 'node:v8'

// On a machine with much memory, V8 lets the heap grow to four times what is in use before a full garbage collection.
// Collecting sooner gives up some speed for much less memory. docs/performance.md has the figures.
export default defineNitroPlugin(() => setFlagsFromString('--heap-growing-percent=20'))
