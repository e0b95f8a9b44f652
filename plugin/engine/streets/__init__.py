"""Streets as the thing to cover: the network, and the matching of traces to it."""
