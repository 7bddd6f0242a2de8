version: 1
parameters:
  - name: marginal_cost_proxy_sunset
    about: When Marginal Cost Proxy Pricing ends for an area that has not signed a congestion management agreement before it.
    type: time
    source: {document: schedule-1, section: "2.6A"}
    value: 2010-01-31 00:00

  - name: agreement_filing_period
    about: How long PJM has to file an unexecuted congestion management agreement, from the request.
    type: span
    source: {document: schedule-1, section: "2.6A"}
    value: 90 days after, 24:00

  - name: data_audit_notice_limit
    about: The latest notice of an audit, from when the data was supplied.
    type: span
    source: {document: schedule-1, section: "2.6A"}
    value: 3 months after, 24:00

  - name: data_audit_notice_period
    about: The latest notice of an audit, from its start.
    type: span
    source: {document: schedule-1, section: "2.6A"}
    value: 10 business days before, 24:00

  - name: data_audit_period
    about: How long an audit may take, from its notice.
    type: span
    source: {document: schedule-1, section: "2.6A"}
    value: 60 days after, 24:00

reasons:
  - name: may_have_reverted
    when: not trades_known and abs(total_lmp - default_price) <= 2 * price_rounding
    because: the hour's trade is not given, and the price may have reverted

rules:
  - id: interface.high-low
    title: Under High-Low Pricing, imports get the lowest price at a running generator and exports the highest
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_price
    when: >-
      pricing_method = 'HIGH_LOW' and units_running is not null
      and (through_to_pjm_mw > 0 or through_from_pjm_mw > 0 or not data_provided) is not true
    require: abs(total_lmp - extreme_price) <= 2 * price_rounding
    rests_on:
      # A further generator could only lower the import price, or raise the export price.
      - {rows: external_units, at: interval_start, when: "(total_lmp < extreme_price) = (direction = 'IMPORT')"}
    review_if: [may_have_reverted]
    message: >-
      The {{ direction | words }} price of {{ area }} is {{ total_lmp | price }} for {{ interval_start }}; the
      {{ 'lowest' if direction == 'IMPORT' else 'highest' }} price at a running generator is {{ extreme_price | price }}.
    expected: "{{ extreme_price | price }}"
    actual: "{{ total_lmp | price }}"

  - id: interface.marginal-cost-proxy
    title: Under Marginal Cost Proxy Pricing, the price follows the generators' prices and costs
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_price
    reading: >-
      The marginal units are the running ones whose cost is at or above that of the last unit needed to meet the area's
      load. Where the load is more than all of them give, the dearest is the last.
    when: >-
      pricing_method = 'MARGINAL_COST_PROXY' and units_running is not null
      and (through_to_pjm_mw > 0 or through_from_pjm_mw > 0 or not data_provided) is not true
    require: abs(total_lmp - proxy_price) <= 2 * price_rounding
    rests_on: [{rows: external_units, at: interval_start}]
    review_if: [may_have_reverted]
    message: >-
      The {{ direction | words }} price of {{ area }} is {{ total_lmp | price }} for {{ interval_start }}; its generators'
      prices and marginal costs give {{ proxy_price | price }}.
    expected: "{{ proxy_price | price }}"
    actual: "{{ total_lmp | price }}"

  - id: interface.reversion
    title: An area's pricing reverts in an hour when it passes energy through, or supplies no data
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_price
    needs: [external_trades]
    optional: [proxy_price]
    reading: >-
      The price in the direction of the through trade must revert. The text leaves the other direction open, so that
      price may revert or keep its method.
    let:
      must_revert: not data_provided or case direction when 'IMPORT' then through_to_pjm_mw else through_from_pjm_mw end > 0
      own_price: case pricing_method when 'HIGH_LOW' then extreme_price else proxy_price end
    when: pricing_method <> 'WEIGHTED' and (through_to_pjm_mw > 0 or through_from_pjm_mw > 0 or not data_provided) is true
    require: >-
      abs(total_lmp - default_price) <= 2 * price_rounding
      or (must_revert is not true and abs(total_lmp - own_price) <= 2 * price_rounding)
    rests_on:
      - {column: external_trades.excepted_purchases_mw, when: through_to_pjm_mw > 0}
      - {column: external_trades.excepted_sales_mw, when: through_from_pjm_mw > 0}
      - {rows: external_units, at: interval_start, when: must_revert is not true}
    message: >-
      The {{ direction | words }} price of {{ area }} is {{ total_lmp | price }} for {{ interval_start }}, in an hour when the area
      {{ 'traded with PJM and with others at once' if data_provided else 'supplied no data' }}. The point to which it
      reverts is at {{ default_price | price }}.
    expected: "{{ default_price | price }}"
    actual: "{{ total_lmp | price }}"

  - id: interface.proxy-sunset
    title: Marginal Cost Proxy Pricing outlasts its sunset only under a congestion management agreement
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_areas
    subject: area
    occurred_at: effective_from
    when: pricing_method = 'MARGINAL_COST_PROXY' and coalesce(effective_until, as_of) > marginal_cost_proxy_sunset
    optional: [effective_until]
    rests_on: [external_areas.effective_until]
    require: coalesce(agreement_executed_at < marginal_cost_proxy_sunset, false)
    message: >-
      {{ area }} has Marginal Cost Proxy Pricing after {{ marginal_cost_proxy_sunset }}, with no congestion management
      agreement signed before then.
    expected: "an agreement before {{ marginal_cost_proxy_sunset }}"
    actual: "{{ agreement_executed_at or 'none' }}"

  - id: interface.directly-connected
    title: Only a directly connected area has High-Low or Marginal Cost Proxy Pricing
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_areas
    subject: area
    occurred_at: effective_from
    when: pricing_method in ('HIGH_LOW', 'MARGINAL_COST_PROXY')
    require: directly_connected
    message: "{{ area }} has {{ pricing_method | words }} pricing, but no tie with PJM."
    expected: a direct connection
    actual: none

  - id: interface.bus-prices-posted
    title: PJM posts the prices at external generators' buses
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    force: may
    for_each: external_bus_day
    reading: An absent price is more often left out of the download than not posted, so it is one review a bus and day.
    require: intervals_posted = intervals
    message: >-
      Bus {{ pnode_id }} in {{ area }} is priced in {{ intervals_posted }} of the {{ intervals }} intervals of
      {{ day | day }} in which the area's points are. Check the download.
    expected: "{{ intervals }} prices"
    actual: "{{ intervals_posted }}"

  - id: interface.no-trade-at-external-bus
    title: Nothing settles, and no Virtual Transaction is taken, at an external generator's bus
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: nodal_transaction
    optional: [status]
    when: status is distinct from 'REJECTED'
    require: external_bus is null
    rests_on: [{column: nodal_transactions.status, when: "transaction_type <> 'SETTLEMENT'"}]
    message: >-
      Transaction {{ transaction_id }} ({{ transaction_type | words }}) for {{ interval_start }} is at bus {{ external_bus }},
      whose price is posted for information only.
    expected: a PJM node or an Interface Pricing Point
    actual: "external bus {{ external_bus }}"

  - id: interface.agreement-filing
    title: PJM files an unexecuted congestion management agreement in time
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: congestion_agreements
    subject: area
    occurred_at: filing_requested_at
    reading: A period of days runs to the end of its last day.
    deadline:
      due: deadline(filing_requested_at, agreement_filing_period) - interval 1 second
      met_at: filed_at
    message: "{{ area }} asked for the filing {{ filing_requested_at }}. It was due {{ due }}, and made {{ met_at or 'never' }}."
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not filed' }}"

  - id: interface.audit-notice-limit
    title: Notice of an audit comes soon enough after the data was supplied
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_data_audits
    occurred_at: notice_at
    let:
      closes: deadline(data_provided_at, data_audit_notice_limit)
    require: notice_at < closes
    message: "Audit {{ audit_id }} of data that {{ area }} supplied {{ data_provided_at }} was notified {{ notice_at }}, too late."
    expected: "before {{ closes }}"
    actual: "{{ notice_at }}"

  - id: interface.audit-notice-period
    title: Notice of an audit comes far enough ahead of its start
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_data_audits
    occurred_at: notice_at
    let:
      closes: business_deadline(audit_start, data_audit_notice_period)
    require: notice_at < closes
    message: "Audit {{ audit_id }} of {{ area }} was to start {{ audit_start }}, and was notified only {{ notice_at }}."
    expected: "before {{ closes }}"
    actual: "{{ notice_at }}"

  - id: interface.audit-completion
    title: An audit of an external area's data is completed in time
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_data_audits
    occurred_at: notice_at
    reading: A period of days runs to the end of its last day.
    deadline:
      due: deadline(notice_at, data_audit_period) - interval 1 second
      met_at: completed_at
    message: "Audit {{ audit_id }} of {{ area }} was notified {{ notice_at }}, due {{ due }}, and completed {{ met_at or 'never' }}."
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not completed' }}"

unchecked:
  - source: {document: schedule-1, section: "2.6A"}
    clause: PJM negotiates congestion management agreements in good faith, and files each one when it is signed.
    reason: Good faith is a matter of judgement, and no time is set for filing a signed agreement.
  - source: {document: schedule-1, section: "2.6A"}
    clause: A sub-area's points and methods are not affected by what the area around it does.
    reason: It limits PJM's grounds for a change. Each sub-area's prices are checked from its own rows alone.
  - source: {document: schedule-1, section: "2.6A"}
    clause: An area's data takes the form that the Manuals set, and its cost data is open to the Market Monitoring Unit's review.
    reason: The Manuals are not among the sources. Whether the data was supplied is an input.
  - source: {document: schedule-1, section: "2.6A"}
    clause: PJM keeps an area's data confidential and uses it only for interface pricing. Each party bears its own audit costs.
    reason: These concern PJM's internal conduct and accounts, which leave no market record.
