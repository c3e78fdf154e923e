"""The term graph: a method lowered to a few primitives, for one shape of tunnel. Every back end walks it."""
