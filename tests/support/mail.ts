import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'

export const SMTP_PASSWORD = 'p@ss word'

/**
 * A real SMTP server on loopback. Set `refuse.sender`, `.recipient` or `.message` to have it refuse: to a code, or to a
 * whole reply, in which TO stands for the address in question.
 */
export async function startSmtp(port = 0) {
  const inbox = []
  const refuse = {}
  function answer(refusal, address) {
    const words = String(refusal).slice(4) || 'No: TO'
    return refusal && Object.assign(new Error(words.replace(/\bTO\b/, address)), { responseCode: parseInt(refusal) })
  }
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      done(answer(password !== SMTP_PASSWORD && 535, password), { user: username }),
    onMailFrom: ({ address }, _, done) => done(answer(refuse.sender, address)),
    onRcptTo: ({ address }, _, done) => done(answer(refuse.recipient, address)),
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(await buffer(stream))
      if (!refuse.message) inbox.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) })
      done(answer(refuse.message, mail.to[0].address))
    },
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: smtpUrl(server.server.address().port), inbox, refuse, stop: () => new Promise(closed => server.close(closed)),
  }
}

export function smtpUrl(port) {
  return `smtp://shop:${encodeURIComponent(SMTP_PASSWORD)}@127.0.0.1:${port}`
}

/** What a shop without SMTP_URL has written to one address, oldest first. */
export async function mailFiles(dataDir, address) {
  const folder = join(dataDir, 'mail')
  const names = existsSync(folder) ? readdirSync(folder).filter(name => name.endsWith('.eml')).sort() : []
  const mails = await Promise.all(names.map(name => PostalMime.parse(readFileSync(join(folder, name)))))
  return mails.filter(mail => mail.to[0].address === address)
}

export function firstLink(mail) {
  return /https?:\/\/\S+/.exec(mail.text)[0]
}
