import { prefixOf } from '#shared/languages'
import type { TotalRow } from '#shared/receipt'
import type { Shop } from '#shared/types/shop'
import { currentLanguage } from '../../language'
import { type Html, html } from './html'
import { currentTypography, isolate } from './typography'

// Mail programs support little more than tables and inline styles, so these repeat the light theme of tokens.css.
const PAPER = '#f7f2ea'
const SURFACE = '#fffdf9'
const INK = '#26201a'
const MUTED = '#675d52'
const LINE = '#e0d6c6'
const ACCENT = '#a2432a'

const TABLE = html`role="presentation" cellpadding="0" cellspacing="0"`
const TOTAL_STYLES = { total: 'font-size:18px;font-weight:600', muted: `color:${MUTED}` }

/** One part of a mail as both text and HTML, so that the two always say the same. */
export interface Block {
  text: string
  html: Html
}

export interface MailContent {
  to: string
  subject: string
  heading: string
  blocks: Block[]
}

/** How the shop's mails look. */
export interface Letterhead extends Pick<Shop, 'name' | 'siteUrl'> {
  logo: { url: string, width: number, height: number } | null
  /** Null for the default. `text` is `band`, dark enough to read. */
  colours: { band: string, text: string } | null
}

export interface ReceiptItem {
  label: string
  detail: string
  amount: string
}

export function paragraph(text: string): Block {
  return { text, html: html`<p style="margin:16px 0 0">${text}</p>` }
}

export function button(label: string, url: string): Block {
  return {
    text: `${label}:\n${url}`,
    html: html`<table ${TABLE} style="margin:24px 0"><tr><td style="border-radius:24px;background:${INK}">
      <a href="${url}" style="display:block;padding:12px 24px;color:${SURFACE};font-weight:600;text-decoration:none"
      >${label}</a>
    </td></tr></table>`,
  }
}

export function link(label: string, url: string): Block {
  return {
    text: `${label}:\n${url}`,
    html: html`<p style="margin:16px 0 0"><a href="${url}" style="color:${INK}">${label}</a></p>`,
  }
}

function subheading(title: string): Html {
  const { fonts } = currentTypography()
  return html`<h2 style="margin:28px 0 6px;font:400 20px/1.3 ${fonts.display}">${title}</h2>`
}

export function section(title: string, lines: string[]): Block {
  return {
    text: [title, ...lines].join('\n'),
    html: html`${subheading(title)}<p style="margin:0">${lines.map(line => html`${isolate(line)}<br>`)}</p>`,
  }
}

export function receipt(title: string, items: ReceiptItem[], totals: TotalRow[]): Block {
  const { start, end } = currentTypography()
  const ruled = `padding:12px 0;border-bottom:1px solid ${LINE}`
  const itemRows = items.map(({ label, detail, amount }) => html`<tr>
    <td style="${ruled}">${isolate(label)}<br><span style="color:${MUTED};font-size:14px">${isolate(detail)}</span></td>
    <td align="${end}" valign="top" style="${ruled};padding-${start}:16px;white-space:nowrap">${amount}</td>
  </tr>`)
  const sumRows = totals.map(({ label, amount, look }) => html`<tr style="${look ? TOTAL_STYLES[look] : ''}">
    <td style="padding-top:8px">${label}</td>
    <td align="${end}" style="padding-top:8px;white-space:nowrap">${amount}</td>
  </tr>`)
  return {
    text: [
      title,
      ...items.map(({ label, detail, amount }) => `${label} (${detail}): ${amount}`),
      '',
      ...totals.map(({ label, amount }) => `${label}: ${amount}`),
    ].join('\n'),
    html: html`${subheading(title)}<table ${TABLE} width="100%">${itemRows}${sumRows}</table>`,
  }
}

/** Many mail programs hide pictures at first, and then show the name in its place. */
function nameOrLogo({ name, logo }: Letterhead): Html {
  if (!logo) return isolate(name)
  const [width, height] = [String(logo.width), String(logo.height)]
  return html`<img src="${logo.url}" alt="${name}" width="${width}" height="${height}" style="border:0">`
}

export function layOut({ subject, heading, blocks }: MailContent, shop: Letterhead): { text: string, html: string } {
  const { band, text: accent } = shop.colours ?? { band: ACCENT, text: ACCENT }
  const card = `padding:32px 28px;border:1px solid ${LINE};border-top:6px solid ${band};border-radius:14px`
  const { lang, dir, start, fonts: { display, body } } = currentTypography()
  const home = shop.siteUrl + prefixOf(currentLanguage())
  // The table repeats `lang` and `dir`, since mail programs drop the attributes of <html> and <body>.
  const page = html`<!doctype html>
<html lang="${lang}" dir="${dir}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width,initial-scale=1">
  <title>${subject}</title>
</head>
<body style="margin:0;background:${PAPER}">
  <table ${TABLE} width="100%" style="background:${PAPER}"><tr><td align="center" style="padding:32px 12px">
    <table ${TABLE} width="100%" lang="${lang}" dir="${dir}"
      style="max-width:560px;color:${INK};font:16px/1.5 ${body};word-break:break-word">
      <tr><td align="center" style="padding-bottom:24px;font:600 28px/1.2 ${display}">${nameOrLogo(shop)}</td></tr>
      <tr><td style="${card};background:${SURFACE};text-align:${start}">
        <h1 style="margin:0;font:400 30px/1.2 ${display}">${heading}</h1>
        ${blocks.map(block => block.html)}
      </td></tr>
      <tr><td align="center" style="padding-top:24px;font-size:14px">
        <a href="${home}" style="color:${accent}">${new URL(shop.siteUrl).host}</a>
      </td></tr>
    </table>
  </td></tr></table>
</body>
</html>`
  const text = [heading, ...blocks.map(block => block.text), `${shop.name}\n${home}\n`].join('\n\n')
  return { text, html: page.markup }
}
