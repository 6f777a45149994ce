"""The driven machines, with the names that documents print for them."""

from reportgen.core.messages import msg
from reportgen.reading.words import Vocabulary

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

# For families with no table of machines: Voith's lightest class, and its three heaviest.
WITHOUT_SHOCKS = frozenset(
    {
        "generator_uniform_load",
        "centrifugal_pump",
        "conveyor_uniform_load",
        "machine_tool",
        "woodworking_machine",
    }
)
WITH_SEVERE_SHOCKS = frozenset(
    {
        "transport_roller_table",
        "continuous_tube_mill",
        "continuous_main_roller_table",
        "medium_section_rolling_mill",
        "single_cylinder_compressor",
        "single_cylinder_piston_pump",
        "fan",
        "mixer",
        "excavator",
        "bending_machine",
        "press",
        "rotary_drilling_rig",
        "rail_vehicle_secondary_drive",
        "reversing_main_roller_table",
        "coiler_drive",
        "scale_breaker",
        "roughing_stand",
        "roll_stand_drive",
        "plate_shears",
        "coiler_pressure_roll",
    }
)
