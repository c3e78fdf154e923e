"""The queue, the walk to the exits and the dose on the way."""
