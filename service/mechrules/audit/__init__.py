"""The trail of decisions: records, stores, verification and replay."""
