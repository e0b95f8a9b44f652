"""What is to be sensed, and which of it a point or a line reaches."""
