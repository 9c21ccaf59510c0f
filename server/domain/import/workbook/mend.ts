const ERROR_TYPE = /(<(?:\w{1,9}:)?c\s[^<>]*?\bt=")e"/g
/** A script writes a formula without its result. */
const NO_RESULT = /<c (r="\w+")(?: s="\d+")?(?: t="n")?><f>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g
const LONG_REFERENCE = /&#(\d{5,7}|x[\da-f]{5,6});/gi

function asBytes(reference: string, digits: string): string {
  const code = Number(`0${digits}`)
  return code > 0xffff && code <= 0x10ffff ? Buffer.from(String.fromCodePoint(code)).toString('latin1') : reference
}

/** Rewrites what read-excel-file would misread. `xml` is a part's bytes, as Latin-1. */
export function mendForLibrary(xml: string): string {
  // It reads a failed formula as blank, which would clear a price or a count.
  return (xml.includes('t="e"') ? xml.replace(ERROR_TYPE, '$1str"') : xml)
    .replace(NO_RESULT, '<c $1 t="str"><v>#N/A</v></c>')
    // It garbles an emoji that is written by its number.
    .replace(LONG_REFERENCE, asBytes)
    // It does not know LibreOffice's spelling, and dates would be four years early.
    .replace(' date1904="true"', ' date1904="1"')
}
