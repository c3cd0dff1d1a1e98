"""What `import mechrules` offers."""
