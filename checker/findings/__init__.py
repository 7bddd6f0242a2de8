"""An audit's result: its findings and their wording, filters, waivers and baselines."""
