version: 1
parameters:
  - name: resellable_products
    about: The products that may be resold. Grandfathered service depends on its own agreement.
    source: {document: practices, section: "1.12.1"}
    value: [FIRM, NON_FIRM, SECONDARY]

  - name: resale_step_minutes
    about: Resales and transfers start and stop on a multiple of this.
    unit: minutes
    source: {document: practices, section: "1.12.1"}
    value: 60

  - name: habitual_oversales
    about: From this occurrence on, a Reseller that oversells is charged the overuse penalty.
    unit: occurrences
    source: {document: practices, section: "1.12.2"}
    value: 3
