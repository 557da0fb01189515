"""The task type `structure`: plane beams, frames and trusses."""
