"""From fixes as they were read to positions at shared instants."""
