"""Downloads from PJM's Data Miner. Start with `download`."""

from checker.dataminer.client import API_URL, Clock
from checker.dataminer.downloading import Downloads, Progress, download
from checker.dataminer.feeds import FEEDS, NODE_TYPES
from checker.dataminer.record import Entry

__all__ = ["API_URL", "FEEDS", "NODE_TYPES", "Clock", "Downloads", "Entry", "Progress", "download"]
