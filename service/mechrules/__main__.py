import sys

from mechrules.cli.main import run_as_program

sys.exit(run_as_program())
