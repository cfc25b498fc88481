"""Geared shafts. No gear ratio is written here: the mesh constraints give the torques."""

from ..models.network import Network
from ..models.sections import circle
from .registry import agree, checks, just_met


class Drive(Network):
    """Solid shafts, named by their ends, whose diameters are given: Drive("A", AB=0.04)."""

    def __init__(self, fixed, given=None, **diameters):
        """With `given`, each shaft takes its length and G from there."""
        super().__init__(fixed)
        self.sections = {name: circle(diameter) for name, diameter in diameters.items()}
        self.shafts = {}
        for name, section in self.sections.items():
            elastic = {"G": given.G, "L": getattr(given, f"L_{name}")} if given else {}
            self.shafts[name] = self.shaft(*name, section, **elastic)

    def torque(self, name):
        return abs(self.force(self.shafts[name]))

    def stress(self, name):
        return self.sections[name].torsional_stress(self.torque(name))

    def rotation(self, node):
        return abs(self.moved[node])


def driven_at_D(given, drive):
    drive.mesh(B=given.r_B, C=given.r_C)
    drive.solve(D=given.T)
    return drive


def each_shaft_just_holds(drive, tau_all):
    for name in drive.shafts:
        just_met(**{name: drive.stress(name) / tau_all})


@checks("gear-pair-diameters")
def gear_pair_diameters(given, key):
    drive = driven_at_D(given, Drive("A", AB=key.d_AB, CD=key.d_CD))
    each_shaft_just_holds(drive, given.tau_all)


@checks("gear-pair-stresses")
def gear_pair_stresses(given, key):
    drive = driven_at_D(given, Drive("A", AB=given.d_AB, CD=given.d_CD))
    agree(key, tau_AB=drive.stress("AB"), tau_CD=drive.stress("CD"))


@checks("gear-pair-design", reaching=["stress", "rotation"])
def gear_pair_design(given, key):
    drive = driven_at_D(given, Drive("A", given, AB=key.d, CD=key.d))
    return just_met(
        stress=max(drive.stress("AB"), drive.stress("CD")) / given.tau_all,
        rotation=drive.rotation("D") / given.phi_all,
    )


@checks("gear-train-diameters")
def gear_train_diameters(given, key):
    drive = Drive("F", AB=key.d_AB, CD=key.d_CD, EF=key.d_EF)
    drive.mesh(B=given.r_B, C=given.r_C)
    drive.mesh(D=given.r_D, E=given.r_E)
    drive.solve(A=given.T)
    each_shaft_just_holds(drive, given.tau_all)


@checks("gear-pair-rotation")
def gear_pair_rotation(given, key):
    drive = Drive("D", given, AB=given.d_AB, CD=given.d_CD)
    drive.mesh(B=given.r_B, C=given.r_C)
    drive.solve(A=given.T)
    agree(key, T_CD=drive.torque("CD"), phi_A=drive.rotation("A"))


@checks("gear-branch-rotation")
def gear_branch_rotation(given, key):
    drive = Drive("D", given, AB=given.d, CD=given.d, EF=given.d)
    drive.mesh(B=given.r_B, C=given.r_C)
    drive.mesh(F=given.r_F, C=given.r_C)
    drive.solve(A=given.T_A, E=given.T_E)
    agree(key, T_CD=drive.torque("CD"), phi_A=drive.rotation("A"), phi_E=drive.rotation("E"))
