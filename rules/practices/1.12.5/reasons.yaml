# Why a line that differs from the shadow bill may be lawful all the same.
version: 1
reasons:
  - name: uncertain_amount
    any_of: [bill_not_given, sign_unclear, last_day_unclear, instalment, rebate_by_choice, yearly_rate_by_days,
      congestion_by_hour, congestion_offsets_all, assignee_default, unnamed_curtailment, shared_curtailment, firm_curtailment,
      curtailed_redirect, rtor_unknown, delivery_in_pjm, no_ancillary_rate, redirect_unsettled, preempted_profile,
      oversale_included, penalty_instead, after_the_fact_increment, resale_units_assumed]

  # How the bill is written.
  - name: bill_not_given
    when: not party_billed
    because: the charges hold no line for this party in that month, so its bill may not be among those audited
  - name: sign_unclear
    when: rebated < 0 or (sign(billed) = -sign(coalesce(due, assignee_billed))) is true
    because: the sign of the amount is unclear, as it may be the bill's convention or correct a line that is not given
  - name: last_day_unclear
    when: >-
      day_added and (abs(due * (1 - 24 / hours_between(service_start, service_stop)) - billed) <= bill_rounding) is true
    because: the period was read as including its last day, and the amount is right without that day
  - name: instalment
    when: may_be_instalment
    because: the line gives no period, and may be for only some of the reservation's months

  # What PJM may choose.
  - name: rebate_by_choice
    when: short and rebated > 0
    because: PJM may grant rebates for errors and case by case, though not for lost deals or ramp
  - name: yearly_rate_by_days
    when: (billed = by_days and by_days <> undiscounted) is true
    because: the yearly rate was spread by days and not in twelfths
  - name: congestion_by_hour
    when: (billed > due and billed < undiscounted and discount = 'REQUIRED') is true
    because: congestion may have been set against the charge hour by hour
  - name: congestion_offsets_all
    when: due is null and congestion > 0 and discount <> 'NONE'
    because: congestion may offset the whole charge
  - name: assignee_default
    when: assignee_defaulted
    because: the Assignee did not pay

  # Curtailments.
  - name: unnamed_curtailment
    when: cut_unnamed and cut_could_explain(short, family, relief, billed, due, other_side_billed, service_increment)
    because: a curtailment that names no operator may have been PJM's
  - name: shared_curtailment
    when: cut_shared
    because: a curtailment is shared among several reservations or operators, and the Practices do not say how
  - name: firm_curtailment
    when: (billed = net and relief = 'DOUBTFUL') is true
    because: the curtailed MW were left off, which 1.12.6 can be read to allow for firm service
  - name: curtailed_redirect
    when: >-
      redirect_cut_mwh > 0 and short
      and (least_due - billed - bill_rounding) * (held_mwh - passed_mwh) <= gross * redirect_cut_mwh
    because: PJM curtailed a schedule on a redirect, which 1.12.5 can be read to relieve too

  # Which reservation bears the charge.
  - name: rtor_unknown
    when: billed = 0 and family in ('TRANSMISSION', 'AFTER_THE_FACT') and rtor_path = 'UNKNOWN'
    because: the records do not show whether section 4.1 frees it of charge
  - name: delivery_in_pjm
    when: billed = 0 and family = 'TRANSMISSION' and point_of_delivery is not distinct from 'PJM'
    because: the opening of section 4 can be read to free deliveries in PJM of charge
  - name: no_ancillary_rate
    when: due is null and family = 'ANCILLARY' and not resold
    because: no ancillary rate is given for this service
  - name: redirect_unsettled
    when: >-
      family in ('TRANSMISSION', 'ANCILLARY') and (child_in_doubt or (redirect_in_doubt is true
      and not (family = 'TRANSMISSION' and service_kind = 'PERMANENT_REDIRECT' and parent_rtor_path = 'DEPANCAKED')))
    because: the records do not settle which side of a firm redirect bears the charge
  - name: preempted_profile
    when: preempted
    because: the reservation was preempted, and its profile may not show that

  # Resales and oversales.
  - name: oversale_included
    when: oversold and not short and family = 'TRANSMISSION'
    because: the line may include after-the-fact service for an oversale
  - name: penalty_instead
    when: penalty > 0 and short and family = 'AFTER_THE_FACT'
    because: the overuse penalty was billed, which 1.12.5 can be read to allow in place of after-the-fact service
  - name: after_the_fact_increment
    when: family = 'AFTER_THE_FACT' and (due > 0 and billed > 0 and service_increment <> 'HOURLY') is true
    because: the Practices do not say in what increment after-the-fact service is bought
  - name: resale_units_assumed
    when: units_missing and family like 'RESALE%' and service_increment is distinct from 'HOURLY'
    because: the resale gives no price_units, so its service increment was taken for them
