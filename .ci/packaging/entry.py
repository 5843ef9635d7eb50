"""Both launchers of the bundle. Its background processes start here too."""

import multiprocessing
import sys

from tandem_gui import launcher
from tandem_gui.workers import child

if __name__ == "__main__":
    multiprocessing.freeze_support()
    if sys.argv[1:] == [child.FLAG]:
        child.main()
    # With a console, this is the same as launcher.main.
    sys.exit(launcher.main_windowed())
