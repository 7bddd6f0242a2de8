version: 1
documents:
  - id: practices
    title: Regional Transmission and Energy Scheduling Practices
    version: version 10, of 2021-10-27
    note: Later versions very likely exist. The text is a redline; its revision history decides what was deleted.
    in_force: {from: 2021-10-27}
    sections:
      "1.1": Requesting Transmission Service on the PJM OASIS
      "1.1.1": PJM Contact Information
      "1.1.2": Transmission Service Request Paths
      "1.1.3": Transmission Service Products
      "1.1.4": PORs and PODs
      "1.1.5": Requested and Min Accepted Capacity
      "1.2": Long-Term Firm Point-to-Point
      "1.2.1": Rollover Rights
      "1.2.2": Right of First Refusal
      "1.2.3": Clarification of Transmission Service Queue for ATC
      "1.2.4": Deferring the Start of Service
      "1.2.5": Long-term Firm Service - Redirects
      "1.2.5.1": Non-Firm Redirect
      "1.2.5.2": Firm Redirect
      "1.3": Short-Term Firm Point-to-Point
      "1.3.1": Granting Partial Service for Short-term Firm Requests
      "1.3.2": Short-term Firm Service - Redirects
      "1.3.2.1": Non-Firm Redirect
      "1.3.2.2": Firm Redirect
      "1.3.2.3": Reserved
      "1.3.2.4": Reserved
      "1.4": Short-Term Non-Firm Point-to-Point
      "1.4.1": Preemption and Right of First Refusal
      "1.4.1.1": Defender is a request in ACCEPTED Status
      "1.4.1.2": Defender is a request in CONFIRMED Status without Right of First Refusal
      "1.4.1.3": Defender is a request in CONFIRMED Status with Right of First Refusal
      "1.5": Network Transmission Service Requests
      "1.5.1": Network External Designated
      "1.5.2": Network External Non-Designated
      "1.5.3": Spot Market Energy Imports (SPOT IN)
      "1.5.3.1": Retracting Unused Portion of SPOT_IN Reservations
      "1.5.3.2": Background on Spot Market Energy Imports
      "1.5.4": Network Resources
      "1.5.5": Network External Load
      "1.6": Transmission Service Timings
      "1.7": Reservation Priorities for Granting Transmission Service
      "1.8": Time Block Conventions for Requests
      "1.9": On-Peak and Off-Peak Transmission Service Requests
      "1.10": Reserving but not Utilizing Transmission Service
      "1.10.1": Manual Release of SPOT_IN Reservations
      "1.10.2": Automatic Release of SPOT_IN Reservations
      "1.11": Allocation Process for Earliest Request Time
      "1.12": Posting Transactions for Resale
      "1.12.1": OASIS Postings
      "1.12.2": OFF-OASIS Resale
      "1.12.3": ON-OASIS Resale
      "1.12.4": Negotiating ON-OASIS Resales
      "1.12.5": Billing and Settlements
      "1.12.6": Special Considerations
      "1.12.7": Transfers
      "1.13": Submitting Request for Renewal
      "1.14": PJM Non-Firm Pricing and Discounting Policy
      "1.15": PJM Long-term/Short-term Firm Pricing Policy
      "1.16": Transmission Service Reservation Bidding and Displacement Process
      "1.17": Financial Transmission Rights (FTR)/Auction Revenue Rights (ARR)
      "1.18": Reserved
      "1.19": Policy for Rebating Transmission Service and Forgiveness of Congestion Charges
      "1.20": Early Termination or Annulment of Service
      "1.21": Interface Pricing
      "1.21.1": Mapping of Balancing Authorities to Interface Pricing Points
      "1.21.2": Standard Interface Pricing Point Determination
      "1.21.3": Non-Standard Interface Determination
      "1.22": Service Across Multiple Transmission Systems (SAMTS)
      "1.22.1": SAMTS Request Process
      "1.22.2": Attestation and Reduction
      "2.1": Overview of Interchange Scheduling
      "2.2": Interchange Scheduling Business Rules
      "2.2.1": PJM Contact Information
      "2.2.2": Interchange Schedule Timing Requirements
      "2.2.3": General Information
      "2.2.4": Ramp Limits
      "2.2.5": Ramp Limit Violations
      "2.2.6": Interchange Cap
      "2.2.7": OASIS Business Rules
      "2.2.8": Transmission Service Sliding
      "2.2.9": Financially Responsible Party (FRP) Approvals
      "2.2.10": Ramp Reservations
      "2.2.11": Dispatchable Interchange Schedules
      "2.2.12": Dynamic Transfers
      "2.2.13": Day-ahead Bids
      "2.2.14": PJM-MISO Coordinated Transaction Scheduling
      "2.3": Interchange Approval Protocols
      "2.3.1": Data Requirements
      "2.3.2": Data Validations
      "2.3.3": Interchange Schedule Evaluation and Checkout
      "2.3.4": Dispatchable Interchange Schedule Evaluation and Checkout
      "2.3.5": Day-ahead Bid Evaluation and Checkout
      "2.3.6": PJM-MISO Coordinated Transaction Scheduling Evaluation and Checkout
      "2.4": Distribution of Interchange Information
      "2.5": Implementation of Interchange Information
      "2.6": Curtailment of Transmission or Recall of Energy
      "2.6.1": Non-Firm Over Secondary Points NPC
      "2.6.2": Non-Firm NPC
      "2.6.3": Network Import NPC
      "2.6.4": Spot Market Energy Imports (SPOT_IN)
      "2.6.5": Non-Firm Over Secondary Points WPC
      "2.6.6": Non-Firm WPC
      "2.6.7": Network Import WPC
      "2.6.8": Firm
      "2.6.9": Example of Recall of Energy
      "2.6.10": Firm
      "2.6.11": Curtailment of Capacity-backed Resources
      "2.7": Tagging Priority Codes
      "3": Ancillary Services
      "4.1": Service Not Charged
      "4.2": Service Charged
      "4.3": Firm Service
      "4.4": Redirects
      "4.4.1": Redirect on Non-Firm Basis (Non-Firm Secondary)
      "4.4.2": Redirect on Firm Basis
      "4.4.3": Temporary Redirects on a Firm Basis

  - id: schedule-1
    title: Operating Agreement, Schedule 1
    version: sections 2.5, 2.6A and 5.6, as filed or put to a vote
    note: The texts carry no effective dates. Where a rule has one, it is unconfirmed.
    parts: ["2.5", 2.6A, "5.6"]
    sections:
      "2.5": Calculation of Real-time Prices
      "2.5.1": Declaration of Shortage Pricing
      "2.6A": Interface Prices
      "5.6.1": Application of Transmission Constraint Penalty Factors
      "5.6.2": Default Transmission Constraint Penalty Factor Values
      "5.6.3": Modifications to Transmission Constraint Penalty Factor Values
