version: 1
groups:
  - name: valid_request
    about: >-
      What section 1.11 has PJM refuse an original request for. A request that was turned away is judged as if it were
      still queued. The lists of paths and points are left out, as a posting or a grant shows that the path exists.
    rules: [product.offered, product.service-agreement, path.source-and-sink-given, path.no-internal-source-or-sink,
      network.requested-by-lse, network.linked-resource, network.direction, network.resource-held,
      network.resource-not-recallable, spot-in.hourly-only, spot-in.designates-no-resource, spot-in.*-interface,
      timing.increment-offered, timing.earliest-request, timing.latest-request, block.*, period.hours-match,
      firm.duration, grant.minimum-given, grant.minimum-within-request, samts.eligible]
    by: assignment_ref
    where: turned_away(status)
    as_if: {status: "'QUEUED'", pending_or_granted: "true", pending_or_ever_granted: "true"}

reasons:
  - name: perhaps_invalid
    when: in_form is null
    because: a request that was turned away may not have been valid, and section 1.11 has PJM refuse those that are not
  - name: not_for_lack_of_atc
    when: has_refusal and status <> 'REFUSED'
    because: a request that is DECLINED or INVALID may have had a fault that the records do not show
