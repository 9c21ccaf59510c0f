import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js'

/** A zip archive of these texts, by name. */
export async function zipOf(parts, options = {}) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options })
  for (const [name, text] of Object.entries(parts)) await zip.add(name, new TextReader(text))
  return Buffer.from(await zip.close())
}

const escape = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
const link = (id, kind, target) => `<Relationship Id="${id}" Target="${target}" `
  + `Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}"/>`

/**
 * The parts of an .xlsx file. A sheet is `{ rows, hidden }`, or its rows alone. Rows are XML or lists of cells.
 * A cell is a text, a number, a boolean, `{ value, format }`, or `{ type, xml }` for what is inside it.
 */
export function workbookParts(sheets, { strings = [], date1904 = false } = {}) {
  const shared = new Map(strings.map((xml, index) => [xml, index]))
  const formats = ['General']
  function cellXml(cell, address) {
    if (cell === '' || cell === undefined) return ''
    if (cell.xml !== undefined) return `<c r="${address}" t="${cell.type ?? 'n'}">${cell.xml}</c>`
    if (cell.format) return `<c r="${address}" s="${formats.push(cell.format) - 1}"><v>${cell.value}</v></c>`
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`
    if (typeof cell === 'boolean') return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`
    const xml = `<t>${escape(cell)}</t>`
    if (!shared.has(xml)) shared.set(xml, shared.size)
    return `<c r="${address}" t="s"><v>${shared.get(xml)}</v></c>`
  }
  function rowXml(cells, index) {
    if (typeof cells === 'string') return cells
    const xml = cells.map((cell, n) => cellXml(cell, String.fromCharCode(65 + n) + (index + 1)))
    return `<row r="${index + 1}">${xml.join('')}</row>`
  }

  const all = Object.entries(sheets).map(([name, sheet]) => ({ name, ...sheet.rows ? sheet : { rows: sheet } }))
  const sheetParts = all.map(({ rows }, n) => [`xl/worksheets/sheet${n}.xml`,
    `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`])
  const entries = all.map(({ name, hidden }, n) =>
    `<sheet name="${name}" state="${hidden ? 'hidden' : 'visible'}" r:id="s${n}"/>`)
  // A number names one of the formats that are built in.
  const idOf = (format, n) => typeof format === 'number' ? format : 164 + n
  const codes = formats.map((format, n) => `<numFmt numFmtId="${164 + n}" formatCode="${escape(String(format))}"/>`)
  return {
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${entries.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('t', 'sharedStrings', '/xl/sharedStrings.xml')}`
      + `${link('f', 'styles', 'styles.xml')}`
      + `${all.map((_, n) => link(`s${n}`, 'worksheet', `worksheets/sheet${n}.xml`)).join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${[...shared.keys()].map(xml => `<si>${xml}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>`
      + `<cellXfs>${formats.map((format, n) => `<xf numFmtId="${idOf(format, n)}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheetParts),
  }
}

export function workbookOf(sheets, options?) {
  return zipOf(workbookParts(sheets, options))
}
