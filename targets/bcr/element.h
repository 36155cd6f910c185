#pragma once

#include "targets/bcr/loss.h"
#include "targets/bcr/tx_line.h"

namespace midihorst::bcr {

/// What stands for one parameter on the unit, wherever it comes to sit.
struct Element {
    /// The last four are buttons, named after their .mode.
    enum class Motion { Turn, Endless, Down, UpDown, Toggle, IncVal };

    Place place;
    Motion motion = Motion::Turn;
    /// The unit's values at the left and the right end, or off and on.
    Range ends;
    int start = 0;
    /// What a press adds, for IncVal.
    int increment = 0;
    /// The parameter's positions that it reaches.
    Range positions;
    /// What follows .easypar. If it is empty, the lines are written instead.
    QString standard;
    std::vector<TxLine> lines;

    [[nodiscard]] bool isButton() const { return motion >= Motion::Down; }
    [[nodiscard]] int span() const { return std::abs(ends.max - ends.min); }
    /// Of the preset's memory. A measured .easypar takes as much as the lines that would say the same.
    [[nodiscard]] int cost() const;
};

/// For a parameter that is free of errors and has its address filled in. `word` is what its field is written
/// into. Empty if it is left out; the reason, and whatever differs, is added to `losses`.
std::optional<Element> elementFor(const Parameter& parameter, Place place, int word,
                                  std::vector<Loss>& losses);

} // namespace midihorst::bcr
