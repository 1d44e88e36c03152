"""Sizes beyond which a request is refused before any work is done."""

from ._messages import tr
from .errors import LimitError

MAX_FEATURES = 5_000_000


def check_feature_count(count: int, cure: str) -> None:
    if count > MAX_FEATURES:
        raise LimitError(
            tr("This would generate {count:,} features, and the limit is {limit:,}. {cure}").format(
                count=count, limit=MAX_FEATURES, cure=cure
            )
        )
