import sys

from mechrules.cli.main import main

sys.exit(main())
