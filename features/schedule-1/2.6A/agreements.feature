Feature: Agreements with external areas, and audits of their data, in the earlier text

  @interface.proxy-sunset
  Scenario: Marginal Cost Proxy Pricing ended on 31 January 2010 for areas without an agreement
    Given these external areas:
      | area | pricing_method      | effective_until     | agreement_executed_at |
      | A    | MARGINAL_COST_PROXY |                     | 2010-01-30 23:59:59   |
      | B    | MARGINAL_COST_PROXY |                     | 2010-01-31            |
      | C    | MARGINAL_COST_PROXY | 2010-01-31          |                       |
      | D    | MARGINAL_COST_PROXY | 2010-01-31 00:00:01 |                       |
      | E    | HIGH_LOW            |                     |                       |
    When the audit runs
    Then interface.proxy-sunset finds:
      | subject | outcome   |
      | B       | violation |
      | D       | violation |

  @interface.directly-connected
  Scenario: The other methods are for directly connected areas
    Given these external areas:
      | area | pricing_method      | directly_connected |
      | A    | HIGH_LOW            | true               |
      | B    | HIGH_LOW            | false              |
      | C    | MARGINAL_COST_PROXY | false              |
      | D    | WEIGHTED            | false              |
    When the audit runs
    Then interface.directly-connected finds:
      | subject | outcome   |
      | B       | violation |
      | C       | violation |

  @interface.agreement-filing
  Scenario: PJM files within 90 days of the request
    Ninety days from 1 April is 30 June.

    Given these congestion agreements:
      | area | filing_requested_at | filed_at            |
      | A    | 2024-04-01 10:00    | 2024-06-30 23:59:59 |
      | B    | 2024-04-01 10:00    | 2024-07-01 00:00    |
      | C    | 2024-04-01 10:00    |                     |
      | D    | 2024-04-02 10:00    |                     |
    When the audit runs at 2024-07-01 12:00
    Then interface.agreement-filing finds:
      | subject | outcome   |
      | B       | violation |
      | C       | violation |

  @interface.audit-notice-limit
  Scenario: Notice comes within three months of the data
    Given these external data audits:
      | audit_id | data_provided_at | notice_at           |
      | A1       | 2024-04-15 10:00 | 2024-07-15 23:59:59 |
      | A2       | 2024-04-15 10:00 | 2024-07-16 00:00    |
    When the audit runs
    Then interface.audit-notice-limit finds:
      | subject | outcome   |
      | A2      | violation |

  @interface.audit-notice-period
  Scenario: Notice comes ten business days ahead
    Ten business days before Monday 29 July is Monday 15 July. Before Monday 15 July, the count turns on 4 July.

    Given these external data audits:
      | audit_id | audit_start      | notice_at           |
      | A1       | 2024-07-29 09:00 | 2024-07-15 23:59:59 |
      | A2       | 2024-07-29 09:00 | 2024-07-16 00:00    |
      | A3       | 2024-07-15 09:00 | 2024-07-01 09:00    |
    When the audit runs
    Then interface.audit-notice-period finds:
      | subject | outcome   |
      | A2      | violation |
      | A3      | review    |

  @interface.audit-completion
  Scenario: The audit ends within 60 days of the notice
    Sixty days from 1 May is 30 June.

    Given these external data audits:
      | audit_id | notice_at        | completed_at        |
      | A1       | 2024-05-01 10:00 | 2024-06-30 23:59:59 |
      | A2       | 2024-05-01 10:00 | 2024-07-01 00:00    |
      | A3       | 2024-05-01 10:00 |                     |
      | A4       | 2024-05-02 10:00 |                     |
    When the audit runs at 2024-07-01 12:00
    Then interface.audit-completion finds:
      | subject | outcome   |
      | A2      | violation |
      | A3      | violation |
