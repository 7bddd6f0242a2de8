version: 1
tables:
  - name: lses
    about: Load Serving Entities and other Network Customers.
    identified_by: [lse_code]
    key: [lse_code, effective_from]
    party: [lse_code]
    columns:
      lse_code: {type: name, about: The entity's customer code on OASIS, aliases: [lse]}
      effective_from: {type: time, about: When it began to serve load; blank for always}
      effective_until: {type: time, about: When it ceased to (excluded); blank for never}

  - name: service_agreements
    about: Service agreements that customers have executed under the Tariff.
    identified_by: [customer_code, service_agreement]
    key: [customer_code, service_agreement, effective_from]
    party: [customer_code]
    columns:
      customer_code: {type: name, about: The customer}
      service_agreement:
        type: code
        about: The service that the agreement covers
        values: [FIRM, NON_FIRM, NETWORK, SPOT_IN, FACILITY]
        synonyms: {NONFIRM: NON_FIRM, NITS: NETWORK}
      effective_from: {type: time, about: When it took effect; blank for always}
      effective_until: {type: time, about: When it ended (excluded); blank for never}
