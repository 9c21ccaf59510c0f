import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { catalogOf, columnOf, importText, productsOf, rowsOf, shopWith, warning } from './files'

const HEADER = 'ID,Type,SKU,Name,Published,In stock?,Stock,Regular price,Sale price,Parent,'
  + 'Attribute 1 name,Attribute 1 value(s)\n'
const APRON = '12,variable,AP,Apron,1,1,,,,,Size,"Small, Extra Large"\n'
const SMALL = '13,variation,AP-S,Apron - Small,1,1,4,20,,id:12,Size,Small\n'
const LARGE = '14,variation,AP-L,Apron - Extra Large,1,1,2,24,21.50,AP,Size,Extra Large\n'
const WHISK = '15,simple,WH,Crème whisk,1,1,,8,,,,\n'
const FILE = HEADER + APRON + SMALL + LARGE + WHISK

it.each([
  ['after their parent', FILE],
  ['before their parent', HEADER + SMALL + LARGE + APRON + WHISK],
  ['that give a value as its slug', FILE.replace('Size,Extra Large', 'Size,extra-large')],
  ['whose ones are written as 1.0', FILE.replaceAll(',1,1,', ',1.0,1.0,')],
  ['in UTF-16 under a title', iconv.encode(`Products\n\n${FILE}`, 'utf-16')],
])('reads variations %s, named by id or by SKU', async (_form, file) => {
  const { db, report } = await shopWith(file)
  expect(report).toEqual({ products: 2, variants: 3, created: 2, updated: 0, warnings: [], errors: [] })
  expect(await productsOf(db)).toMatchObject({
    'apron': {
      option_names: '["Size"]',
      variants: [
        { option_values: '["Small"]', sku: 'AP-S', price: 2000, compare_at_price: null, stock: 4 },
        { option_values: '["Extra Large"]', sku: 'AP-L', price: 2150, compare_at_price: 2400, stock: 2 },
      ],
    },
    'creme-whisk': { title: 'Crème whisk', variants: [{ option_values: '[]', price: 800, stock: null }] },
  })
})

it.each(['"S, M, L"', 'S | M | L'])('gives "any" a variant for each of %s, and divides its stock', async (values) => {
  const { db, report } = await shopWith(`${HEADER}1,variable,T,Tee,1,1,,,,,Size,${values}
2,variation,,Tee,1,1,7,10,,T,Size,\n3,variation,,Tee - L,1,1,1,12,,T,Size,L\n`)
  expect(await rowsOf(db, 'variants')).toMatchObject([
    { option_values: '["S"]', stock: 4 }, { option_values: '["M"]', stock: 3 },
    { option_values: '["L"]', stock: 1, price: 1200 },
  ])
  expect(report.warnings).toEqual([warning('divided', [3])])
})

it('divides a parent\'s stock among the variations that are for sale', async () => {
  const { db } = await shopWith(`${HEADER}1,variable,T,Tee,1,1,9,,,,Size,"S, M, L"
2,variation,,Tee,1,1,parent,10,,T,Size,S\n3,variation,,Tee,0,1,parent,10,,T,Size,M\n\
4,variation,,Tee,1,1,,10,,T,Size,L\n`)
  expect(await rowsOf(db, 'variants')).toMatchObject([{ stock: 5 }, { stock: 0, price: null }, { stock: 4 }])
})

it('understands escapes and paths of categories', async () => {
  const { db } = await shopWith(String.raw`Type,Name,Regular price,Categories,Tags,Description
simple,Pan,5,"Kitchen > Pots\, pans &amp; lids, Gifts","hot\, heavy, iron",One\nTwo\n\nC:\\new
`)
  const [kitchen, pots, gifts] = await rowsOf(db, 'categories')
  expect([kitchen, pots, gifts]).toMatchObject([
    { name: 'Kitchen' }, { name: 'Pots, pans & lids', parent_id: kitchen.id }, { name: 'Gifts', parent_id: null },
  ])
  expect((await productsOf(db)).pan).toMatchObject({
    tags: '["hot, heavy","iron"]',
    description_html: String.raw`<p>One<br />Two</p><p>C:\new</p>`,
  })
})

