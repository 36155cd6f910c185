#pragma once

#include "targets/midibox/loss.h"

namespace midihorst::midibox {

/// A parameter of version 1 that may take the place of a template's. It has no labels of its own yet.
struct StandIn {
    Parameter parameter;
    /// The template's position at each of its own; empty if they are the same.
    std::vector<int> order;
    /// Whether it is the template's parameter without the settings that change no message.
    bool isPlainCopy = false;

    [[nodiscard]] int templatePosition(int position) const
    {
        return order.empty() ? position : order[position];
    }
};

// `wanted` is free of errors and has its address filled in. The bits beside its field count as 0.

/// The valid ones that are worth trying, the closest first, or why there are none.
tl::expected<std::vector<StandIn>, LossKind> standInsFor(const Parameter& wanted);

/// Compares the bytes at every position.
bool sendsTheSame(const StandIn& standIn, const Parameter& wanted);

bool showsTheSame(const StandIn& standIn, const Parameter& wanted);
bool startsTheSame(const StandIn& standIn, const Parameter& wanted);

/// The template's label for each of its values, or else the template's numbers where they differ.
QStringList labelsFor(const StandIn& standIn, const Parameter& wanted);

} // namespace midihorst::midibox
