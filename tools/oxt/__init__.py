"""The parts of build_oxt.py. Start with `package`."""
