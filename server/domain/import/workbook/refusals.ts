import { t } from '../../../language'
import { MAX_CELL_LENGTH } from '../file-limits'
import { formatCount, UnreadableFile } from '../report'

export function damagedWorkbook(): UnreadableFile {
  return new UnreadableFile(t('The workbook is damaged or was cut short. Download it or save it again.'))
}

export function lockedWorkbook(): UnreadableFile {
  return new UnreadableFile(t('The file has a password. Save it without one.'))
}

export function textTooLong(): UnreadableFile {
  return new UnreadableFile(t('A cell can have up to {max} characters.', { max: formatCount(MAX_CELL_LENGTH) }))
}

function otherKind(ending: string): UnreadableFile {
  return new UnreadableFile(t('A workbook of the kind {ending} cannot be read. Save it as .xlsx or as "CSV UTF-8".',
    { ending }))
}

/** Excel uses its older container both for .xls, and around an .xlsx that has a password. */
export function refusalOfOfficeFile(file: Uint8Array): UnreadableFile {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength)
  return bytes.includes('EncryptedPackage', 0, 'utf16le') ? lockedWorkbook() : otherKind('.xls')
}

/** For a zip archive that is no .xlsx, by the names of its files in lower case. */
export function refusalOfArchive(names: string[]): UnreadableFile {
  if (names.includes('content.xml')) return otherKind('.ods')
  if (names.includes('xl/workbook.bin')) return otherKind('.xlsb')
  if (names.some(name => /\.iwa$|(?:^|\/)index\.zip$/.test(name))) return otherKind('.numbers')
  return new UnreadableFile(t('This is a zip archive, and no workbook. Unpack it, and choose the product file in it.'))
}
