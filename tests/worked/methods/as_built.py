"""The joint at the one preload that is applied (docs/method-as-built.md). Needs are found by search, not by formula."""

from math import inf, sqrt

from tests.worked.heat import gain_and_loss
from tests.worked.joint import Joint, first
from tests.worked.methods import gb
from tests.worked.methods.preloaded import greatest_that
from tests.worked.methods.springs import Springs


class Method(Springs):
    APPLIES_TARGET = True
    COMBINES_SHEAR = False
    GRIP = 0.15

    def __init__(self, joint):
        self.NOMINAL_STRENGTHS = joint.mode is not None
        super().__init__(joint)
        both, typed = self.bolt_resilience + self.member_resilience, joint.stiffness_ratio
        share = self.member_resilience / both
        rising = min(max(0.7 + 3 * (share - 0.4), 0.7), 1)
        ratios = (share * first(joint.load_introduction, it) for it in (rising, 0.5))
        if self.seal.soft:
            ratios = self.seal.table["greatest"], self.seal.table["least"]
        self.ratio, self.relief = (1, 1) if self.loose else (first(typed, it) for it in ratios)
        plain = self.seal.soft or self.loose
        self.gain, self.loss = self.textbook_heat() if plain else gain_and_loss(joint, self.grip / both)
        self.settling = 0 if plain else first(joint.embedding, 0.008 if self.parts.tapped else 0.011) / both
        self.scatter = (self.tightening_factor - 1) / (self.tightening_factor + 1)
        self.slip_clamp = first(joint.slip_factor, 1.25) * self.friction_shear / self.grip_factor
        self.preload = 0 if self.loose else self.given_preload()
        stress = first(joint.allowable_stress, self.yield_strength)
        self.capacity = self.strength_share * stress * self.bolt.stress_area

    def left(self, preload, bolts):
        """Return what the mean of so many bolts keeps at the worst."""
        kept = 1 / self.tightening_factor if self.tensioned else 1 - self.scatter / sqrt(bolts)
        return preload * kept - min(self.settling, preload / 4) - self.loss

    def least_preload(self):
        return self.left(self.preload, 1)

    def mean_preload(self):
        return self.left(self.preload, self.group.count)

    def holding(self, preload):
        return preload - self.loss if self.seal.soft else self.left(preload, 1)

    def opening(self):
        seal = self.seal
        kept = 0 if seal.sized or seal.kind == "o_ring" else 1 if seal.gasketed else 0.3
        unsized = kept * seal.thrust(seal.pressure) / self.group.count
        return (1 - self.relief) * self.pull + max(unsized, self.joint.min_clamp_load or 0)

    def gripping(self):
        pull = max(self.group.axial, 0) if self.group.varying else self.group.axial
        return max(self.slip_clamp + (1 - self.relief) * pull / self.group.count, 0)

    def bearing_use(self):
        """Return the share of bolt or hole that is used once the parts have slipped; infinite where they must not."""
        joint, bolt, parts, group = self.joint, self.bolt, self.parts, self.group
        ordinary_holes = not joint.hole_type and bolt.hole <= 1.22 * bolt.d
        seals = self.seal.pressure or joint.gasket
        harmless = parts.listed and ordinary_holes and not seals and not joint.friction_diameter
        harmless = harmless and not (parts.engagement and parts.engagement < 0.8 * bolt.d)
        if not (harmless and group.keeps_sense()) or group.duty in ("shock", "vibration"):
            return inf
        k, breaking = 3 if group.varying else 1.5, self.strength_share / bolt.head_share * bolt.rm * bolt.stress_area
        shear = 0.4 * first(joint.interfaces, 1) * parts.packing_share() * breaking
        hole = 1.2 * bolt.d * parts.bearing_thickness(lambda it: joint.member_tensile or it.tabled("tensile"))
        hole *= min(first(joint.edge_distance, inf) / (1.8 * bolt.hole), 1)
        return k * max(
            group.bolt_shear / shear + self.pull / (1.008 * bolt.head_share * breaking), group.bolt_shear / hole
        )

    def _preload_for(self, need, kept):
        return greatest_that(lambda it: it <= 0 or kept(it) < need, 1e8)

    def _needs(self):
        """Return the preloads against opening and against slip."""
        closing = self.opening() and self._preload_for(self.opening(), self.holding)
        must_grip = self.slip_clamp and self.bearing_use() > 1
        return closing, self.face_need(self.gripping()) if must_grip else 0

    def face_need(self, closing):
        return self._preload_for(closing, lambda it: self.left(it, self.group.count))

    def need(self):
        return max(self._needs())

    def slip_governs(self):
        closing, gripping = self._needs()
        return gripping > closing

    def service_limit(self):
        return self.capacity - self.added_load()

    def answer(self, answers):
        from tests.worked.window import Window  # It imports the methods, and gives this one its preload.

        if self.loose:
            return self._loose(answers)
        Window(self.joint)
        answers.state(stiffness_ratio=self.ratio, relief_ratio=self.relief, preload=self.preload)
        answers.state(least_preload=self.least_preload(), total_bolt_load=self.total_load())
        self._strength(answers)
        if self.pull or self.joint.min_clamp_load:
            answers.within("bolt.separation", self.opening(), self.holding(self.preload))
        if self.slip_clamp:
            self._slip(answers)
        if self.group.pull_range:
            opened = max((1 - self.relief) * self.pull - self.holding(self.preload), 0)
            amplitude = (self.ratio * self.group.pull_range + opened) / 2 / self.bolt.thread_area
            answers.within("bolt.fatigue", amplitude, self.bolt.allowed_amplitude(self.joint.coating))
        if self.parts.engagement and not self.joint.insert:
            answers.within("bolt.stripping", self.total_load(), self.stripping_load())
        return None

    def face_may_lift(self):
        return bool(self.joint.tipping_edge) and not (self.group.varying or self.seal.pressure or self.seal.gasketed)

    def _loose(self, answers):
        cells = {name: cell for name, cell in vars(self.joint).items() if name != "cases"}
        textbook = gb.Method(Joint({"preload_control": "controlled"} | cells))
        textbook.answer(answers)
        answers.within("bolt.strength", textbook.share_used(self.pull), self.strength_share)
        answers.values.pop("required_minor_diameter")

    def _strength(self, answers):
        yielding = 1.02 * self.permissible / 0.9
        load = first(self.joint.safety_factor, 1 if self.joint.allowable_stress else 1.5) * self.pull
        if self.tightened and self.preload > yielding:
            answers.within("bolt.strength", self.preload, yielding)
        elif self.tightened or self.total_load() > self.capacity * (1 + 1e-9):
            answers.within("bolt.strength", max(load, self.total_load()), self.capacity)
        else:
            answers.within("bolt.strength", load, self.capacity)

    def _slip(self, answers):
        use, kept = self.bearing_use(), self.mean_preload()
        answers.state(group_preload=kept)
        if use == inf or use * kept >= self.gripping():
            answers.within("bolt.slip", self.gripping(), kept)
            answers.absent("bolt.slips-to-bearing")
            if use == inf or self.gripping() <= kept:
                answers.absent("bolt.slipped-bearing")
            else:
                answers.within("bolt.slipped-bearing", self.gripping(), kept)
            return
        answers.within("bolt.slipped-bearing", use, 1)
        if use <= 1:
            answers.within("bolt.slips-to-bearing", self.gripping(), kept)
            answers.absent("bolt.slip")
        else:
            answers.within("bolt.slip", use, 1)
