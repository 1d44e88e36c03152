"""Sizes beyond which a request is refused before any work is done."""

from ._messages import tr
from .errors import LimitError

MAX_FEATURES = 5_000_000
# Far beyond any length or scale, and far short of overflowing when raised to a power.
MAX_NUMBER = 1e15


def check_feature_count(count: int, cure: str) -> None:
    if count > MAX_FEATURES:
        raise LimitError(
            tr("This would generate {count:,} features, and the limit is {limit:,}. {cure}").format(
                count=count, limit=MAX_FEATURES, cure=cure
            )
        )


def check_number(name: str, value: float) -> None:
    if abs(value) > MAX_NUMBER:
        message = tr("{parameter} must be from {least:g} to {most:g}, not {value:g}.")
        raise LimitError(message.format(parameter=name, least=-MAX_NUMBER, most=MAX_NUMBER, value=value))
