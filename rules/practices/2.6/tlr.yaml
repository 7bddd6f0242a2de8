version: 1
facts:
  - name: tlr_curtailment
    about: A tag at the time when PJM began to curtail it under a TLR, beside the tags that could have been and still flowed.
    base: curtailments
    needs: [tags, requests|tags.priority, curtailments.curtailment_reason]
    key: [tag_id, event, moment]
    subject: tag_id
    occurred_at: moment
    parties: {customer: frp}
    fields:
      service: "The product that it uses: see the function service_of."
      increment: The increment of that service.
      congestion: NPC or WPC, where that is known.
      cut_mw: MW curtailed.
      flowing_bucket: The lowest NERC bucket left flowing. flowing_tag is a tag in it.
      flowing_step: The earliest step of section 2.6 left flowing, taking service as WPC unless it is known not to be.
    sql: |
      select * from (
        select *, min(bucket) over pools as flowing_bucket, min(step) over pools as flowing_step,
          (min((bucket, tag_id)) over pools)[2] as flowing_tag
        from (
          select *, case when cut_mw < energy_mw then curtailment_bucket(moment, service, increment) end as bucket,
            case when cut_mw < energy_mw then curtailment_step(moment, service, coalesce(congestion, 'WPC')) end as step
          from curtailable where reason = 'TLR')
        window pools as (partition by pool)
      ) join _first_cut using (event, moment, tag_id)

rules:
  - id: curtailment.tlr-order
    title: Under a TLR, PJM curtails service of a lower priority first
    source: {document: practices, section: "2.6"}
    party: provider
    force: may
    for_each: tlr_curtailment
    reading: >-
      A TLR relieves a constraint, but runs under NERC's procedure. So a cut may follow either NERC's buckets or the steps
      of 2.6. The order within a bucket is NERC's, and is not judged.
    let:
      own_bucket: curtailment_bucket(service, increment)
      own_step: curtailment_step(service, coalesce(congestion, 'NPC'))
    require: flowing_bucket is null or own_bucket <= flowing_bucket or own_step <= flowing_step
    message: >-
      Tag {{ tag_id }}, in bucket {{ own_bucket }}, was cut by {{ cut_mw }} MW under a TLR at {{ moment }} while tag
      {{ flowing_tag }}, in bucket {{ flowing_bucket }}, still flowed.
    expected: "{{ flowing_tag }} curtailed first"
    actual: "bucket {{ flowing_bucket }} left flowing"
