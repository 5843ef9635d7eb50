import os

# Tests must not depend on a display, or take over the user's.
os.environ["QT_QPA_PLATFORM"] = os.environ.get("TANDEM_TEST_PLATFORM", "offscreen")
