"""What the fields of the output layers are. One declaration serves the layer, the report and the reference."""
