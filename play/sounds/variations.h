#pragma once

#include "play/sounds/sound_map.h"

#include <random>

namespace midihorst {

// New sounds for Player::recall(). Amounts are in percent.

inline constexpr int fullAmount = 100;

/// Every parameter at its start value.
Snapshot startValues(const Device& device);

/// Each value goes this far towards a random one, and a switch or a list changes with this chance. An unknown
/// value sets out from its start value. Locked controls stay, and so do the letters of a name, bank select,
/// what is played rather than set (pedals, bend, pressure and momentary switches), and the few settings that
/// a synth keeps outside its dumps.
Snapshot randomised(const SoundMap& map, const PlacePositions& now, int amount, const std::set<Place>& locked,
                    std::mt19937& rng);

/// `from` at 0 and `to` at 100. Switches, lists and bytes without a control flip halfway. A value that only
/// one of them knows has its start value in the other.
Snapshot morphed(const Device& device, const Snapshot& from, const Snapshot& to, int amount);

/// Whether it is one letter of a patch's name.
bool isLetter(const Parameter& parameter);

} // namespace midihorst
