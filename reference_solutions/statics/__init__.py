"""Forces and their resultants, line loads, a rigid body and a straight bar in space, product integrals."""

from reference_solutions.statics.forces import Couple, Force, ForceSystem, LineForce, LineTorque
from reference_solutions.statics.rigid_body import RigidBody, Support
from reference_solutions.statics.space_bar import SpaceBar
from reference_solutions.statics.vectors import Vector

__all__ = [
    "Couple",
    "Force",
    "ForceSystem",
    "LineForce",
    "LineTorque",
    "RigidBody",
    "SpaceBar",
    "Support",
    "Vector",
]
