import iconv from 'iconv-lite'
import { expect, it } from 'vitest'
import { catalogOf, categoriesOf, columnOf, importText, productsOf, rowsOf, shopWith, warning } from './files'

const csvOf = rows => `${rows.map(cells => cells.map(cell => `"${cell}"`).join()).join('\n')}\n`

const ENGLISH = 'Type|SKU|Name|Published|Stock|Weight (kg)|Sale price|Regular price|Categories|Parent'
  + '|Attribute 1 name|Attribute 1 value(s)'
const ROWS = [
  'variable|AP|Apron|1|||||Linen||Size|S, L',
  'variation|AP-S|Apron - S|1|4|0.25||20||AP|Size|S',
  'variation|AP-L|Apron - L|1|2|1.250|21,50|24||AP|Size|L',
  'simple|WH|Whisk|-1||||8|Tools|||',
]
const selection = header => csvOf([header, ...ROWS].map(line => line.split('|')))

it.each([
  ['German', 'Typ|Artikelnummer|Name|Veröffentlicht|Lager|Gewicht (kg)|Angebotspreis|Regulärer Preis|Kategorien'
  + '|Übergeordnetes Produkt|Attribut 1 Name|Attribut 1 Wert(e)'],
  ['French', 'Type|UGS|Nom|Publié|Stock|Poids (kg)|Tarif promo|Tarif régulier|Catégories|Parent'
  + '|Nom de l\'attribut 1|Valeur(s) de l’attribut 1\u00a0'],
  ['Spanish', 'Tipo|SKU|Nombre|Publicado|Inventario|Peso (kg)|Precio rebajado|Precio normal|Categorías|Superior'
  + '|Nombre del atributo 1|Valor(es) del atributo 1'],
  ['Italian', 'Tipo|COD|Nome|Pubblicato|Magazzino|Peso (kg)|Prezzo in offerta|Prezzo di listino|Categorie|Genitore'
  + '|Attributo 1 nome|Attributo 1 valuta(e)'],
  ['Dutch', 'Type|Artikelnummer|Naam|Gepubliceerd|Voorraad|Gewicht (kg)|Actieprijs|Reguliere prijs|Categorieën|Hoofd'
  + '|Naam eigenschap 1|Waarde eigenschap 1'],
  ['Brazilian Portuguese', 'Tipo|SKU|Nome|Publicado|Estoque|Peso (kg)|Preço promocional|Preço|Categorias|Ascendente'
  + '|Nome do atributo 1|Valores do atributo 1'],
  ['Portuguese', 'Tipo|REF|Nome|Publicado|Stock|Peso (kg)|Preço promocional|Preço normal|Categorias|Pai'
  + '|Atributo 1 nome|Atributo 1 valor(es)'],
  ['Polish', 'Rodzaj|SKU|Nazwa|Opublikowano|Stan magazynowy|Waga (kg)|Cena promocyjna|Cena|Kategorie'
  + '|Element nadrzędny|Nazwa atrybutu 1|Wartości atrybutu 1'],
  ['Turkish capitals', 'TÜR|STOK KODU (SKU)|İSİM|YAYIMLANMIŞ|STOK|AĞIRLIK (KG)|İNDİRİMLİ SATIŞ FİYATI|NORMAL FİYAT'
  + '|KATEGORİLER|EBEVEYN|NİTELİK 1 İSMİ|NİTELİK 1 DEĞER(LER)İ'],
  ['Russian', 'Тип|Артикул|Имя|Опубликован|Запасы|Вес (кг)|Акционная цена|Базовая цена|Категории|Родительский'
  + '|Название атрибута 1|Значения атрибутов 1'],
  ['Japanese', 'タイプ|SKU|名前|公開済み|在庫|重量 (kg)|セール価格|標準価格|カテゴリー|親|属性 1 の名前|属性 1 の値'],
  ['Chinese', '类型|SKU|名称|已发布|库存|重量（公斤）|促销价格|常规售价|分类|父级|属性1名称|属性1值'],
  ['traditional Chinese', '類型|貨號|名稱|已發佈|庫存|重量 (公斤)|特價|原價|分類|上層|屬性 1 名稱|屬性 1 值'],
  ['Arabic', 'النوع|رمز المنتج (SKU)|الاسم|تم النشر|المخزون|الوزن (كيلوجرام)|سعر التخفيض|السعر الافتراضي|التصنيفات'
  + '|الأب|اسم السمة 1|قيمة/قيم السمة 1'],
])('reads headers in %s as it reads the English ones', async (_language, header) => {
  const english = await catalogOf((await shopWith(selection(ENGLISH))).db)
  const { db, report } = await shopWith(selection(header))
  expect(report).toEqual({ products: 2, variants: 3, created: 2, updated: 0, warnings: [], errors: [] })
  expect(await productsOf(db)).toMatchObject({
    apron: { variants: [{ sku: 'AP-S', price: 2000, stock: 4 }, { price: 2150, compare_at_price: 2400, grams: 1250 }] },
    whisk: { status: 'draft', categories: ['tools'] },
  })
  expect((await catalogOf(db)).variants).toEqual(english.variants)
  expect(await importText(db, selection(ENGLISH))).toMatchObject({ created: 0, updated: 0 })
})

