"""From a method's name to its compiled program, and from that to a tunnel's assessment."""
