"""Each family's model: a function from a random generator to a Machine."""

from support.physics import jacks, joints, splines

MODELS = {
    "ntn-tbj": joints.tri_ball_machine,
    "ntn-cvj": joints.industrial_machine,
    "tbi-spline": splines.machine,
    "screw-jack": jacks.machine,
}
