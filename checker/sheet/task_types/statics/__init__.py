"""The task types for resultants, diagrams and statics in space."""
