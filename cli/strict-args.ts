import { type ArgsDef, defineCittyPlugin } from 'citty'

/** Refuses unknown flags and extra arguments. Citty accepts them, so a mistyped `--dry-run` would change the shop. */
export const strictArgs = defineCittyPlugin({
  name: 'strict-args',
  setup({ cmd, args, rawArgs }) {
    const known = Object.entries(cmd.args as ArgsDef | undefined ?? {})
    const flags = known.filter(([, arg]) => arg.type !== 'positional').map(([name]) => `--${name}`)
    const given = rawArgs.includes('--') ? rawArgs.slice(0, rawArgs.indexOf('--')) : rawArgs
    const unknown = given.map(arg => arg.replace(/=.*/s, '')).find(arg => /^-./.test(arg) && !flags.includes(arg))
    if (unknown) {
      const hint = flags.length
        ? `The flags are ${flags.join(', ')}.`
        : 'Settings such as PORT come from the environment.'
      throw new Error(`There is no flag ${unknown}. ${hint}`)
    }
    const spare = args._[known.length - flags.length]
    if (spare !== undefined) throw new Error(`"${spare}" is one argument too many. Add --help to see what is expected.`)
  },
})
