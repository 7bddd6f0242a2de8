version: 1
parameters:
  - name: default_ramp_limit
    about: The most by which PJM's net interchange may change between quarter hours, unless operators set another limit.
    unit: MW
    source: {document: practices, section: "2.2.4"}
    value: 1000

  - name: nyiso_ramp_limit
    about: The most by which net interchange with NYISO may change between quarter hours.
    unit: MW
    source: {document: practices, section: "2.2.4"}
    value: 1000

  - name: nyiso_points
    about: The PORs and PODs of the NYISO interface. The merchant lines to New York are interfaces of their own.
    source: {document: practices, section: "1.1.4"}
    value: [NYIS, NYISO]

  - name: all_tags_supplied
    about: Vouches, for the ramp limits alone, that the audit has every participant's tags and all curtailments and limits.
    basis: A statement about the inputs, which only the user can make.
    value: false
