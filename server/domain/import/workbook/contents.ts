import { posix } from 'node:path'
import { MAX_SHEETS, MAX_WORKBOOK_PARTS, tooMany } from '../file-limits'
import type { Archive } from './archive'
import { refusalOfArchive } from './refusals'
import { localName, readXml } from './xml'

export interface Sheet {
  name: string
  part: string
  hidden: boolean
}

/** Which parts of the archive hold what. */
export interface Contents {
  sheets: Sheet[]
  stringsPart: string | undefined
  stylesPart: string | undefined
  /** Excel for the Mac used to count days from 1904, and not from 1900. */
  countsFrom1904: boolean
}

interface Link {
  id: string | undefined
  kind: string
  part: string
}

/** The parts that a part refers to. The empty name stands for the archive itself. */
async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = posix.dirname(part)
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`)
  const names = new Set(archive.names)
  const links: Link[] = []
  if (!names.has(list)) return links
  await readXml(archive, list, {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return
      const link = { id, kind: posix.basename(type), part: posix.resolve('/', folder, target).slice(1).toLowerCase() }
      if (links.push(link) > MAX_WORKBOOK_PARTS) throw tooMany('parts')
    },
  })
  // Some programs link to a list of strings or styles that they did not write.
  return links.filter(link => link.kind === 'worksheet' || names.has(link.part))
}

export async function readContents(archive: Archive): Promise<Contents> {
  const partOf = (links: Link[], kind: string): string | undefined => links.find(link => link.kind === kind)?.part
  const main = partOf(await linksOf(archive, ''), 'officeDocument')
  if (!main?.endsWith('.xml')) throw refusalOfArchive(archive.names)
  const links = await linksOf(archive, main)
  const sheets: Sheet[] = []
  let [count, countsFrom1904] = [0, false]
  await readXml(archive, main, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes
      if (element === 'workbookPr') countsFrom1904 ||= date1904 === '1' || date1904 === 'true'
      if (element !== 'sheet') return
      if (++count > MAX_SHEETS) throw tooMany('sheets')
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1]
      // A sheet may also be a chart.
      const part = partOf(links.filter(link => link.id === id), 'worksheet')
      if (part && !sheets.some(sheet => sheet.part === part)) sheets.push({ name, part, hidden: state !== 'visible' })
    },
  })
  if (!sheets.length) throw refusalOfArchive(archive.names)
  return { sheets, stringsPart: partOf(links, 'sharedStrings'), stylesPart: partOf(links, 'styles'), countsFrom1904 }
}