const COLUMNS = ['ID', 'Type', 'SKU', 'GTIN, UPC, EAN, or ISBN', ...('Name|Published|Is featured?|Visibility in catalog'
  + '|Short description|Description|Date sale price starts|Date sale price ends|Tax status|Tax class|In stock?|Stock'
  + '|Low stock amount|Backorders allowed?|Sold individually?|Weight (kg)|Length (cm)|Width (cm)|Height (cm)'
  + '|Allow customer reviews?|Purchase note|Sale price|Regular price|Categories|Tags|Shipping class|Images'
  + '|Download limit|Download expiry days|Parent|Grouped products|Upsells|Cross-sells|External URL|Button text|Position'
  + '|Attribute 1 name|Attribute 1 value(s)|Attribute 1 visible|Attribute 1 global').split('|')]
const DEFAULTS = {
  'ID': 7, 'Is featured?': 0, 'Visibility in catalog': 'visible', 'Tax status': 'taxable', 'In stock?': 1,
  'Sold individually?': 0, 'Allow customer reviews?': 1, 'Download limit': '\'-1', 'Position': 3,
  'Attribute 1 global': 1,
}

/** A whole export. `rename` gives each column's header, and `cells` are added to its first product. */
function fullExport({ columns = COLUMNS, rename = name => name, cells = {} } = {}) {
  const names = ENGLISH.split('|')
  const rows = ROWS.map((line, number) => ({
    ...DEFAULTS, ...Object.fromEntries(line.split('|').map((cell, index) => [names[index], cell])), ...!number && cells,
  }))
  return csvOf([columns.map(rename), ...rows.map(row => columns.map(name => row[name] ?? ''))])
}

