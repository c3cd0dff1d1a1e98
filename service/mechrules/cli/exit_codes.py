"""How a command ends."""

EXIT_OK, EXIT_FAIL, EXIT_BAD_INPUT, EXIT_OPEN = 0, 1, 2, 3
