#include "learn/sysex.h"

#include "base/text.h"
#include "learn/values.h"
#include "model/rules.h"
#include "model/typed_message.h"
#include "play/messages.h"

#include <algorithm>
#include <set>

namespace midihorst::learn {
namespace {

/// What differs among messages of one length. Indices count from 0 at F0.
struct Variation {
    /// Without the checksum's.
    std::vector<int> indices;
    Checksum checksum = Checksum::None;
    int checksumFrom = 0;
};

Variation variationOf(const midi::Burst& messages)
{
    Variation found;
    const int last = countOf(messages.front()) - 2;
    for (int index = 1; index <= last; ++index) {
        if (std::ranges::any_of(messages, [&](const Bytes& one) { return one[index] != messages[0][index]; }))
            found.indices.push_back(index);
    }
    if (found.indices.size() < 2 || found.indices.back() != last)
        return found;
    std::vector<ChecksumRule> rules;
    // Several starts fit where the bytes between them add up to 0.
    if (const auto makers = makersChecksum(messages.front()))
        rules.push_back(*makers);
    for (const Checksum function :
         {Checksum::NegatedSum, Checksum::Sum, Checksum::Xor, Checksum::SumFromA5}) {
        for (int from = 2; from <= found.indices.front() + 1; ++from)
            rules.push_back({function, from});
    }
    for (const ChecksumRule& rule : rules) {
        const auto holds = [&](const Bytes& one) {
            return checksumOf(rule.function, ByteView(one).first(last).subspan(rule.from - 1)) == one[last];
        };
        if (rule.from <= found.indices.front() + 1 && std::ranges::all_of(messages, holds)) {
            found.indices.pop_back();
            return {found.indices, rule.function, rule.from};
        }
    }
    return found;
}

bool hasNibbles(Convert convert)
{
    return bitsOf(convert) == 4 * widthOf(convert);
}

/// The messages read in each format and at each place that covers all that varies. Simple formats come first.
std::vector<SysExReading> readingsOf(const midi::Burst& messages, const Variation& varying)
{
    std::vector<SysExReading> readings;
    const int end = countOf(messages.front()) - (varying.checksum == Checksum::None ? 1 : 2);
    for (const Convert convert : midiBoxConverts) {
        const int width = widthOf(convert);
        const int lastStart = std::min(varying.indices.front(), end - width);
        for (int at = std::max(varying.indices.back() - width + 1, 2); width > 0 && at <= lastStart; ++at) {
            SysExReading reading{{messages.back(), convert, at + 1}, {}};
            for (const Bytes& message : messages) {
                if (const auto word = unconverted(convert, ByteView(message).subspan(at, width)))
                    reading.values.push_back(isSigned(convert) ? signExtended(*word, bitsOf(convert))
                                                               : *word);
            }
            if (reading.values.size() == messages.size())
                readings.push_back(std::move(reading));
        }
    }
    return readings;
}

/// The same, and those in which a value of several bytes passes through 0 in two's complement.
std::vector<SysExReading> readingsThroughZeroOf(const midi::Burst& messages, const Variation& varying)
{
    std::vector<SysExReading> readings = readingsOf(messages, varying);
    for (const SysExReading& plain : std::vector(readings)) {
        const Convert convert = plain.sysEx.convert;
        for (const int width : {8, bitsOf(convert)}) {
            if (widthOf(convert) > 1 && !isSigned(convert) &&
                std::ranges::max(plain.values) >> (width - 1) == 1)
                readings.push_back(
                    {plain.sysEx, readWithSign(plain.values, Sign::TwosComplement, width).values});
        }
    }
    return readings;
}

std::vector<int> stepsOf(const std::vector<int>& values)
{
    std::vector<int> steps;
    for (std::size_t index = 1; index < values.size(); ++index)
        steps.push_back(std::abs(values[index] - values[index - 1]));
    return steps;
}

/// Whether the last step could be one more of those before it.
bool endsSmoothly(const SysExReading& reading)
{
    std::vector<int> steps = stepsOf(reading.values);
    const int last = steps.back();
    steps.pop_back();
    const int usual = steps.empty() ? 0 : std::ranges::max(steps);
    constexpr int largestFirstStep = 2048;
    if (usual == 0)
        return last <= largestFirstStep;
    return last <= std::max(3 * usual, hasNibbles(reading.sysEx.convert) ? 4 : 16);
}

} // namespace

bool continuesSysEx(const midi::Burst& earlier, const midi::Message& next)
{
    if (earlier.back().size() != next.size())
        return false;
    if (earlier.back() == next)
        return true;
    // The latest different messages tell the speed of the knob.
    constexpr std::size_t lookBack = 8;
    midi::Burst recent;
    for (auto one = earlier.rbegin(); one != earlier.rend() && recent.size() < lookBack; ++one) {
        if (recent.empty() || recent.front() != *one)
            recent.insert(recent.begin(), *one);
    }
    const Variation before = variationOf(recent);
    recent.push_back(next);
    const Variation now = variationOf(recent);
    if (now.indices.size() == 1 || now.indices == before.indices)
        return true;
    if (now.indices.empty())
        return false;
    return std::ranges::any_of(readingsThroughZeroOf(recent, now), [&](const SysExReading& reading) {
        // Parameter 21 at 127 and then 22 at 0 looks just like a carry. Few finely stepped values get that
        // high.
        constexpr int highestFineValue = 1024;
        const bool mayBeAddress = reading.sysEx.convert == Convert::TwoBytesHighFirst &&
                                  before.indices == std::vector{reading.sysEx.valueAt} &&
                                  reading.values.back() >= highestFineValue &&
                                  stepsOf(reading.values).front() < 16;
        // A byte that has moved alone is the value's lowest.
        const bool movedFinely = before.indices.size() != 1 || stepsOf(reading.values).front() < 128;
        return !mayBeAddress && movedFinely && endsSmoothly(reading);
    });
}

void dropFalseStart(midi::Burst& messages)
{
    if (messages.size() != 3)
        return;
    const Variation all = variationOf(messages);
    if (all.indices.size() < 2 || variationOf({messages[1], messages[2]}).indices.size() != 1)
        return;
    const bool even =
        std::ranges::any_of(readingsThroughZeroOf(messages, all), [](const SysExReading& reading) {
            const std::vector<int> steps = stepsOf(reading.values);
            return steps[0] <= 4 * steps[1] && steps[1] <= 4 * steps[0];
        });
    if (!even)
        messages.erase(messages.begin());
}

Result<SysExReading> readSysEx(const midi::Burst& messages, Negatives negatives)
{
    if (countOf(messages.front()) > maxMessageLength) {
        return fail(Text::tr("This SysEx is longer than the %1 bytes that a parameter can send. If it is a "
                             "whole sound, learn it as an edit buffer.")
                        .arg(maxMessageLength));
    }
    const Variation varying = variationOf(messages);
    if (varying.indices.empty())
        return fail(Text::tr("One SysEx does not show where its value is. Move the control further."));

    std::vector<SysExReading> readings = readingsOf(messages, varying);
    const std::set<Bytes> different(messages.begin(), messages.end());
    // Off and on as 00 and 7F are not 0 and -1.
    if (different.size() < 3 || negatives == Negatives::Never)
        std::erase_if(readings, [](const SysExReading& one) { return isSigned(one.sysEx.convert); });
    const auto sumOf = [&](const Bytes& one) {
        return low7(one[varying.indices.front()] + one[varying.indices.back()]);
    };
    const bool unknownChecksum =
        varying.indices.size() == 2 && different.size() > 2 &&
        std::ranges::all_of(different, [&](const Bytes& one) { return sumOf(one) == sumOf(messages[0]); });
    if (readings.empty() || unknownChecksum) {
        return fail(
            Text::tr("These SysEx messages fit no known value format or checksum. Start again and move "
                     "one control slowly, or type the message from the synth's manual."));
    }

    for (const SysExReading& plain : std::vector(readings)) {
        if (auto found = isSigned(plain.sysEx.convert) || negatives == Negatives::Never
                             ? std::nullopt
                             : findSign(plain.values))
            readings.push_back({plain.sysEx, std::move(found->values), found->sign, found->width});
    }
    SysExReading best = *std::ranges::min_element(
        readings, {}, [](const SysExReading& one) { return distanceOf(one.values); });
    SysEx& sysEx = best.sysEx;
    for (int index = 0; index < widthOf(sysEx.convert); ++index)
        sysEx.bytes.set(sysEx.valueAt - 1 + index, 0);
    if (varying.checksum != Checksum::None) {
        sysEx.checksum = varying.checksum;
        sysEx.checksumFrom = varying.checksumFrom;
        sysEx.checksumAt = countOf(sysEx.bytes) - 1;
        sysEx.bytes.set(sysEx.checksumAt - 1, 0);
    }
    return best;
}

} // namespace midihorst::learn
