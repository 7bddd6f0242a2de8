"""What the commands do, each from start to finish. Only these choose between this machine and a cluster."""