it('keeps the paragraphs around a list, and drops a script', async () => {
  const { db } = await shopWith(String.raw`Type,Name,Regular price,Description
simple,Pan,5,One\n\nTwo\n<ul><li>Iron</li></ul>\nThree<script>steal()</script>
`)
  expect(await columnOf(db, 'products', 'description_html'))
    .toEqual(['<p>One</p><p>Two</p><ul><li>Iron</li></ul><p>Three</p>'])
})

it('hides drafts, and reads each way of being in or out of stock', async () => {
  const { db } = await shopWith(`Type,Name,Published,In stock?,Stock,Backorders allowed?,Regular price,Weight (lbs)
simple,Draft,'-1,1,,0,5,1\nsimple,Private,0,1,,0,5,\nsimple,Gone,1,0,,0,5,\nsimple,Owed,1,0,'-2,0,5,
simple,Later,1,backorder,0,notify,5,\nsimple,Worded,publish,outofstock,,,5,\nsimple,Plenty,1,instock,,,5,\n`)
  expect((await rowsOf(db, 'listings')).map(({ title, available }) => [title, available]))
    .toEqual([['Gone', 0], ['Owed', 0], ['Later', 1], ['Worded', 0], ['Plenty', 1]])
  expect((await columnOf(db, 'variants', 'grams'))[0]).toBe(454)
})

it('takes a sale with its dates, unless it is over', async () => {
  const { db, report } = await shopWith(`Type,Name,Regular price,Sale price,Date sale price starts,Date sale price ends
simple,Over,9,5,,2001-01-31 23:59:59\nsimple,Soon,9,5,2999-01-01,\n\
simple,Now,9,5,2001-01-01,2999-01-01\nsimple,Dear,9,12,,\n`)
  expect(await columnOf(db, 'listings', 'price')).toEqual([900, 900, 500, 900])
  expect(await columnOf(db, 'variants', 'sale_price')).toEqual([null, 500, 500, null])
  expect(report.warnings).toEqual([warning('regular price was taken', [2])])
})

it('skips grouped and external products with a warning', async () => {
  const { report } = await shopWith(`${HEADER}1,grouped,G,Set,1,1,,,,,,\n2,external,E,Link,1,1,,3,,,,\n${WHISK}`)
  expect(report).toMatchObject({ products: 1, warnings: [warning('"grouped"', [2]), warning('"external"', [3])] })
})

it('changes nothing for the same file, and keeps ids through a new price and renamed SKUs', async () => {
  const { db } = await shopWith(FILE)
  const before = await catalogOf(db)
  expect(await importText(db, FILE)).toMatchObject({ products: 2, created: 0, updated: 0 })
  expect(await catalogOf(db)).toEqual(before)
  expect(await importText(db, FILE.replaceAll('AP', 'NEW').replace('4,20', '4,19')))
    .toMatchObject({ created: 0, updated: 1 })
  const [small, large, whisk] = before.variants
  expect(await rowsOf(db, 'variants'))
    .toEqual([{ ...small, sku: 'NEW-S', price: 1900, offered_price: 1900 }, { ...large, sku: 'NEW-L' }, whisk])
})

it('follows a renamed product by its SKU', async () => {
  const { db } = await shopWith(FILE)
  await importText(db, FILE.replace('Crème whisk', 'Balloon whisk'))
  expect(await rowsOf(db, 'products'))
    .toMatchObject([{ slug: 'apron' }, { slug: 'creme-whisk', title: 'Balloon whisk' }])
})

it('names a variation whose parent is missing, and writes nothing', async () => {
  const { db, report } = await shopWith(HEADER + WHISK + SMALL)
  expect(report.errors).toEqual([{ row: 3, column: 'Parent', message: expect.stringContaining('"id:12"') }])
  expect(await rowsOf(db, 'products')).toEqual([])
})

it('never takes the variations of a translated file as products', async () => {
  const file = 'Typ,SKU,Name,Preis,Eltern,Merkmal,Werte\nvariable,T,Hemd,,,Größe,"S, M"\n'
    + 'variation,,Hemd - S,5,T,Größe,S\n'
  const map = [['Preis', 'price']]
  expect((await shopWith(file, { map })).report.errors).toEqual([{ message: expect.stringContaining('"Typ=Type"') }])
  map.push(['Typ', 'Type'], ['Eltern', 'Parent'], ['Merkmal', 'Attribute 1 name'], ['Werte', 'Attribute 1 value(s)'])
  expect(await productsOf((await shopWith(file, { map })).db))
    .toMatchObject({ hemd: { option_names: '["Größe"]', variants: [{ option_values: '["S"]', price: 500 }] } })
})

