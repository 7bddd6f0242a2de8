version: 1
parameters:
  - name: example_pricing_points
    about: >-
      The mappings that the examples give, used where no pricing_point_map covers an authority. PJM's node list has SOUTH in
      place of SOUTHIMP and SOUTHEXP from 2021-06-02, so either name passes.
    source: {document: practices, section: "1.21.2"}
    keys: [authority, side]
    rows:
      - [ONT, any, [IMO]]
      - [NYIS, any, [NYIS]]
      - [MISO, any, [MISO]]
      - [FPL, IMPORT, [SOUTHIMP, SOUTH]]
      - [FPL, EXPORT, [SOUTHEXP, SOUTH]]

facts:
  - name: priced_side
    about: The import side or the export side of a tag that has a pricing point. A wheel has both.
    base: tags
    needs: [tags.import_pricing_point|tags.export_pricing_point, tags.gca|tags.lca]
    key: [tag_id, side]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      side: IMPORT or EXPORT.
      authority: The GCA of the import side, or the LCA of the export side.
      assigned: The pricing point applied.
      mapped: The point that pricing_point_map gives for the authority.
      map_supplied: Whether that table was supplied.
      grandfathered: Whether the tag uses grandfathered service.
      product: The product of its reservation, if that is in requests.
      reserved_point: The reservation's source or sink.
      merchant_line: Whether this side is on a merchant interface, which has a pricing point of its own.
      special: Whether the tag is a dynamic transfer or is marked as having special pricing.
    rests_on: [tags.status]
    sql: |
      with sides as (
        select tag_id, frp, start_time, tag_type, source_id, source_row, assignment_ref, point_of_receipt, point_of_delivery,
          unnest(['IMPORT', 'EXPORT']) as side, unnest([gca, lca]) as authority,
          unnest([import_pricing_point, export_pricing_point]) as assigned
        from tag where holds_service(status) and coalesce(import_pricing_point, export_pricing_point) is not null
      ), known as (
        select * replace (coalesce(effective_from, timestamptz '1900-01-01') as effective_from) from pricing_point_map
      )
      select s.*, case side when 'IMPORT' then m.import_pricing_point else m.export_pricing_point end as mapped,
        exists (select 1 from sources where table_name = 'pricing_point_map') as map_supplied,
        coalesce(r.product = 'GRANDFATHERED', false) as grandfathered, product,
        case side when 'IMPORT' then r.source else r.sink end as reserved_point,
        coalesce(crosses_merchant_line(start_time, case side when 'IMPORT' then point_of_receipt end,
          case side when 'EXPORT' then point_of_delivery end), false) as merchant_line,
        tag_type in ('DYNAMIC', 'PSEUDO_TIE') or tag_id in (select tag_id from tags where special_pricing) as special
      from sides s asof left join known m on balancing_authority = authority and start_time >= effective_from
      left join (select * from reservation_terms semi join sides using (assignment_ref)) r using (assignment_ref)
      where assigned is not null and authority is distinct from 'PJM'

  - name: mapped_authority
    about: One balancing authority in the mapping, from one date.
    base: pricing_point_map
    key: [balancing_authority, effective_from]
    subject: balancing_authority
    occurred_at: coalesce(effective_from, as_of)
    fields:
      import_points: Its import pricing points.
      export_points: Its export pricing points.
    sql: |
      select balancing_authority, effective_from, min(source_id) as source_id, arg_min(source_row, source_id) as source_row,
        list_sort(list_distinct(list(import_pricing_point))) as import_points,
        list_sort(list_distinct(list(export_pricing_point))) as export_points
      from pricing_point_map group by balancing_authority, effective_from

  - name: reservation_ends
    about: A request with the sources and sinks outside PJM that are not interface nodes in the list of pricing nodes.
    extends: request
    needs: [pnodes.pnode_subtype=INTERFACE, requests.source|requests.sink, requests.point_of_receipt, requests.point_of_delivery]
    fields:
      other_points: Those sources and sinks.
    sql: |
      select request.*, list_filter(
          [case when point_of_receipt <> 'PJM' then source end, case when point_of_delivery <> 'PJM' then sink end],
          lambda point: not list_contains(names, point)) as other_points
      from request, (select list(distinct upper(pnode_name)) as names from pnodes where pnode_subtype = 'INTERFACE') interfaces

rules:
  - id: pricing-point.by-control-area
    title: A tag's pricing points follow from its GCA and LCA
    source: {document: practices, section: "1.21.2"}
    also: ["1.21", "1.21.1", "1.21.3"]
    party: provider
    for_each: priced_side
    reading: >-
      Without a pricing_point_map, only the four authorities of the examples are judged. Merchant lines, dynamic
      transfers and tags marked special_pricing are non-standard.
    let:
      due_points: case when mapped is not null then [mapped] else example_pricing_points(authority, side) end
    when: not (grandfathered or merchant_line or special) and (map_supplied or due_points is not null)
    require: list_contains(due_points, assigned)
    rests_on:
      - {rows: pricing_point_map, when: mapped is not null}
      - {rows: requests, when: product is null, gap_if: "true"}
      - {column: requests.ts_subclass, at: start_time}
      - tags.special_pricing
      - tags.tag_type
      - {column: tags.point_of_receipt, when: "side = 'IMPORT'"}
      - {column: tags.point_of_delivery, when: "side = 'EXPORT'"}
    message: >-
      Tag {{ tag_id }} {% if side == 'IMPORT' %}comes from{% else %}goes to{% endif %} {{ authority }}, which maps to
      {{ due_points | join(' or ') }}, but its {{ side | words }} is priced at {{ assigned }}.
    expected: "{{ due_points | join(' or ') }}"
    actual: "{{ assigned }}"

  - id: pricing-point.grandfathered
    title: Grandfathered service is priced at the interface on its reservation
    source: {document: practices, section: "1.21.3"}
    party: provider
    force: may
    for_each: priced_side
    needs: [requests.source|requests.sink]
    when: grandfathered and not special
    require: assigned = reserved_point
    message: >-
      Tag {{ tag_id }} uses grandfathered reservation {{ assignment_ref }}, which lists {{ reserved_point }}, but its
      {{ side | words }} is priced at {{ assigned }}.
    expected: "{{ reserved_point }}"
    actual: "{{ assigned }}"

  - id: pricing-point.one-for-each-authority
    title: A balancing authority maps to one pricing point, or to one for imports and one for exports
    source: {document: practices, section: "1.21"}
    also: ["1.21.1"]
    party: provider
    for_each: mapped_authority
    require: len(import_points) = 1 and len(export_points) = 1
    rests_on: []
    message: >-
      {{ balancing_authority }} maps to {{ import_points or 'nothing' }} for imports, and to
      {{ export_points or 'nothing' }} for exports.
    expected: one point each way
    actual: "{{ import_points | length }} for imports and {{ export_points | length }} for exports"

  - id: pricing-point.on-reservation
    title: A reservation's source and sink are interface pricing points
    source: {document: practices, section: "1.21"}
    force: may
    for_each: reservation_ends
    reading: Only the ends outside PJM are judged. Some services need a more detailed source or sink, so a failure is a review.
    when: pending_or_granted
    require: len(other_points) = 0
    message: Request {{ assignment_ref }} names {{ other_points }}, which the list of pricing nodes does not have as an interface.
    expected: an interface pricing point
    actual: "{{ other_points }}"
