"""The tariff as data: rule files, read into models."""

from checker.rulebook.book import Rulebook
from checker.rulebook.loading import load_rulebook
from checker.rulebook.models import Fact, Rule
from checker.rulebook.parameter import Parameter

__all__ = ["Fact", "Parameter", "Rule", "Rulebook", "load_rulebook"]
