version: 1
reasons:
  - name: may_have_held_more
    when: loss_unmeasured
    because: the reservation was preempted, and may have held more when the tag was submitted

rules:
  - id: sliding.eligible-path
    title: A schedule over Neptune, Linden VFT or Hudson keeps to its reserved hours
    source: {document: practices, section: "2.2.8"}
    also: ["2.3.2"]
    for_each: tag_on_reservation
    reading: The merchant lines are known by parts of their names, in no_sliding_points.
    when: merchant_line
    require: minutes_outside = 0
    message: >-
      Tag {{ tag_id }} runs from {{ start_time }} to {{ stop_time }}, up to {{ minutes_outside }} minutes outside the hours
      of reservation {{ assignment_ref }}. Its path is on a merchant interface, where service may not slide.
    expected: 0 minutes outside the reserved hours
    actual: "{{ minutes_outside }} minutes"

  - id: sliding.within-limit
    title: A schedule starts and stops within an hour of its reservation
    source: {document: practices, section: "2.2.8"}
    also: ["2.3.2"]
    for_each: tag_on_reservation
    yields_to: [sliding.eligible-path]
    reading: On- and off-peak service starts with its first reserved hour and stops with its last.
    require: minutes_early <= slide_limit and minutes_late <= slide_limit
    message: >-
      Tag {{ tag_id }} uses reservation {{ assignment_ref }} from {{ start_time }} to {{ stop_time }}. The reserved hours
      run from {{ reserved_from }} to {{ reserved_until }}, and a schedule may slide {{ slide_limit }} minutes at most.
    expected: "at most {{ slide_limit }} minutes early or late"
    actual: >-
      {% if minutes_early > minutes_late %}{{ minutes_early }} minutes early{% else %}{{ minutes_late }} minutes late{% endif %}

  - id: use.reserved-hours
    title: A schedule keeps to its reservation's on-peak, off-peak or profiled hours
    source: {document: practices, section: "2.3.2"}
    also: ["1.9", "2.2.7", "2.2.8"]
    for_each: tag_on_reservation
    yields_to: [sliding.eligible-path, sliding.within-limit]
    reading: Each stretch of reserved hours may slide on its own, as in the two answers of 2.2.8.
    require: minutes_into_gap <= slide_limit
    message: >-
      Tag {{ tag_id }} uses reservation {{ assignment_ref }}{% if ts_period %} ({{ ts_period | words }}){% endif %}, which
      holds nothing from {{ gap_start }} to {{ gap_stop }}. The tag reaches {{ minutes_into_gap }} minutes into that gap.
    expected: "within {{ slide_limit }} minutes of the reserved hours"
    actual: "{{ minutes_into_gap }} minutes outside them"

  - id: use.within-mw
    title: All tags on a reservation together stay within its MW
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.7", "2.2.8"]
    for_each: tag_on_reservation
    yields_to: [sliding.eligible-path, sliding.within-limit, use.reserved-hours]
    optional: [merchant_line]
    reading: >-
      Tags take capacity in the order of their submission, so the finding is on those that came after it ran out. A
      schedule that slides carries the reservation's MW profile with it. The MW are those held when the tag was submitted.
    let:
      may_slide: merchant_line is not true and mw_over_any_slide = 0
    require: mw_over_any_slide = 0 and (mw_over = 0 or (may_slide and fitting_slides > 0))
    review_if:
      - when: may_slide and minutes_outside > 0
        because: the schedule slides, and the reservation holds that many MW within the slide limit of that time
      - may_have_held_more
    rests_on:
      - {column: tags.submitted_at, when: len(other_tags) > 0}
      - {rows: preemptions, when: "used_mw - held_mw <= coalesce(ungranted_mw, 0) and not grant_recorded", at: submitted_at}
    message: >-
      With tag {{ tag_id }}{% if other_tags %} and the earlier {{ other_tags }}{% endif %}, reservation
      {{ assignment_ref }} carries {{ used_mw }} MW at {{ over_at }}. It holds {{ held_mw }} MW.
    expected: "at most {{ held_mw }} MW"
    actual: "{{ used_mw }} MW"

  - id: use.within-mwh
    title: All tags on a reservation together stay within its MWh
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.8"]
    for_each: tag_on_reservation
    yields_to: [sliding.eligible-path, sliding.within-limit, use.reserved-hours, use.within-mw]
    reading: >-
      The total is over the reservation's whole term. A weekday's off-peak service has eight hours. A tag gets one finding for
      each reservation: hours come first, then MW, then MWh.
    require: used_mwh <= reserved_mwh
    review_if: [may_have_held_more]
    rests_on:
      - {column: tags.submitted_at, when: tag_mwh <= reserved_mwh}
      - {rows: preemptions, when: "coalesce(ungranted_mw, 0) > 0 and not grant_recorded", at: submitted_at}
    message: >-
      Tag {{ tag_id }} takes {{ tag_mwh }} MWh of reservation {{ assignment_ref }}{% if used_mwh > tag_mwh %}, which with
      earlier tags makes {{ used_mwh }} MWh{% endif %}. The reservation holds {{ reserved_mwh }} MWh, however the schedule slides.
    expected: "at most {{ reserved_mwh }} MWh"
    actual: "{{ used_mwh }} MWh"

  - id: use.not-passed-on
    title: A tag does not use capacity that was already resold, transferred or redirected
    source: {document: practices, section: "2.3.2"}
    also: ["1.12.7", "1.3.2.1", "1.3.2.2"]
    for_each: tag_on_reservation
    yields_to: [sliding.eligible-path, sliding.within-limit, use.reserved-hours, use.within-mw, use.within-mwh]
    optional: [merchant_line]
    reading: >-
      The FRP must own the service, and no longer owns what was passed on when it submitted the tag. A non-firm redirect
      leaves the parent's rights, so the tags on the two share the parent's MW, in the order of their submission.
    require: mw_over_kept = 0
    review_if:
      - {when: "passed_on_mw <= coalesce(ungranted_mw, 0)", because: the MW granted may already be net of what was passed on}
      - when: >-
          merchant_line is not true and (
            (start_time < passed_from and minutes_between(passed_from, stop_time) <= slide_limit)
            or (stop_time > passed_until and minutes_between(start_time, passed_until) <= slide_limit)) is true
        because: the schedule may have slid from the hours that were kept
      - {when: submitted_at is null, because: the tag may have been submitted first}
      - may_have_held_more
    rests_on:
      - {rows: request_history, when: undated is true, gap_if: "true"}
      - {rows: reassignments, when: may_be_combined, at: over_at}
      - {column: requests.ts_period, when: "product not in ('FIRM', 'GRANDFATHERED', 'SECONDARY')", at: over_at}
      - {column: requests.capacity_granted, at: over_at}
      - column: tags.submitted_at
        when: is_midnight(submitted_at) is true
      - column: requests.time_queued
        when: within_day_of(last_passed_at, submitted_at)
    message: >-
      With tag {{ tag_id }}, reservation {{ drawn_ref }} carries {{ used_mw }} MW at {{ over_at }}, and {{ passed_on_mw }} MW of it
      are resold, transferred or redirected. It holds {{ held_mw }} MW.
    expected: "at most {{ held_mw - passed_on_mw }} MW"
    actual: "{{ used_mw }} MW"

  - id: use.no-vertical-stacking
    title: A tag uses one reservation at a time
    source: {document: practices, section: "2.3.2"}
    for_each: tag_stack
    reading: Reservations may follow one another on a tag. They may not overlap.
    require: stacked_at is null
    rests_on:
      - tags.transmission_mw
    message: "Tag {{ tag_id }} stacks reservations {{ stacked_refs }} at {{ stacked_at }}."
    expected: one reservation at a time
    actual: "{{ stacked_refs }}"

  - id: use.covers-energy
    title: The transmission allocated to each block is at least its energy
    source: {document: practices, section: "2.3.2"}
    for_each: tag_cover
    require: spare_mw >= 0
    message: >-
      Tag {{ tag_id }} schedules {{ energy_mw }} MW from {{ start_time }} on {{ transmission_mw }} MW of transmission.
    expected: "at least {{ energy_mw }} MW of transmission"
    actual: "{{ transmission_mw }} MW"