/** A made-up language, which keeps what all languages keep: abbreviations, units and numbers. */
const foreign = name => name.replace(/(?<![(\w])[A-Za-z][a-z]{2,}/g, word => `${word}ix`)
const without = (...names) => COLUMNS.filter(name => !names.some(start => name.startsWith(start)))

it.each([
  ['today', COLUMNS],
  ['before it had barcodes', without('GTIN')],
  ['before it had a low stock amount', without('GTIN', 'Low stock')],
])('reads an unknown language by the order of WooCommerce\'s columns %s, and says so', async (_age, columns) => {
  const { db, report } = await shopWith(fullExport({ columns, rename: foreign }))
  expect(report).toMatchObject({ variants: 3, warnings: [warning('"Regularix priceix"', [])], errors: [] })
  expect(await productsOf(db)).toEqual(await productsOf((await shopWith(fullExport({ columns }))).db))
})

const unknownPrices = name => name.replace('Regular price', 'Gross').replace('Sale price', 'Offer')

it('knows a new spelling by its place', async () => {
  const { db, report } = await shopWith(fullExport({ rename: unknownPrices }))
  expect(await columnOf(db, 'variants', 'price')).toEqual([2000, 2150, 800])
  expect(report.warnings).toEqual([warning('by their place in WooCommerce’s export: "Offer", "Gross".', [])])
})

it.each([
  ['a column was removed', without('Purchase note')],
  ['two columns were swapped', COLUMNS.map(name => ({ Tags: 'Images', Images: 'Tags' })[name] ?? name)],
])('guesses no price where %s', async (_change, columns) => {
  const { db, report } = await shopWith(fullExport({ columns, rename: unknownPrices }))
  expect(report.errors[0].message).toContain('needs a price column')
  expect(await rowsOf(db, 'variants')).toEqual([])
})

it('refuses an unknown language with a column removed, and says what to do', async () => {
  const { report } = await shopWith(fullExport({ columns: without('Tax class'), rename: foreign }))
  expect(report.errors).toEqual([{ message: expect.stringContaining('--map') }])
})

it.each([
  'Nom;Prix\nBol;12\n',
  'Artikel,Preis\nKrug,5\n',
  'Tipo;Nome;Preço\nCaneca;Azul;12\n',
  'ID;Nazwa;Cena\n1;Kubek;12\n',
  'Nombre;Talla;Precio normal\nCamisa;S;12\n',
])('offers to match the columns of the hand-made sheet %j', async (file) => {
  const news = []
  const { report } = await shopWith(file, { onNews: item => news.push(item) })
  expect(report.errors).toEqual([{ message: expect.stringContaining('--map') }])
  expect(news.find(item => item.kind === 'columns')).toMatchObject({ format: null })
})

it.each([
  'Tipo,Nome,Preço\nsimple,Caneca,12\n',
  'ID,UGS,Nom,Tarif régulier\n4,B-1,Bol,12\n',
  'Name,Visibility in catalogue,Regular price\nBowl,visible,12\n',
])('reads the export of a few chosen columns %j', async (file) => {
  const { db, report } = await shopWith(file)
  expect(report).toMatchObject({ warnings: [], errors: [] })
  expect(await columnOf(db, 'variants', 'price')).toEqual([1200])
})

it('refuses two translated prices, and lets the merchant choose', async () => {
  const file = 'Tipo,Nome,Preço,Preço normal\nsimple,Caneca,9,12\n'
  const { db, report } = await shopWith(file)
  expect(report.errors).toEqual([{ message: expect.stringContaining('"Preço" and "Preço normal" mean the same') }])
  await importText(db, file, { map: [['Preço', 'ignore']] })
  expect(await columnOf(db, 'variants', 'price')).toEqual([1200])
})

it.each([
  ['Tipo,Nombre,Precio normal,Posición,Marcas,Brands', 'Brands'],
  ['Type,Name,Regular price,Position,Brands,Brands', 'Brands'],
  ['Type,Name,Regular price,Position,Brands,Nombre', 'Nombre'],
])('leaves out a plugin\'s column that repeats one in %s', async (header, column) => {
  const { db, report } = await shopWith(`${header}\nsimple,Taza,5,0,Alba,Other\n`)
  expect(await rowsOf(db, 'products')).toMatchObject([{ title: 'Taza', brand: 'Alba' }])
  expect(report.warnings).toEqual([warning(`"${column}"`, [])])
})

it('reads keywords that were typed in the file\'s language', async () => {
  const { db } = await shopWith(`Tipo,Nome,Publicado,Visibilidade no catálogo,Em estoque?,Preço
Simples,Caneca,Sim,,Sim,5\nsimple,Copo,Não,,,5\nsimple,Jarra,Rascunho,,,5\nsimple,Prato,1,Oculto,,5
simple,Tigela,1,,Não,5\n`)
  expect((await rowsOf(db, 'listings')).map(({ title, available }) => [title, available]))
    .toEqual([['Caneca', 1], ['Tigela', 0]])
})

it.each(['Uncategorised', 'Unkategorisiert', 'Non classé', 'Sin categorizar', 'Без категории', '未分类', 'غير مصنف'])(
  'makes no category of %s', async (name) => {
    const { db } = await shopWith(`Type,Name,Regular price,Categories\nsimple,Pan,5,${name}
simple,Pot,5,"Iron, ${name}"\n`)
    expect(await categoriesOf(db)).toEqual(['Iron'])
  })

it('reads a tax class that WordPress wrote with percent signs', async () => {
  const slug = encodeURIComponent('пониженная-ставка').toLowerCase()
  const { db } = await shopWith(`Тип,Имя,Базовая цена,Налоговый класс\nsimple,Чай,5,${slug}\nsimple,Сок,5,7%\n`)
  expect(await columnOf(db, 'products', 'tax_class')).toEqual(['пониженная-ставка', '7%'])
})

it('says nothing of ids and default values', async () => {
  const name = 'Meta: _wp_old_date'
  const file = fullExport({ columns: [...COLUMNS, name], cells: { [name]: '2020-01-01' } })
  expect((await shopWith(file)).report.warnings).toEqual([])
})

it.each([
  'Length (cm)', 'Upsells', 'Shipping class', 'Purchase note', 'Download 1 URL', 'Meta: care', 'Méta : _soin',
])('names %s when it holds something', async (name) => {
  const file = fullExport({ columns: [...new Set([...COLUMNS, name])], cells: { [name]: '12' } })
  expect((await shopWith(file)).report.warnings)
    .toEqual([warning(`no place for these columns, so they were left out: "${name}".`, [])])
})

it('names the attributes that are not options', async () => {
  const columns = [...COLUMNS, 'Attribute 2 name', 'Attribute 2 value(s)']
  const file = fullExport({ columns, cells: { 'Attribute 2 name': 'Fabric', 'Attribute 2 value(s)': 'Linen' } })
  expect((await shopWith(file)).report.warnings).toEqual([warning('were left out: "Fabric".', [])])
})

it('leaves out the variation of a deleted product, with a warning', async () => {
  const { report } = await shopWith('ID,Type,Name,Regular price,Parent\n3,variation,Old - S,5,\n4,simple,Pan,5,\n')
  expect(report).toMatchObject({ products: 1, warnings: [warning('belongs to no product', [2])], errors: [] })
})

it.each([
  ['windows-1251', 'Тип;Имя;Опубликован;Базовая цена', 'Чайник'],
  ['windows-1250', 'Rodzaj;Nazwa;Widoczność w katalogu;Element nadrzędny;Cena;Wartości atrybutu 1', 'Łyżka'],
  ['windows-1254', 'Tür;İsim;Yayımlanmış;Normal fiyat;Kısa açıklama', 'Kaşık'],
  ['windows-1256', 'النوع;الاسم;تم النشر;السعر الافتراضي', 'إبريق'],
  ['shift_jis', 'タイプ;名前;公開済み;標準価格', '急須'],
  ['gb18030', '类型;名称;已发布;常规售价', '茶壶'],
])('knows by its headers a file that Excel saved as %s', async (encoding, header, title) => {
  const PRICE = /цена|Cena|fiyat|السعر|価格|售价/
  const cells = header.split(';').map((name, at) => ['simple', title][at] ?? (PRICE.test(name) ? 5 : ''))
  const { db, report } = await shopWith(iconv.encode(`${header}\r\n${cells.join(';')}\r\n`, encoding))
  expect(report.warnings).toEqual([warning(encoding, [])])
  expect(await rowsOf(db, 'listings')).toMatchObject([{ title, price: 500 }])
})
