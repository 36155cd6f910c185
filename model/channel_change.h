#pragma once

#include "model/device.h"

#include <map>
#include <set>

namespace midihorst {

// Putting a device, or some of its parameters, on another MIDI channel.

/// The parameters to look at; empty for the whole device, which takes in its entry messages.
using ChannelScope = std::optional<std::set<Place>>;

/// How many parameters and entry messages use each channel. With more than one, ask before merging them.
std::map<int, int> channelsInUse(const Device& device, const ChannelScope& scope = {});

/// Moves the parameters and entry messages on channel `from`, or all, and returns how many changed. SysEx
/// follows where it is written with `n`.
int moveToChannel(Device& device, int to, std::optional<int> from = {}, const ChannelScope& scope = {});

/// Sentences that name the SysEx parameters and entry messages that moveToChannel() cannot reach, and the
/// byte that holds their channel where the maker's format tells.
QStringList keptChannelRemarks(const Device& device, const ChannelScope& scope = {});

} // namespace midihorst
