#include "learn/sysex.h"

#include "base/text.h"
#include "model/rules.h"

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
    for (const Checksum function : {Checksum::NegatedSum, Checksum::Sum, Checksum::Xor}) {
        for (int from = 1; from <= found.indices.front(); ++from) {
            if (std::ranges::all_of(messages, [&](const Bytes& one) {
                    return checksumOf(function, ByteView(one).first(last).subspan(from)) == one[last];
                })) {
                found.indices.pop_back();
                return {found.indices, function, from + 1};
            }
        }
    }
    return found;
}

bool hasNibbles(Convert convert)
{
    return convert >= Convert::TwoNibblesHighFirst;
}

std::optional<int> valueIn(ByteView bytes, Convert convert)
{
    const bool lowFirst = convert == Convert::TwoBytesLowFirst || convert == Convert::TwoNibblesLowFirst ||
                          convert == Convert::SignedTwoBytesLowFirst;
    const int base = hasNibbles(convert) ? 16 : 128;
    int value = 0;
    int room = 1;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        const int digit = bytes[lowFirst ? bytes.size() - 1 - index : index];
        if (digit >= base)
            return std::nullopt;
        value = value * base + digit;
        room *= base;
    }
    if (value >= valueCountOf(Bits::Fourteen))
        return std::nullopt;
    return isSigned(convert) && value >= room / 2 ? value - room : value;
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
                if (const auto value = valueIn(ByteView(message).subspan(at, width), convert))
                    reading.values.push_back(*value);
            }
            if (reading.values.size() == messages.size())
                readings.push_back(std::move(reading));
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

int distanceOf(const SysExReading& reading)
{
    int distance = 0;
    for (const int step : stepsOf(reading.values))
        distance += step;
    return distance;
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
    return std::ranges::any_of(readingsOf(recent, now), [&](const SysExReading& reading) {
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
    const bool even = std::ranges::any_of(readingsOf(messages, all), [](const SysExReading& reading) {
        const std::vector<int> steps = stepsOf(reading.values);
        return steps[0] <= 4 * steps[1] && steps[1] <= 4 * steps[0];
    });
    if (!even)
        messages.erase(messages.begin());
}

Result<SysExReading> readSysEx(const midi::Burst& messages)
{
    if (countOf(messages.front()) > midiBoxSysExLength) {
        return fail(Text::tr("This SysEx is longer than the %1 bytes that a parameter can send. If it is a "
                             "whole sound, learn it as an edit buffer.")
                        .arg(midiBoxSysExLength));
    }
    const Variation varying = variationOf(messages);
    if (varying.indices.empty())
        return fail(Text::tr("One SysEx does not show where its value is. Move the control further."));

    std::vector<SysExReading> readings = readingsOf(messages, varying);
    const std::set<Bytes> different(messages.begin(), messages.end());
    // Off and on as 00 and 7F are not 0 and -1.
    if (different.size() < 3)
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

    SysExReading best = *std::ranges::min_element(readings, {}, distanceOf);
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
