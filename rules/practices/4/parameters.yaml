version: 1
parameters:
  - name: rtor_submitted_from
    about: Service to MISO is not charged if it was submitted at or after this time.
    type: time
    source: {document: practices, section: "4.1"}
    value: 2003-11-17 00:00

  - name: rtor_commencing_from
    about: Service to MISO is not charged if it commences at or after this time.
    type: time
    source: {document: practices, section: "4.1"}
    value: 2004-04-01 00:00

  - name: transmission_charge
    about: >-
      Whether a reservation bears a transmission charge, and on what ground. The first row that matches applies. A
      path is DEPANCAKED where it meets section 4.1, and otherwise PANCAKED or UNKNOWN. The ground picks the rule that
      judges the line. Section 4 is silent on a temporary redirect between two pancaked paths: it is taken as paid once,
      on the original.
    source: {document: practices, section: "4.2"}
    keys: [product, service_kind, rtor_path, parent_rtor_path]
    columns: [charged, ground]
    rows:
      - [SPOT_IN, any, any, any, false, SPOT_IN]
      - [any, RESALE, any, any, false, RESALE]
      - [any, NON_FIRM_REDIRECT, any, any, false, NON_FIRM_REDIRECT]
      - [[NETWORK_DESIGNATED, NETWORK_NON_DESIGNATED, NETWORK_LOAD, FACILITY, GRANDFATHERED], any, any, any, null, UNSTATED]
      - [any, TEMPORARY_REDIRECT, DEPANCAKED, PANCAKED, false, ORIGINAL_PAYS]
      - [any, any, DEPANCAKED, any, false, RTOR]
      - [any, TEMPORARY_REDIRECT, PANCAKED, DEPANCAKED, true, REDIRECT_PAYS]
      - [any, TEMPORARY_REDIRECT, PANCAKED, PANCAKED, false, PAID_ONCE]
      - [any, TEMPORARY_REDIRECT, any, any, null, TARIFF]
      - [any, [CONSOLIDATION, RELINQUISH, RECALL], any, any, null, UNSTATED]
      - [any, any, any, any, true, TARIFF]

  - name: relieves_parent
    about: The kinds of reservation that take their MW off their parent's transmission charge.
    source: {document: practices, section: "4.4.2"}
    value: [TRANSFER, PERMANENT_REDIRECT]

functions:
  - name: rtor_path_of
    about: DEPANCAKED, PANCAKED or UNKNOWN, by the rules in force at the time of the charge.
    arguments: [charged_at, pod, submitted, commencing]
    sql: >-
      case list_contains(miso_points, pod) and submitted >= rtor_submitted_from and commencing >= rtor_commencing_from
      when true then 'DEPANCAKED' when false then 'PANCAKED' else 'UNKNOWN' end
