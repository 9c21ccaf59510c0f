import { setFlagsFromString } from 'node:v8'

// On a machine with much memory, V8 lets the heap grow to four times what is in use before a full garbage collection.
// Collecting sooner costs some speed, and keeps the shop small enough for the cheapest hosts.
export default defineNitroPlugin(() => setFlagsFromString('--heap-growing-percent=20'))
