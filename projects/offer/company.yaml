# A brand with all that a quotation takes from it. The company is made up.
name: Acionamentos Exemplo Ltda.
address: |
  Rua da Fundição, 12
  Sorocaba, SP
logo: logo.svg
contact: |
  J. Prado, +55 15 5550-0100
  vendas@acionamentos.example
tax_number: CNPJ 00.000.000/0001-00
bank: Banco Exemplo, agência 0001, conta 12345-6
signature:
  pt: M. Reis, Gerente de vendas
  en: M. Reis, Sales manager
terms:
  validity: {pt: 30 dias, en: 30 days}
  delivery: FCA Sorocaba
  payment: {pt: 28 dias da fatura, en: 28 days from invoice}
  warranty: {pt: 12 meses da entrega, en: 12 months from delivery}
taxes:
  - {name: IPI, rate: 6.5 %}
  - {name: ICMS, rate: 18 %, basis: inside, includes: [IPI]}
currency: BRL
price_list: prices.csv
