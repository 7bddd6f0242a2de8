"""One module for each subcommand, with `add_arguments(parser)` and `run(arguments) -> exit code`.

Its docstring is its help. It imports the engine inside `run`, which keeps `--help` quick.
"""
