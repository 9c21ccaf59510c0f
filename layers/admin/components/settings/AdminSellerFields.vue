<template>
  <section class="panel stack">
    <h2>On invoices</h2>
    <p class="muted">
      Once the name and address are set, each paid order gets an invoice, and each refund a credit note. Check them
      first: a document never changes.
    </p>
    <BaseField name="seller.name" label="Legal name" autocomplete="organization" />
    <BaseField name="seller.address" label="Address" :rows="3" />
    <div class="admin-fields wide">
      <BaseField name="seller.taxId" label="Tax number" hint="In the EU, your VAT number." />
      <BaseField name="invoicePrefix" label="Number prefix" hint="With R- the first invoice is R-00001." />
    </div>
    <BaseField
      name="exemptionNote"
      label="Why no tax is charged"
      :rows="2"
      hint="Printed where an amount has no tax. In the EU an invoice must name the exemption, such as for an export."
    />
  </section>
</template>
