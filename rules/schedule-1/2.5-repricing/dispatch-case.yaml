version: 1
facts:
  - name: priced_interval
    about: A five-minute interval, with the dispatch case that priced it and the two cases that could have been due.
    base: pricing_runs
    needs: [dispatch_cases]
    key: [interval_start]
    subject: reference_case_id
    occurred_at: interval_start
    fields:
      interval_end: The end of the interval.
      on_file: Whether the case that was used is among the dispatch cases.
      target_time: Its target time.
      approved_at: When it was approved.
      on_target: The last case approved in time whose target is the interval's end, with its `id` and `approved_at`.
      fallback: Failing that, the last approved in time whose target is in the day before that end.
    sql: |
      with runs as (
        select pricing_runs.*, dispatch_case_id is not null as on_file, target_time, approved_at,
          interval_start + to_minutes(feed_minutes(interval_start, 'RT')) as interval_end,
          coalesce(run_at, greatest(interval_end, approved_at)) as latest_approval
        from pricing_runs left join dispatch_cases on reference_case_id = dispatch_case_id
      ), approved as (
        select target_time as target, approved_at as approval, {'id': dispatch_case_id, 'approved_at': approved_at} as solution
        from dispatch_cases
      ), on_target as (
        select source_id, source_row, arg_max(solution, (approval, solution)) as on_target
        from runs join approved on target = interval_end and approval <= latest_approval group by all
      ), without as (
        select *, floor(epoch(interval_end) / 86400) - unnest([0, 1]) as day from runs anti join on_target using (source_id, source_row)
      ), fallback as (
        select source_id, source_row, arg_max(solution, (approval, solution)) as fallback
        from without join approved on floor(epoch(target) / 86400) = day and target < interval_end and approval <= latest_approval
        group by all
      )
      select * from runs left join on_target using (source_id, source_row) left join fallback using (source_id, source_row)

rules:
  - id: repricing.dispatch-case
    title: An interval is priced from the latest approved dispatch case for its end, or else the latest for an earlier time
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: priced_interval
    optional: [technical_problem, run_at]
    reading: >-
      Subsection (e) seems to keep words from an earlier text; the target time is taken to be the interval's end, as its
      next sentence says. Only cases approved by the time of the run count, or by the interval's end if that is not given.
    let:
      due: coalesce(on_target, fallback)
      due_id: struct_extract(due, 'id')
      due_approved_at: struct_extract(due, 'approved_at')
      right_target: case when on_target is null then target_time < interval_end else target_time = interval_end end
    when: technical_problem is not true
    require: case when on_file then right_target and (approved_at = due_approved_at) is true end
    rests_on:
      - pricing_runs.technical_problem
    review_if:
      - when: run_at is null and (due_approved_at > interval_start and approved_at < due_approved_at and target_time <= interval_end) is true
        because: the prices may have been calculated before the later case was approved
    message: >-
      The interval from {{ interval_start }} was priced from case {{ reference_case_id }}, with a target time of
      {{ target_time }} and {% if approved_at %}approved {{ approved_at }}{% else %}never approved{% endif %}.
      {% if due_id %}Case {{ due_id }}, approved {{ due_approved_at }}, was due.{% endif %}
    expected: "{{ due_id or 'an approved case for that time or earlier' }}"
    actual: "{{ reference_case_id }}"

unchecked:
  - source: {document: schedule-1, section: "2.5"}
    clause: When the dispatch or pricing software fails, PJM uses the best dispatch solution available.
    reason: The text gives no test of which is best. Intervals marked as having a technical problem are left alone.