it('orders options by their attribute\'s number, wherever its columns stand', async () => {
  const { db } = await shopWith(`Type,SKU,Name,Regular price,Parent,\
Attribute 2 name,Attribute 2 value(s),Attribute 1 name,Attribute 1 value(s)
variable,AP,Apron,,,Size,S,Colour,Ink
variation,,,20,AP,Size,S,Colour,Ink
`)
  expect(await columnOf(db, 'products', 'option_names')).toEqual(['["Colour","Size"]'])
})

it.each([
  [
    '[caption id="a_1" width="300"]<img src="a.jpg"> The kiln[/caption] Fired twice [since 1971].',
    '<p>The kiln Fired twice [since 1971].</p>',
  ],
  ['[caption id=a]The kiln[/caption]Fired', '<p>The kiln Fired</p>'],
  [
    '[vc_row][vc_column_text]One[/vc_column_text][vc_column_text css=”a b”]Two[/vc_column_text][/vc_row]',
    '<p>One</p><p>Two</p>',
  ],
  ['See [gallery] it [contact-form-7 id=\'3\'] here[divider /][product_reviews].', '<p>See it here.</p>'],
  ['[dropcap]O[/dropcap]ak [note]only[/note], [button large url="/a"]buy[/button]', '<p>Oak only, buy</p>'],
  ['Watch[embed]https://video.example/1[/embed][vc_raw_html]JTNDcCUzRQ==[/vc_raw_html]', '<p>Watch</p>'],
  ['Write [[gallery]] there [gallery]', '<p>Write [gallery] there</p>'],
])('drops the shortcodes of %s, and keeps its words', async (text, html) => {
  const file = `Type,Name,Regular price,Short description\nsimple,Pan,5,"${text.replaceAll('"', '""')}"\n`
  const { db, report } = await shopWith(file)
  expect(await columnOf(db, 'products', 'description_html')).toEqual([html])
  expect(report.warnings).toContainEqual(warning('Shortcodes', [2]))
})

it('keeps ordinary text in square brackets', async () => {
  const text = '[NEW] [sic] [1] [x-large] [set of 2] [video on request] [Size S=36] [red/blue] '
    + '[size = M] [AB_12] [] [open'
  const { db, report } = await shopWith(`Type,Name,Regular price,Description\nsimple,Pan,5,${text}\n`)
  expect(await columnOf(db, 'products', 'description_html')).toEqual([`<p>${text}</p>`])
  expect(report.warnings).toEqual([])
})

it.each([
  ['Weight (kg)', '2.125', {}, 2125],
  ['Weight (kg)', '2.125', { decimal: ',' }, 2125],
  ['Weight (kg)', '"2,125"', {}, 2125],
  ['Weight (lbs)', '1.500', {}, 680],
  ['Weight (oz)', '.5', {}, 14],
  ['Weight (g)', '2.125', {}, 2125],
  ['Weight (kilograms)', '2', {}, 2000],
  ['Weight (kg)', '350 g', {}, 350],
  ['Poids (kg)', '2.125', { map: [['Poids (kg)', 'grams']] }, 2125],
  ['Poids', '2.125', { map: [['Poids', 'Weight (kg)']] }, 2125],
])('reads %s %s beside a price with a decimal comma (%j)', async (header, weight, choices, grams) => {
  const { db } = await shopWith(`Type,Name,Regular price,${header}\nsimple,Pan,"7,25",${weight}\n`, choices)
  expect(await rowsOf(db, 'variants')).toMatchObject([{ price: 725, grams }])
})

it('warns of a weight of a tonne or more', async () => {
  const { report } = await shopWith('Type,Name,Regular price,Weight (kg)\nsimple,Pan,7.25,"2,125"\n')
  expect(report.warnings).toEqual([warning('decimal mark', [2])])
})
