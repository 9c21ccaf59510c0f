import { defineCommand } from 'citty'
import * as v from 'valibot'
import { AccountEmail } from '#shared/schemas/fields'
import { appointAdministrator } from '../../server/domain/accounts/administrators'
import { withShop } from '../shop'
import { strictArgs } from '../strict-args'

export const adminCommand = defineCommand({
  meta: { name: 'admin', description: 'Create an administrator, or give one a new password' },
  plugins: [strictArgs],
  args: { email: { type: 'positional', required: false, description: 'The address to sign in with' } },
  async run({ args }) {
    const email = v.safeParse(AccountEmail, args.email)
    if (!email.success) throw new Error('Name an email address, as in: bodega admin you@example.com')
    const password = await withShop(db => appointAdministrator(db, email.output))
    console.log(`${email.output} can sign in at /admin.\nPassword: ${password}\n`
      + 'It is shown only now. Change it in your account\'s settings.')
  },
})
