"""PJM's tariff and business practices as code."""
