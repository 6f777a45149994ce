"""Where jobs are rendered: in this process, on a pool or on a cluster."""
