"""Layouts in and out: DXF drawings, VDMA LIF and openTCS plant models."""
