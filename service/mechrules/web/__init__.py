"""The service over HTTP: JSON, its OpenAPI description, calculation sheets and one page."""
