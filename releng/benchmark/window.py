"""Prints the seconds from a later launch until the window shows. Needs a managed display.

Usage: window.py LAUNCHER WORKSPACE [FILE]. The first launch opens the file, and later ones reopen it.
"""

import os
import statistics
import subprocess
import sys
import time


def launch(launcher: str, workspace: str, *files: str) -> float:
    environment = dict(os.environ, GDK_BACKEND="x11", NO_AT_BRIDGE="1")
    command = [launcher, "--workspace", workspace, *files]
    search = ["xdotool", "search", "--onlyvisible", "--name", "Scatterbench"]
    start = time.perf_counter()
    workbench = subprocess.Popen(command, env=environment, stdout=sys.stderr)
    try:
        while subprocess.run(search, capture_output=True).returncode != 0:
            if workbench.poll() is not None or time.perf_counter() - start > 120:
                sys.exit("The window did not appear.")
            time.sleep(0.05)
        seconds = time.perf_counter() - start
        # Only a window that is closed, not killed, tells later launches that its classes are kept.
        while workbench.poll() is None:
            if time.perf_counter() - start > 240:
                sys.exit("The window did not close.")
            time.sleep(2)
            subprocess.run(["xdotool", "key", "ctrl+q"], check=True)
        return seconds
    finally:
        workbench.terminate()
        workbench.wait()


if __name__ == "__main__":
    launch(*sys.argv[1:])
    print(statistics.median(launch(*sys.argv[1:3]) for _ in range(9)))
