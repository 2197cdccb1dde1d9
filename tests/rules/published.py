"""Published examples as bills, with their printed figures in the base units. The manual quotes them."""

KIP, LBF_IN = 4448.22, 0.112985
PER_INCH = 4.44822 / 25.4
INCH_BOLT = {"method": "shigley", "grade": "SAE 5", "bolt_modulus": "30 Mpsi", "load_type": "static"}
VDI = {"method": "vdi2230", "grade": "10.9", "count": 1}
ZHANG_HUB = {
    "grade": "4.6",
    "count": 2,
    "torque": 180,
    "friction_diameter": 60,
    "interfaces": 2,
    "interface_friction": 0.15,
    "slip_factor": 1,
}
ZHANG_COVER = {
    "grade": "6.6",
    "count": 16,
    "pressure": 2,
    "seal_diameter": 300,
    "residual_ratio": 1.6,
    "safety_factor": 2.8,
}

GB = {
    "Zhang 1-6": (
        {**ZHANG_HUB, "thread": "M20"},
        {"required_preload": 10000, "allowable_stress": 58.97, "required_minor_diameter": 16.75},
    ),
    "Zhang 1-9": (
        {
            "thread": "M14",
            "grade": "6.8",
            "count": 10,
            "pressure": "0~1.5",
            "seal_diameter": 250,
            "preload_control": "controlled",
            "gasket": "copper_asbestos",
        },
        {"total_bolt_load": 20606, "stress_amplitude": 26.78, "allowable_amplitude": 23.66},
    ),
    "Shigley 8-7": (
        {
            "thread": "M16",
            "grade": "8.8",
            "mode": "fitted",
            "points": "(-75, 60); (75, 60); (-75, -60); (75, -60)",
            "shear_y": "-16 kN",
            "load_x": 425,
            "layers": "15 mm steel; 10 mm steel",
        },
        {"bolt_shear_load": 21000, "shear_stress": 104, "bearing_stress": 131},
    ),
}
SHIGLEY = {
    "Shigley 8-2": (
        {
            **INCH_BOLT,
            "thread": "1/2-20 UNF x 1.5",
            "count": 1,
            "layers": "0.595 in @ 30 Mpsi; 0.75 in @ 14.5 Mpsi",
            "axial_load": 1000,
        },
        {"bolt_stiffness": 3.69e6 * PER_INCH, "member_stiffness": 9.378e6 * PER_INCH},
    ),
    "Shigley 8-4": (
        {
            **INCH_BOLT,
            "thread": "5/8-11 UNC x 2-1/4",
            "count": 6,
            "layers": "0.75 in @ 14 Mpsi; 0.75 in @ 14 Mpsi",
            "axial_load": "36 kip",
        },
        {
            "stiffness_ratio": 0.368,
            "preload": 14.4 * KIP,
            "load_factor": 2.18,
            "proof_factor": 1.16,
            "separation_factor": 3.8,
        },
    ),
    "me-toolbox 0.0.18": (
        {
            "method": "shigley",
            "thread": "M16x70",
            "grade": "8.8",
            "count": 1,
            "preload": 70000,
            "axial_load": 25000,
            "layers": "3 mm @ 207 GPa; 20 mm @ 100 GPa; 25 mm @ 207 GPa",
        },
        {"bolt_stiffness": 792249, "member_stiffness": 2254880, "separation_factor": 3.784},
    ),
}
VDI2230 = {
    "B1": (
        {
            **VDI,
            "thread": "M12x60",
            "thread_length": 36,
            "head": "socket",
            "tapped": True,
            "layers": "42 mm @ 205 GPa",
            "cone_model": "through",
            "cone_diameter": 21.11,
            "outer_diameter": 80,
            "load_introduction": 0.35,
            "embedding": "8 µm",
            "thread_friction": 0.1,
            "tightening_factor": 1.8,
            "axial_load": "0~24900",
            "min_clamp_load": 1000,
        },
        {
            "bolt_resilience": 2.95e-6,
            "member_resilience": 0.363e-6,
            "cone_slope": 0.566,
            "limiting_diameter": 44.9,
            "stiffness_ratio": 0.056,
            "embedding_loss": 2415,
            "required_preload": 26921,
            "required_preload_max": 48458,
            "permissible_preload": 64800,
            "tensile_stress": 785.2,
            "torsional_stress": 269.3,
            "bolt_stress": 819,
            "stress_amplitude": 8.3,
            "allowable_amplitude": 48.9,
            "surface_pressure": 720,
        },
    ),
    "B2": (
        {
            **VDI,
            "thread": "M16x80",
            "layers": "30 mm @ 110 GPa; 30 mm @ 110 GPa",
            "bearing_diameter": 22.5,
            "hole_diameter": 17,
            "outer_diameter": 99,
            "roughness": "8 µm",
            "interface_friction": 0.15,
            "tightening_factor": 1.6,
            "shear_load": 8400,
        },
        {
            "bolt_resilience": 2.249e-6,
            "member_resilience": 0.781e-6,
            "cone_slope": 0.598,
            "limiting_diameter": 58.4,
            "embedding_loss": 3630,
            "slip_clamp": 56000,
            "required_preload_max": 95408,
            "permissible_preload": 118800,
            "residual_preload": 70620,
            "slip_safety": 1.26,
            "shear_stress": 41.8,
        },
    ),
    "B5": (
        {
            **VDI,
            "thread": "M20x60",
            "thread_length": 52.5,
            "head": "socket",
            "tapped": True,
            "layers": "35 mm @ 205 GPa",
            "outer_diameter": 39.1,
            "body_diameter": 87.1,
            "load_introduction": 0.28,
            "thread_friction": 0.1,
            "axial_load": "0~20530",
            "load_eccentricity": 24,
            "bolt_eccentricity": -1.7,
            "opening_distance": 13.8,
            "interface_area": 843,
            "interface_inertia": 109875,
            "body_inertia": 112869,
        },
        {
            "bolt_resilience": 1.157e-6,
            "member_resilience": 0.2458e-6,
            "cone_slope": 0.564,
            "limiting_diameter": 68.3,
            "stiffness_ratio": 0.057,
            "embedding_loss": 5703,
            "opening_clamp": 68130,
            "permissible_preload": 190000,
            "tensile_stress": 780.3,
            "torsional_stress": 257.3,
            "bolt_stress": 811.5,
            "allowable_amplitude": 44.6,
        },
    ),
}
OTHERS = {
    "Shigley and Mitchell 8-1": (
        {
            "kind": "power_screw",
            "thread_form": "square",
            "diameter": "1 in",
            "pitch": "1/6 in",
            "starts": 2,
            "axial_load": "1500 lbf",
            "thread_friction": 0.08,
            "collar_friction": 0.08,
            "collar_diameter": "1.25 in",
        },
        {"raise_torque": 211 * LBF_IN, "lower_torque": 50.6 * LBF_IN, "efficiency": 0.377},
    ),
    "Mott 17-1": (
        {
            "kind": "power_screw",
            "thread": "1 1/2-4 Acme",
            "pitch_diameter": "1.3429 in",
            "axial_load": "12500 lbf",
            "thread_friction": 0.15,
        },
        {"lead_angle": 3.39, "raise_torque": 1809 * LBF_IN},
    ),
    "Lecture notes 6-5": (
        {"key": "18x11x80", "shaft_diameter": 60, "hub_material": "铸铁", "torque": 500, "load_type": "轻微冲击"},
        {"working_length": 62, "bearing_stress": 48.88, "allowable_bearing_stress": 50},
    ),
    "mechtool.cn, Woodruff key": (
        {"key": "半圆键 5x7.5x19", "shaft_diameter": 20, "torque": 50},
        {"bearing_stress": 115.87},
    ),
    "mechtool.cn, spline": (
        {"spline": "6x23x26x6", "chamfer": 0.2, "length": 30, "load_share": 0.75, "torque": 85},
        {"bearing_stress": 46.73},
    ),
}
BY_PAGE = {"method-gb.md": GB, "method-shigley.md": SHIGLEY, "method-vdi2230.md": VDI2230, "validation.md": OTHERS}
