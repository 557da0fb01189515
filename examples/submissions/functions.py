def beam(F, a, EI, x):
    return {
        "A_v": 2 * F / 3,
        "B_v": F / 3,
        "w": F * (5 * a**2 * x - x**3) / (9 * EI),  # holds left of the force only
        "w_C": 4 * F * a**3 / (9 * EI),
        "M": M,
    }


def M(x, F, a):
    if x < a:
        return 2 * F * x / 3
    return F * a - F * x / 3


tee = {"z_S": "2,464 cm", "I_y": "140,9 mm^4", "sigma": "165,9 MPa"}
