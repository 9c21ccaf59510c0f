<template>
  <section class="panel stack">
    <h2>{{ t('On invoices') }}</h2>
    <p class="muted">
      {{ t('Once the name and address are set, each paid order gets an invoice, and each refund a credit note. Check '
        + 'them first: a document never changes.') }}
    </p>
    <BaseField name="seller.name" :label="t('Legal name')" autocomplete="organization" />
    <BaseField name="seller.address" :label="t('Address')" :rows="3" />
    <div class="admin-fields wide">
      <BaseField name="seller.taxId" :label="t('Tax number')" :hint="t('In the EU, your VAT number.')" />
      <BaseField name="invoicePrefix" :label="t('Number prefix')" :hint="t('With R- the first invoice is R-00001.')" />
    </div>
    <BaseField
      name="exemptionNote"
      :label="t('Why no tax is charged')"
      :rows="2"
      :hint="t('Printed where an amount has no tax. In the EU an invoice must name the exemption, such as for an '
        + 'export.')"
    />
  </section>
</template>
