"""Why an answer is wrong, and whether it follows from an earlier mistake. It all comes from the model."""
