#pragma once

#include "model/problem.h"

namespace midihorst {

/// Something that a template says and a target does not do.
struct Shortfall {
    /// A minor one changes no byte that a value sends, so a count will do for its parameters.
    enum class Weight { Major, Minor };

    /// Those with the same sentence are told together, so it does not name the parameter.
    QString sentence;
    Place place;
    /// Where the editor goes for it.
    Field field = Field::None;
    Weight weight = Weight::Major;
    /// The template's entry message at `place` that it concerns, or -1.
    int dump = -1;
};

/// As warnings for Assessment::losses, in the device's order. What holds for many parameters is said once
/// for each module, with their names.
Problems warningsOf(const std::vector<Shortfall>& shortfalls, const Device& device);

/// One warning for several with the same text, which names the first few places.
Problem saidOnce(const Problems& alike, const Device& device);

/// The setting that most decides which numbers the parameter sends.
Field mappingSettingOf(const Parameter& parameter);

} // namespace midihorst
