"""Files of geopotential models."""
