"""The subcommands. Each has `add_arguments(parser)` and `run(options)`, and imports what is heavy in `run`."""
