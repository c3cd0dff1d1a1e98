"""The service: credentials, limits, gRPC, workers and their life."""
