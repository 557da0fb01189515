"""What a solver raises when a model has no answer."""


class ModelError(ValueError):
    """The model is faulty or does not settle what was asked. The message says how to mend it."""


class UndecidedError(ModelError):
    """The result depends on an order of symbols that the assumptions leave open."""
