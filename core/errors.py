"""What the core raises. Every message names the cause and the cure."""


class MathCartoError(ValueError):
    """The input cannot be used as given."""


class LimitError(MathCartoError):
    """The request is larger than a documented limit."""
