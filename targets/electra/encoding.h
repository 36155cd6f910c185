#pragma once

#include "model/scaling.h"
#include "targets/electra/loss.h"
#include "targets/electra/message.h"

#include <tl/expected.hpp>

namespace midihorst::electra {

/// A message of the unit, and the MIDI values with which it sends a parameter's bytes.
struct Encoding {
    UnitMessage message;
    /// One for each position that was asked for.
    std::vector<int> values;
    /// How the messages differ from the template's, if they do.
    std::optional<LossKind> difference;
    /// The values hold whole bytes that were worked out beforehand, such as a checksum.
    bool precomputed = false;
};

/// For an absolute parameter, free of errors and with its address filled in. The result is checked against
/// what the template plays. Only if `mayPrecompute`, the positions are all that the control will have.
tl::expected<Encoding, LossKind> encode(const Parameter& parameter, const std::vector<int>& positions,
                                        bool mayPrecompute);

/// For a step of a relative parameter: one value.
tl::expected<Encoding, LossKind> encodeStep(const Parameter& parameter, int step);

/// Turns a parameter's MIDI values into those of an Encoding that is not precomputed.
class ValueMap {
public:
    explicit ValueMap(const Parameter& parameter);

    [[nodiscard]] int operator()(int midiValue) const { return m_bits.written(0, midiValue - m_bias); }

private:
    BitField m_bits;
    int m_bias = 0;
};

} // namespace midihorst::electra
