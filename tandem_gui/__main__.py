"""`python -m tandem_gui` is the `tandem` command."""

import sys

from tandem_gui.launcher import main

if __name__ == "__main__":
    sys.exit(main())
