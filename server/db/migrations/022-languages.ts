import type { Database } from '../tables'
import { runDdl } from './ddl'

export function addLanguages(db: Database): Promise<void> {
  return runDdl(db, `
    alter table users add column language text;
    alter table orders add column language text;
    alter table orders add column shipping_method_translation text;
    alter table order_lines add column translation text;

    create table product_translations (
      product_id bigint not null references products (id) on delete cascade,
      language text not null,
      title text not null default '',
      description_html text not null default '',
      seo_title text not null default '',
      seo_description text not null default '',
      safety text not null default '',
      primary key (product_id, language)
    );
    create table category_translations (
      category_id bigint not null references categories (id) on delete cascade,
      language text not null,
      name text not null,
      primary key (category_id, language)
    );
    create table page_translations (
      page_id bigint not null references pages (id) on delete cascade,
      language text not null,
      title text not null default '',
      html text not null default '',
      primary key (page_id, language)
    );
    create table phrase_translations (
      key text not null,
      language text not null,
      text text not null,
      primary key (key, language)
    );
  `)
}
