# The record that the billing rules judge, and what a difference in it rests on.
version: 1
facts:
  - name: bill_line
    about: >-
      One line of one reservation for one period: what was billed, beside what the shadow bill says is due. A line that
      is absent from the charges has billed 0 and lines 0, and points to the reservation.
    needs: [charges, requests]
    key: [assignment_ref, customer_code, line, start_time]
    subject: assignment_ref
    occurred_at: start_time
    parties: {customer: customer_code}
    fields:
      billed: Dollars billed, or for RESALE_CREDIT credited, less rebates and less what was `moved`.
      moved: Dollars on the line that belong to other periods. Negative where other periods' lines hold dollars of this one.
      lines: How many rows of the bill are added up in it. Dollars moved count as one more.
      service_start: The start of the reservation's service within the period.
      service_stop: The end of that service.
      billable_from: The start of its service in that calendar month, from which a line for it could run.
      billable_until: The end of its service in the month of service_stop.
      due: Dollars due.
      least_due: The least that is lawful, where a discount is allowed but not required.
      most_due: The most that is lawful, where relief is allowed but not required.
      gross: Dollars before any curtailment or discount.
      net: Those dollars less PJM's curtailments.
      short: Whether less was billed than is due or, with no rate, nothing.
      overcharge: Billed less due; for a credit, due less credited. Missing where an undated line may be an instalment.
      charged: Whether the line bears a charge, by the table transmission_charge.
      ground: Why, by the same table.
      rtor_path: {about: "DEPANCAKED, PANCAKED or UNKNOWN.", needs: [requests.point_of_delivery]}
      resold: Whether it is a resale, or has one in the period.
      lacks_original: Whether it is a resale whose parent is not named, not among the requests, or was never granted.
      congestion: Dollars of congestion billed to the same party on the reservation, on lines that overlap the period.
      congestion_share: The part of that which is set against this line.
      penalty: Dollars of overuse penalty billed on the reservation.
      billable_mwh: The MWh that bear the charge.
      curtailed_mwh: The MWh that PJM curtailed.
      redirect_cut_mwh: The MWh that PJM curtailed on its temporary and non-firm redirects, and on those of its resales.
      cut_unnamed: Whether one of its curtailments in the period names no operator.
      cut_shared: Whether one was shared with another reservation or operator.
      cut_untraced: Whether any curtailment in the period leads to no reservation among the requests.
      arithmetic: How the amount is worked out.
      parent_billed: For a resale's ancillary line, dollars on its parent's ancillary line for the same period.
      parent_mwh: The MWh that bear the parent's line.
      other_side_billed: For a resale's charge or credit, dollars on the other of the two, where that had no rebate.
      assignee_billed: For a resale's credit, dollars billed to the Assignee for the same period, where it had no rebate.
      billed_as: Words to follow the amount, where it is not that of one row of the bill.
      party_billed: Whether the charges have any line for this party in the month.
      kind_billed: Whether they have any line of this kind. The two resale lines count as one.
      preempted: Whether the reservation is on record as a Defender.
      oversold: Whether more was resold of it than it held.
      share_in_doubt: Whether the difference could come from a resale that combines reservations which the records do not name.
      child_in_doubt: Whether the records leave open which kind of firm redirect one of its redirects is.
      parents_unnamed: Whether any resale or transfer among the requests names no parent.
      units_missing: Whether it is a resale, transfer or redirect with no price_units.
      curtailments_unsure: Whether curtailments are absent, or one in the period names no operator or no known tag.
      doubt: Why the difference may be lawful all the same, in a few words. The built-in rules use the reason uncertain_amount.
    rests_on:
      # A line that is absent.
      - rows: charges
        when: lines = 0
        from: billable_from
        until: billable_until
        party: customer_code
        gap_if: not party_billed or not (kind_billed or line like 'RESALE%')
        then: not_judged
      # A short line: the rest may be on another row, or the MW curtailed or passed on.
      - {rows: charges, when: short, from: service_start, until: service_stop, party: customer_code, gap_if: not kind_billed}
      - rows: charges
        when: lines > 0 and short and service_increment = 'WEEKLY'
        from: date_trunc('week', service_start)
        until: date_trunc('week', service_stop - interval 1 second) + interval 7 day
        party: customer_code
      - rows: curtailments
        when: "cut_could_explain(short, family, relief, billed, due, other_side_billed, service_increment)"
        from: service_start
        until: service_stop
      - rows: tags
        when: "cut_could_explain(short, family, relief, billed, due, other_side_billed, service_increment)"
        from: service_start
        until: service_stop
        party: case when not resold then customer_code end
        gap_if: cut_untraced
      - {rows: requests, when: "cut_could_explain(short, family, relief, billed, due, other_side_billed, service_increment)", from: service_start, until: service_stop}
      - rows: requests
        when: short and line in ('TRANSMISSION', 'ANCILLARY') and service_increment in ('MONTHLY', 'YEARLY')
        across: [start_time, time_queued, [point_of_receipt, point_of_delivery]]
      - {rows: terminations, when: "short and service_increment = 'YEARLY'"}
      - {column: requests.reassigned_ref, from: service_start, until: service_stop, when: "short and parents_unnamed and (other_side_billed >= due) is not true"}
      - {column: requests.related_ref, from: service_start, until: service_stop, when: "short and line not like 'RESALE%' and (ts_class = 'FIRM' or service_increment = 'MONTHLY')"}
      - {column: requests.request_type, from: service_start, until: service_stop, when: short}
      - {column: requests.capacity_granted, from: service_start, until: service_stop, when: short and billed > 0}
      - {column: requests.ts_subclass, from: service_start, until: service_stop, when: "short and (point_of_delivery = 'PJM' or service_increment = 'YEARLY')"}
      - {column: requests.ts_type, from: service_start, until: service_stop, when: "short and point_of_delivery = 'PJM'"}
      # Part of a day or week costs more, or nothing, where the rate is spread over on- or off-peak hours alone.
      - column: requests.ts_period
        from: service_start
        until: service_stop
        when: >-
          charged and ts_class = 'NON_FIRM' and service_increment <> 'HOURLY' and (
            billed > 0 and (short or resold and (line not like 'RESALE%' or other_side_billed = billed) is true)
            or service_increment = 'WEEKLY' and service_stop < service_start + interval 7 day)
      - {column: charges.start_time, when: "lines > 0 and short and service_increment = 'WEEKLY'"}
      # Relief that was not given: rebates come after the fact, and a tag that never flowed earns none.
      - rows: charges
        when: (billed > due and billed <= gross) is true
        from: service_start
        until: date_trunc('month', service_stop - interval 1 second) + interval '1 month 1 day'
        party: customer_code
      - {column: tags.status, when: (billed > due and billed <= gross and curtailed_mwh > 0) is true}
      # The rate, an earlier step of the profile, and what was oversold.
      - {rows: requests, when: "(billed > gross and start_time < service_start and service_increment = 'YEARLY') is true", across: [start_time]}
      - {rows: rates, when: "billed <> 0 and gross > 0 and family not like 'RESALE%'"}
      - column: rates.price_units
        when: (billed > 0 and gross > 0 and billed not between gross / 4 and gross * 4 and family not like 'RESALE%') is true
      - {rows: reassignments, when: share_in_doubt, from: service_start, until: service_stop}
      - {rows: requests, when: "family = 'AFTER_THE_FACT'", gap_if: lacks_original and parent_ref is not null}
    sql: from _line_with_doubt
