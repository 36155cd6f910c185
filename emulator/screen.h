#pragma once

#include "model/device.h"
#include "play/entry_chain.h"

namespace midihorst {

/// What stands beside one encoder: two lines of ten ASCII characters, and a bar.
struct Cell {
    QString top;
    QString bottom;
    /// How full the bar is, from 0 to 1.
    std::optional<double> level;

    bool operator==(const Cell&) const = default;
};

/// Both upright displays. Each has 30 lines: a header of 3, 8 cells of 3, and a footer of 3.
struct Screen {
    std::array<Cell, 2> headers;
    std::array<Cell, parametersPerModule> cells;
    std::array<Cell, 2> footers;

    bool operator==(const Screen&) const = default;
};

Cell cellOf(const MenuEntry& entry);

/// `parameter` must be free of errors.
Cell cellOf(const Parameter& parameter, int position);

/// What the displays say of a request for an edit buffer.
std::array<Cell, 2> footersOf(const RequestState& request);

/// The same as one line.
QString statusLineOf(const RequestState& request);

/// The headers within a device: its name, then the module's or else the bank.
std::array<Cell, 2> headersOf(const MenuEntry& device, int bank, const MenuEntry* module);

/// How a place of a device looks on entering it: a module's parameters, or else a bank's modules.
Screen previewOf(const Device& device, Place place);

} // namespace midihorst
