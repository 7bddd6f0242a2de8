# yaml-language-server: $schema=../schemas/rules.schema.json
#
# A working example to edit into your clause. `tariffcheck fields` lists what a rule can read.
version: 1

parameters:
  - name: $parameter
    about: The most energy that one block of a tag may schedule.
    unit: MW
    basis: An example. Say where the value comes from, or give a `source` as the rule does.
    value: 500

rules:
  - id: $rule
    title: A tag schedules no more than the limit
    source: {document: $document, section: "$section"}
    force: must                     # `may` gives a review in place of a violation
    for_each: tags                  # an input table or a fact
    when: status = 'IMPLEMENTED'
    require: energy_mw <= $parameter
    message: "Tag {{ tag_id }} schedules {{ energy_mw }} MW from {{ start_time }}, over the limit."
    expected: "at most {{ $parameter }} MW"
    actual: "{{ energy_mw }} MW"
