"""What passes between the marking process and a worker."""
