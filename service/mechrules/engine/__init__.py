"""From a design's inputs to each rule's status. It has no wording and no protobuf."""
