"""Published values beside ours. The tests assert them, and `python -m verification` prints them as a page."""
