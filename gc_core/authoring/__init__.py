"""Tools for people who write rules: `examples` tests them, `lint` reads them, `explain` traces."""
