import sys

from ruleengine.cli import run

sys.exit(run())
