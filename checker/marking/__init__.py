"""From what a student handed in to a verdict for each answer."""
