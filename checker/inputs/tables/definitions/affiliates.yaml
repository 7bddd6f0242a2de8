version: 1
tables:
  - name: affiliates
    about: Customers that are affiliates of one another, a row for each customer.
    identified_by: [customer_code, affiliate_group]
    key: [customer_code]
    required: [customer_code, affiliate_group]
    columns:
      customer_code: {type: name, about: The customer}
      affiliate_group: {type: name, about: A name that all affiliates of the customer share}
