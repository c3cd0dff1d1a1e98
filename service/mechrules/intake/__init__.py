"""From design files and parts lists to designs."""
