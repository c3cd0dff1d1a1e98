"""The service: its operations, who may call them, and the gRPC front."""
