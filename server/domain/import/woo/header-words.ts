// WooCommerce writes its headers in the language of the person who exports. Its translations change over the years,
// so a language can have several spellings. Case, accents and punctuation do not matter, and # is a number.
// Columns that the shop has no place for are mostly missing here: a warning names them either way.

/**
 * The spellings of each English header, separated by `|`. They are in this order: German, French, Spanish, Italian,
 * Dutch, Portuguese, Polish, Turkish, Russian, Japanese, Chinese, Arabic. A word that languages share is listed once.
 */
export const HEADER_WORDS: Record<string, string> = {
  'ID': 'Identyfikator|Kimlik|代碼|المعرف',
  'Type': 'Typ|Tipo|Rodzaj|Tür|Тип|タイプ|类型|類型|النوع',
  'SKU': 'Artikelnummer|Art.-Nr.|UGS|Référence|COD|REF|Stok kodu (SKU)|Stok kodu|Артикул|商品コード|貨號'
    + '|رمز المنتج (SKU)|رمز المنتج',
  'Name': 'Nom|Nombre|Nome|Naam|Nazwa|İsim|Имя|Название|名前|商品名|名称|名稱|الاسم',
  'Published': 'Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd|Opublikowano|Opublikowany|Yayımlanmış'
    + '|Yayınlanmış|Опубликован|Опубликовано|公開済み|已发布|已發佈|已發布|تم النشر',
  'Is featured?': 'Ist hervorgehoben?|Hervorgehoben?|Mis en avant ?|¿Está destacado?|In primo piano?|Uitgelicht?'
    + '|Em destaque?|Wyróżniony produkt?|Öne çıkan?|Рекомендуемый?|オススメですか ?|是推荐产品？|是特色商品？'
    + '|هل هي مميزة؟',
  'Visibility in catalog': 'Sichtbarkeit im Katalog|Katalogsichtbarkeit|Visibilité dans le catalogue'
    + '|Visibilidad en el catálogo|Visibilità nel catalogo|Zichtbaarheid in catalogus|Visibilidade no catálogo'
    + '|Widoczność w katalogu|Katalogda görünürlük|Видимость в каталоге|カタログでの表示|表示されるカテゴリー'
    + '|在列表页可见|目錄的可見度|إمكانية العرض في الكاتلوج|إمكانية العرض في الكتالوج',
  'Short description': 'Kurzbeschreibung|Description courte|Descripción corta|Breve descrizione|Descrizione breve'
    + '|Korte beschrijving|Korte omschrijving|Descrição curta|Descrição breve|Krótki opis|Kısa açıklama'
    + '|Краткое описание|Короткое описание|簡単な説明|简短描述|簡短描述|簡短內容說明|وصف قصير|الوصف المختصر',
  'Description': 'Beschreibung|Descripción|Descrizione|Beschrijving|Omschrijving|Descrição|Opis|Açıklama|Описание'
    + '|説明|描述|الوصف',
  'Date sale price starts': 'Datum, an dem Angebotspreis beginnt|Datum, an dem der Angebotspreis beginnt'
    + '|Date de début de promo|Día en que empieza el precio rebajado|Data di partenza del prezzo in saldo'
    + '|Startdatum actieprijs|Data de preço promocional começa em|Data de início do preço promocional'
    + '|Data rozpoczęcia promocji|İndirimli fiyatın başladığı tarih|Дата начала действия скидки'
    + '|Дата начала действия продажной цены|セール価格の開始日|促销开始日期|折扣價開始日期|تاريخ بدء سعر التخفيض',
  'Date sale price ends': 'Datum, an dem Angebotspreis endet|Datum, an dem der Angebotspreis endet'
    + '|Date de fin de promo|Día en que termina el precio rebajado|Data in cui termina l’offerta'
    + '|Termine data del prezzo di vendita|Einddatum actieprijs|Data de preço promocional termina em'
    + '|Data de término do preço promocional|Data zakończenia promocji|İndirimli fiyatın bittiği tarih'
    + '|Дата окончания действия скидки|Дата окончания действия продажной цены|セール価格の終了日|促销截止日期'
    + '|折扣價結束日期|تاريخ نهاية سعر التخفيض',
  'Tax status': 'Steuerstatus|État de la TVA|Estado del impuesto|Stato delle imposte|Btw status|Status do imposto'
    + '|Status da taxa|Situação fiscal|Status podatku|Vergi durumu|Статус налога|課税ステータス|税状态|稅金狀態'
    + '|حالة الضريبة',
  'Tax class': 'Steuerklasse|Classe de TVA|Classe TVA|Clase de impuesto|Aliquota di imposta|Belastingklasse'
    + '|Classe de imposto|Classe de taxa|Klasa podatkowa|Vergi sınıfı|Налоговый класс|税区分|税类|稅率類別|فئة الضريبة',
  'In stock?': 'Vorrätig?|Auf Lager?|En stock ?|¿Existencias?|¿En inventario?|Op voorraad?|Em estoque?|Em stock?'
    + '|W magazynie?|Na stanie?|Stokta?|В наличии?|Наличие|在庫の有無|有货？|有庫存？|متوفر؟',
  'Stock': 'Bestand|Lager|Lagerbestand|Inventario|Magazzino|Voorraad|Estoque|Stan magazynowy|Magazyn|Stok|Запасы'
    + '|在庫|库存|庫存|المخزون',
  'Backorders allowed?': 'Lieferrückstände erlaubt?|Rückstände erlaubt?'
    + '|Autoriser les commandes de produits en rupture ?|¿Permitir reservas de productos agotados?'
    + '|Abilita gli ordini arretrati?|Nabestellingen toestaan?|São permitidas encomendas?'
    + '|Permitir encomendas pendentes?|Pozwalać na zamówienia oczekujące (na dostawę do magazynu)?'
    + '|Yok satmaya izin?|Ön siparişe izin ver?|Возможен ли предзаказ?|Задержанный заказ возможен?'
    + '|お取り寄せを許可する ?|在庫待ちを許可する ?|允许缺货下单？|允許無庫存下單嗎？|الطلبات المؤجلة مسموحة؟',
  'Sold individually?': 'Nur einzeln verkaufen?|Vendre individuellement ?|¿Vendido individualmente?'
    + '|Venduto singolarmente?|Wordt individueel verkocht?|Vender individualmente?|Sprzedawany pojedynczo?'
    + '|Ayrı ayrı mı satılıyor?|Продано индивидуально?|個別に販売しますか ?|单独出售？|單獨銷售?',
  'Weight': 'Gewicht|Poids|Peso|Waga|Ağırlık|Вес|重量|الوزن',
  'Allow customer reviews?': 'Kundenrezensionen erlauben?|Kundenbewertungen erlauben?|Autoriser les avis clients ?'
    + '|¿Permitir valoraciones de clientes?|Permetti le recensioni clienti?|Klantbeoordelingen toestaan?'
    + '|Permitir avaliações de clientes?|Włącz opinie klientów?|Müşteri değerlendirmelerine izin verilsin mi?'
    + '|Müşteri incelemelerine izin verilsin mi?|Разрешить отзывы от клиентов?|カスタマーレビューを許可しますか ?'
    + '|允许客户评价？|允许顾客评价？|允許客戶評論嗎？|السماح بمراجعات الزبائن؟',
  'Sale price': 'Angebotspreis|Tarif promo|Prix promo|Precio rebajado|Precio de oferta|Prezzo in offerta|Actieprijs'
    + '|Preço promocional|Cena promocyjna|İndirimli satış fiyatı|İndirimli fiyat|Акционная цена|Цена распродажи'
    + '|セール価格|促销价格|特價|سعر التخفيض',
  'Regular price': 'Regulärer Preis|Normaler Preis|Tarif régulier|Prix régulier|Precio normal|Precio regular'
    + '|Prezzo di listino|Reguliere prijs|Normale prijs|Preço normal|Cena regularna|Normal fiyat|Базовая цена'
    + '|標準価格|通常価格|常规售价|原價|السعر الافتراضي',
  // Brazil and Poland use these for the regular price. Unlike the words above, any sheet may have them.
  'Price': 'Preço|Cena',
  'Categories': 'Kategorien|Categorías|Categorie|Categorieën|Kategorie|Kategoriler|Категории|カテゴリー|分类|分類'
    + '|التصنيفات',
  'Tags': 'Schlagwörter|Étiquettes|Etiquetas|Tag|Etichette|Tagi|Etiketler|Метки|タグ|标签|標籤|الوسوم',
  'Images': 'Bilder|Imágenes|Immagine|Immagini|Afbeeldingen|Imagens|Obrazki|Görseller|Изображения|画像|图片|圖片|الصور',
  'Parent': 'Übergeordnetes Produkt|Eltern|Superior|Genitore|Hoofd|Ascendente|Pai|Element nadrzędny|Nadrzędny'
    + '|Ebeveyn|Родительский|親|父级|上層|الأب',
  'Position': 'Posición|Posizione|Positie|Posição|Pozycja|Konum|Позиция|位置',
  'Cost of goods': 'Wareneinsatz|Coût des marchandises vendues|Costo dei beni',
  'Brands': 'Marken|Marques|Marcas|Marchi|Merken|Marki|Markalar|Бренды|ブランド|品牌|العلامات التجارية',
  'Attribute # name': 'Attribut # Name|Nom de l’attribut #|Nombre del atributo #|Nome dell’attributo #'
    + '|Attributo # nome|Naam eigenschap #|Attribuut # naam|Nome do atributo #|Atributo # nome|Nazwa atrybutu #'
    + '|Nitelik # ismi|Название атрибута #|Имя атрибута #|属性 # の名前|属性 # 名称|属性名 #|屬性 # 名稱'
    + '|اسم السمة #',
  'Attribute # value(s)': 'Attribut # Wert(e)|Valeur(s) de l’attribut #|Valor(es) del atributo #'
    + '|Valore dell’attributo #|Attributo # valuta(e)|Attributo # valore(i)|Waarde eigenschap #'
    + '|Attribuut # waarde(n)|Valores do atributo #|Atributo # valor(es)|Wartości atrybutu #|Nitelik # değer(ler)i'
    + '|Значения атрибутов #|Значение(-я) атрибута(-ов) #|Значение(-я) аттрибута(-ов) #|属性 # の値|属性 # 值'
    + '|属性值 #|屬性 # 值|قيمة/قيم السمة #',
  'Attribute # visible': 'Attribut # sichtbar|Attribut # visible|Atributo visible #|Attributo # visibile'
    + '|Zichtbare eigenschap #|Visibilidade do atributo #|Atributo # visível|Atrybut # widoczny|Nitelik # görünür'
    + '|Видимость атрибута #|属性 # を表示|属性 # 可见|屬性 # 可見|عرض السمة #',
  'Attribute # global': 'Attribut # global|Atributo global #|Attributo # globale|Globale eigenschap #'
    + '|Atributo # global|Atrybut # globalny|Nitelik # genel|Глобальный атрибут #|属性 # のグローバル|属性 # 的全局'
    + '|屬性 # 全域|سمة عالمية #',
  'Attribute # default': 'Attribut # Standard|Attribut # par défaut|Atributo por defecto #|Attributo # predefinito'
    + '|Standaardeigenschap #|Nitelik # varsayılan|Атрибут # по умолчанию|属性 # のデフォルト|屬性 # 預設'
    + '|سمة افتراضية #',
  // This one comes before a colon and the name of a custom field.
  'Meta': 'Metadados|Pola|Мета|メタ|بيانات ميتا',
}
