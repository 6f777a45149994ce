"""The choices that a project file offers, with the names that documents print for them."""

from reportgen.core.messages import msg
from reportgen.project.words import Vocabulary

LANGUAGES = Vocabulary(
    {"en": msg("English"), "pt": msg("Portuguese"), "es": msg("Spanish"), "ru": msg("Russian")},
    {
        "en-GB": "en",
        "en-US": "en",
        "pt-BR": "pt",
        "es-ES": "es",
        "es-MX": "es",
        "es-419": "es",
        "ru-RU": "ru",
    },
)

DOCUMENTS = Vocabulary(
    {
        "selection": msg("Selection sheet"),
        "flanges": msg("Flanges and tightening torques"),
        "installation": msg("Installation instructions"),
        "lubrication": msg("Lubrication instructions"),
        "comparison": msg("Comparison of catalogues"),
        "datasheet": msg("Datasheet"),
        "checklist": msg("Commissioning and inspection record"),
        "guide": msg("Site guide"),
        "quotation": msg("Quotation"),
        "book": msg("Project book"),
        "summary": msg("Summary"),
    }
)

PAPERS = Vocabulary({"A4": msg("A4"), "Letter": msg("Letter")})

DECIMAL_MARKS = Vocabulary(
    {"comma": msg("comma"), "point": msg("point")}, {",": "comma", ".": "point", "dot": "point"}
)

ANSWERS = Vocabulary(
    {"yes": msg("yes"), "no": msg("no")}, {"true": "yes", "false": "no", "1": "yes", "0": "no"}
)

ARRANGEMENTS = Vocabulary({"Z": msg("Z arrangement"), "W": msg("W arrangement")})

DRIVERS = Vocabulary(
    {
        "electric": msg("Electric motor"),
        "turbine": msg("Turbine"),
        "diesel": msg("Diesel engine"),
        "petrol": msg("Petrol engine"),
    },
    {
        "elétrico": "electric",
        "eléctrico": "electric",
        "электрический": "electric",
        "дизель": "diesel",
        "gasoline": "petrol",
        "gasolina": "petrol",
        "бензиновый": "petrol",
    },
)

SHOCKS = Vocabulary(
    {
        "minimal": msg("minimal shocks"),
        "moderate": msg("moderate shocks"),
        "severe": msg("severe shocks"),
        "very_severe": msg("very severe shocks"),
        "extremely_severe": msg("extremely severe shocks"),
    }
)

LOADS = Vocabulary(
    {"reversing": msg("reversing"), "pulsating": msg("pulsating, one direction")},
    {"alternante": "reversing", "pulsante": "pulsating", "пульсирующая": "pulsating"},
)

PAIRINGS = Vocabulary(
    {
        "rubber_leather_or_canvas": msg("rubber, leather or canvas"),
        "cast_iron_on_steel": msg("cast iron on steel"),
        "bronze_on_unhardened_steel": msg("bronze on unhardened steel"),
        "bronze_on_hardened_steel": msg("bronze on hardened steel"),
        "hardened_steel_on_hardened_steel": msg("hardened steel on hardened steel"),
    }
)

MACHINES = Vocabulary(
    {
        "generator_uniform_load": msg("Generator with uniform load"),
        "centrifugal_pump": msg("Centrifugal pump"),
        "conveyor_uniform_load": msg("Conveyor with uniform load"),
        "machine_tool": msg("Machine tool"),
        "woodworking_machine": msg("Woodworking machine"),
        "multi_cylinder_compressor": msg("Multi-cylinder compressor"),
        "multi_cylinder_piston_pump": msg("Multi-cylinder piston pump"),
        "light_section_rolling_mill": msg("Light section mill"),
        "continuous_wire_rolling_mill": msg("Continuous wire mill"),
        "rail_vehicle_primary_drive": msg("Primary drive of a rail vehicle"),
        "paper_machine": msg("Paper machine"),
        "transport_roller_table": msg("Transport roller table"),
        "continuous_tube_mill": msg("Continuous tube mill"),
        "continuous_main_roller_table": msg("Continuous main roller table"),
        "medium_section_rolling_mill": msg("Medium section mill"),
        "single_cylinder_compressor": msg("Single-cylinder compressor"),
        "single_cylinder_piston_pump": msg("Single-cylinder piston pump"),
        "fan": msg("Fan"),
        "mixer": msg("Mixer"),
        "excavator": msg("Excavator"),
        "bending_machine": msg("Bending machine"),
        "press": msg("Press"),
        "rotary_drilling_rig": msg("Rotary drilling rig"),
        "rail_vehicle_secondary_drive": msg("Secondary drive of a rail vehicle"),
        "reversing_main_roller_table": msg("Reversing main roller table"),
        "coiler_drive": msg("Coiler drive"),
        "scale_breaker": msg("Scale breaker"),
        "roughing_stand": msg("Roughing stand"),
        "roll_stand_drive": msg("Roll stand drive"),
        "plate_shears": msg("Plate shears"),
        "coiler_pressure_roll": msg("Coiler pressure roll"),
        "fan_light": msg("Light fan"),
        "fan_or_exhauster_heavy": msg("Heavy fan or exhauster"),
        "bucket_elevator": msg("Bucket elevator"),
        "turbo_compressor": msg("Turbo compressor"),
        "marine_propeller": msg("Marine propeller"),
        "winch": msg("Winch"),
        "goods_lift": msg("Goods lift"),
        "rotary_kiln_or_cylinder": msg("Rotary kiln or cylinder"),
        "concrete_mixer": msg("Concrete mixer"),
        "rotary_drum_or_mill": msg("Rotary drum or mill"),
        "centrifuge": msg("Centrifuge"),
        "washing_machine": msg("Washing machine"),
        "piston_pump_with_flywheel": msg("Piston pump with flywheel"),
        "chain_conveyor": msg("Chain conveyor"),
        "mill_general": msg("Grinding mill"),
        "overhead_crane": msg("Overhead crane"),
    },
    {
        "belt_conveyor": "conveyor_uniform_load",
        "lighting_generator": "generator_uniform_load",
        "rotary_machine_tool": "machine_tool",
    },
)
