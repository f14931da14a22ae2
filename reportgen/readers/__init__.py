"""Site data as it is delivered: each reader turns a file's bytes into plain values, with lines and warnings."""
