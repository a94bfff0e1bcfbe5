"""Kept tiny, because Python compiles its main script anew on each start."""

import sys

sys.path[:0] = ["/runner"]
import harness

harness.main()
