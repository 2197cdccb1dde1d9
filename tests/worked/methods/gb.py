"""Zhang Jinhai's exercises 1-1 to 1-9 (docs/method-gb.md)."""

from math import atan, cos, pi, radians, sqrt, tan

from tests.worked.joint import first
from tests.worked.methods.preloaded import Preloaded
from tests.worked.tables import between


class Method(Preloaded):
    NOMINAL_STRENGTHS = JUDGED_AT_TARGET = True
    COMBINES_SHEAR = False

    def __init__(self, joint):
        super().__init__(joint)
        bolt = self.bolt
        by_tool = joint.tightening_method != "impact_wrench" if joint.tightening_method else self.tightened
        self.controlled = joint.preload_control == "controlled" if joint.preload_control else by_tool
        lead_angle, friction_angle = atan(bolt.pitch / (pi * bolt.d2)), atan(self.thread_friction / cos(radians(30)))
        radius = (bolt.bearing**3 - bolt.hole**3) / (3 * (bolt.bearing**2 - bolt.hole**2))
        by_friction = bolt.d2 / 2 * tan(lead_angle + friction_angle) + self.head_friction * radius
        self.lever = joint.nut_factor * self.bolt.d if joint.nut_factor else by_friction
        soft = not joint.gasket and self.parts.listed and any(it.modulus < 10_000 for it in self.parts.layers)
        self.ratio = 1 if self.loose else first(joint.stiffness_ratio, 0.9 if soft else self.seal.table["greatest"])
        self.relief = first(joint.stiffness_ratio, self.seal.table["least"])
        self.gain, self.loss = self.textbook_heat()
        self.slip_factor = first(joint.slip_factor, 1.3)
        self.bare_clamp = self.friction_shear and self.group.shared_shear() / self.grip_factor
        self.slip_clamp = self.slip_factor * self.bare_clamp
        self.required = self.required_preload(self.tightened)
        self.preload = 0 if self.loose else first(self.given_preload(), self.required)
        self.total = self.total_load()
        self.required_load = self.required + self.relief * self.pull

    def residual_ratio(self, tightened):
        """The textbook's ranges: the high end for a design, and the low end to judge a given preload."""
        seal = self.seal
        if seal.pressure and seal.sized:
            usual = 8 * seal.b * seal.m / seal.g
        elif seal.pressure and seal.kind != "o_ring":
            usual = 1.5 if tightened else 1.8
        elif self.group.varying:
            usual = 0.6 if tightened else 1.0
        else:
            usual = 0.2 if tightened else 0.6
        return first(self.joint.residual_ratio, usual)

    def required_preload(self, tightened):
        relief = self.relief if tightened else self.ratio
        return (1 - relief) * self.pull + max(self.residual_ratio(tightened) * self.pull, self.slip_clamp)

    def stress(self, load):
        return (1 if self.loose else 1.3) * load / self.bolt.minor_area

    def safety(self, load):
        alloy = 1.25 if self.bolt.grade.get("steel") != "carbon" else 1
        uncontrolled = 2200 * alloy / (900 - (70_000 - min(load, 70_000)) ** 2 * 1e-7)
        return first(self.joint.safety_factor, 1.7 if self.loose else 1.5 if self.controlled else uncontrolled)

    def allowable(self, load):
        return first(self.joint.allowable_stress, self.bolt.nominal_yield / self.safety(load))

    def is_too_tight_for_the_book(self):
        """A torque from an ordinary table is sound, so a bolt that passes at the required preload is judged there."""
        return self.tightened and self.share_used(self.required_load) <= 1 < self.share_used(self.total)

    def share_used(self, load):
        return self.stress(load) / self.allowable(load)

    def slip_governs(self):
        return self.slip_clamp > self.residual_ratio(tightened=True) * self.pull

    def derated(self, preload, window_is_empty):
        least = min(
            self.share_used(it) for it in ((self.total, self.required_load) if self.tightened else (self.total,))
        )
        if least > self.strength_share or not (self.tightened or window_is_empty):
            return self.share_used(self.required_load if self.tightened else self.total), self.strength_share
        demand, limit = super().derated(preload, window_is_empty)
        stressed = self.tightened and self.share_used(self.total) > self.strength_share
        if stressed and limit and demand <= limit and least / self.strength_share > preload / self.service_limit():
            return least, self.strength_share
        return demand, limit

    def need(self):
        return self.required_preload(tightened=True) + self.loss

    def service_limit(self):
        return self.strength_share * self.bolt.rp * self.bolt.stress_area - self.added_load()

    def answer(self, answers):
        bolt, load = self.bolt, self.required_load if self.is_too_tight_for_the_book() else self.total
        answers.state(total_bolt_load=self.total, bolt_stress=self.stress(self.total))
        answers.state(allowable_stress=self.allowable(self.total))
        if load:
            answers.state(required_minor_diameter=bolt.d1 * sqrt(self.share_used(load)))
        shares = [self.share_used(self.total)]
        if load != self.total and self.preload > self.permissible:
            shares = [self.preload / self.permissible]
        elif self.tightened and self.preload <= self.permissible:
            shares.append(max(self.share_used(self.required_load), self.total / (bolt.rp * bolt.stress_area)))
        answers.within("bolt.strength", min(shares), 1)
        if not self.loose:
            self._clamping(answers)
        if self.group.varying and self.pull:
            self._fatigue(answers)
        if self.parts.engagement and not self.joint.insert:
            self._stripping(answers)

    def _clamping(self, answers):
        relieved = (1 - (self.relief if self.tightened else self.ratio)) * self.pull
        loss = self.loss if self.tightened else 0
        answers.state(required_preload=self.required, residual_preload=self.preload - relieved - loss)
        answers.state(preload=self.preload, tightening_torque=self.torque_for(self.preload))
        if self.slip_clamp:
            spare = self.allowable(self.total) * self.bolt.minor_area / 1.3 - self.pull
            for_torque = self.group.shared_shear() - self.group.shear / self.group.count
            answers.state(
                shear_capacity=self.group.count * max(spare * self.grip_factor / self.slip_factor - for_torque, 0)
            )
        if not self.tightened:
            return answers.absent("bolt.slip", "bolt.separation")
        if self.slip_clamp:
            answers.within("bolt.slip", self.slip_clamp + relieved + loss, self.preload)
        if self.pull:
            answers.within("bolt.separation", self.residual_ratio(True) * self.pull + relieved + loss, self.preload)
        return None

    def _fatigue(self, answers):
        bolt, parts = self.bolt, self.parts
        of_steel = all(it.modulus >= 0.9 * self.modulus for it in parts.layers)
        tie_rod = (parts.grip or 0) >= 8 * bolt.d and of_steel and not (self.joint.mode or self.seal.gasketed)
        amplitude = (self.relief if tie_rod else self.ratio) * self.group.pull_range / 2 / bolt.minor_area
        # No grade counts for more than class 10.9.
        tensile = min(self.tensile, 1000)
        endurance = 0.23 * (tensile + (self.yield_strength if self.tensile <= 1000 else min(self.yield_strength, 900)))
        size = between("bolt_size_factor", "diameter", bolt.d, "factor")
        notch = between("thread_notch_factor", "tensile", tensile, "factor")
        limit = size and notch and size * endurance / ((2.5 if self.controlled else 5) * notch)
        answers.state(stress_amplitude=amplitude, allowable_amplitude=limit)
        answers.within("bolt.fatigue", amplitude, limit)

    def _stripping(self, answers):
        bolt, parts, made_of = self.bolt, self.parts, self.parts.tapped_material
        shear = parts.tapped_shear_strength(self.yield_strength)
        if made_of and made_of["brittle"] == "no" and not self.joint.tapped_strength:
            shear = 0.577 * made_of["design_strength"]
        capacity = pi * parts.engagement / 2 * min(bolt.d * shear, bolt.d3 * 0.577 * self.yield_strength) / 2
        pairs = [(self.total, capacity)]
        if self.tightened:
            pairs = [(min(self.total, self.required_load), capacity), (1.25 * self.total, self.stripping_load())]
        answers.all_within("bolt.stripping", *pairs)
