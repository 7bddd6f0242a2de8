# External areas under the earlier text of section 2.6A: their prices, generators, trade, agreements and audits.
version: 2

words:
  pricing_method: {high-low: HIGH_LOW, marginal cost proxy: MARGINAL_COST_PROXY}
  trade_direction: {import: IMPORT, export: EXPORT}
  nodal_trade: {settlement: SETTLEMENT, virtual transaction: INC, increment offer: INC, decrement bid: DEC}

records:
  - kind: external_area
    table: external_areas
    id: area
    owner: area
    ordinary: {directly_connected: "true", import_pnode_id: = 9100 + number, export_pnode_id: = 9200 + number,
               default_import_pnode_id: = 9300 + number, default_export_pnode_id: = 9400 + number}
    clauses:
      - {say: "not directly connected [to PJM]", set: {directly_connected: "false"}, example: it is not directly connected}
      - say: "signed a congestion management agreement {agreement_executed_at:time}"
        example: it signed a congestion management agreement on January 30, 2010

  - kind: area_price
    table: lmps
    like: [interval]
    id: pnode_id
    ordinary:
      area: "= last('external_area').area"
      priced: "= last('external_area', area=area)"
      direction: IMPORT
      feed: RT_FIVE_MINUTE
      pnode_id: "= priced.import_pnode_id if direction == 'IMPORT' else priced.export_pnode_id"
      default_price: missing
    needs: {priced: "say first how the area is priced, as in 'area EAST is under High-Low Pricing'"}
    rows:
      - table: lmps
        when: = default_price != missing
        cells: {feed: = feed, interval_start: = interval_start, total_lmp: = default_price,
                pnode_id: "= priced.default_import_pnode_id if direction == 'IMPORT' else priced.default_export_pnode_id"}
    clauses:
      - say: "[against] default price [of|is] {default_price:price}"
        example: its default price is $25

  - kind: external_unit
    table: external_units
    like: [interval]
    ordinary: {market: RT, area: "= last('external_area').area", pnode_id: = 9500 + number, bus_price: missing}
    rows:
      - table: lmps
        when: = bus_price != missing
        cells: {feed: RT_FIVE_MINUTE, interval_start: = interval_start, pnode_id: = pnode_id, total_lmp: = bus_price}
    clauses:
      - say: "bus price [of|is] {bus_price:price}"
        example: its bus price is $20
      - say: "marginal cost [of|is] {marginal_cost:price}"
        example: its marginal cost is $30

  - kind: external_trade
    table: external_trades
    like: [interval]
    ordinary: {market: RT, interval_start: "= reckon(start_time, 'start of hour')", step: 1 hour after, data_provided: "true",
               sales_to_pjm_mw: 0, purchases_from_pjm_mw: 0, other_purchases_mw: 0, other_sales_mw: 0}

  - kind: agreement_filing
    table: congestion_agreements
    id: area
    owner: area
    clauses:
      - say: "filed {filed_at:time}"

  - kind: data_audit
    table: external_data_audits
    id: audit_id
    owner: area
    ordinary:
      audit_id: "= join('A', number)"
      data_provided_at: = notice_at
      audit_start: "= reckon(notice_at, '30 days after')"
      completed_at: = audit_start
    clauses:
      - say: "[for] data provided {data_provided_at:time}"
      - say: "(to begin|began) {audit_start:time}"
      - say: "completed {completed_at:time}"
        example: it was completed on June 30, 2024

  - kind: nodal_transaction
    table: nodal_transactions
    like: [interval]
    ordinary: {transaction_id: "= join('V', number)", step: 1 hour after}

sentences:
  - say: "area {area:name} is under {pricing_method:pricing_method} pricing"
    new: external_area
    example: area EAST is under High-Low Pricing
    means: external proxy
  - say: "the {direction:trade_direction} price (of|for) [area] {area:name} is {total_lmp:price}"
    new: area_price
    example: the import price of area EAST is $20
  - say: "generator {unit_id:name} in [area] {area:name} (produces|runs at) {output_mw:mw}"
    new: external_unit
    example: generator ALDER in area EAST produces 100 MW, with a bus price of $20
  - say: >-
      area {area:name} (sells {sales_to_pjm_mw:mw} to PJM while (buying|it buys) {other_purchases_mw:mw}
      |buys {purchases_from_pjm_mw:mw} from PJM while (selling|it sells) {other_sales_mw:mw}) elsewhere
    new: external_trade
    example: area EAST sells 50 MW to PJM while buying 10 MW elsewhere
  - say: "[area] {area:name} asked PJM {filing_requested_at:time} to file a [congestion management] agreement"
    new: agreement_filing
    example: area EAST asked PJM on April 1, 2024 to file an agreement, which was filed on June 30
  - say: "PJM gave [area] {area:name} notice of a audit {notice_at:time}"
    new: data_audit
    example: PJM gave EAST notice of an audit on July 15, 2024, for data provided on April 15, to begin on July 29
  - say: "[there is] a {transaction_type:nodal_trade} at node {pnode_id:id}"
    new: nodal_transaction
    example: there is a Virtual Transaction at node 7
