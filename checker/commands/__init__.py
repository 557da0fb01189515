"""The subcommands. Each has `add_arguments(parser)` and `run(options)`, which imports what is heavy."""
