#include "play/sounds/variations.h"

#include "model/envelope_shape.h"
#include "model/scaling.h"

#include <algorithm>
#include <cmath>

namespace midihorst {
namespace {

bool isMomentarySwitch(const Parameter& parameter)
{
    return parameter.isSwitch() && parameter.action == Action::Momentary;
}

bool isLeftToThePlayer(const Parameter& parameter)
{
    // Bank select, and the sustain, sostenuto and soft pedals. Some synths have knobs on these numbers.
    const auto* change = std::get_if<ControlChange>(&parameter.message);
    const int number = change ? change->number : -1;
    const bool isPedal = parameter.isSwitch() && (number == 64 || number == 66 || number == 67);
    return isPedal || number == midi::cc::bankMsb || number == midi::cc::bankLsb ||
           isMomentarySwitch(parameter) || parameter.type() == Type::PitchBend ||
           parameter.type() == Type::Aftertouch;
}

/// Whether there is nothing between two of its values. Labels that are mostly numbers only name a scale's
/// steps.
bool flipsBetweenValues(const Parameter& parameter)
{
    const auto words = std::ranges::count_if(parameter.labels, [](const QString& label) {
        const QString text = label.trimmed();
        return !text.isEmpty() && text.front().isLetter();
    });
    return parameter.isSwitch() || parameter.isList() || isLetter(parameter) ||
           2 * words >= labelCountOf(parameter);
}

int partWay(int from, int to, int amount)
{
    return from + static_cast<int>(std::lround(static_cast<double>(to - from) * amount / fullAmount));
}

int positionOrStart(const PlacePositions& positions, Place place, const Parameter& parameter)
{
    const auto found = positions.find(place);
    return found == positions.end() ? Scaling(parameter).startPosition() : found->second;
}

bool shareBits(std::optional<BitField> one, std::optional<BitField> other)
{
    return !one || !other || (one->low <= other->high && other->low <= one->high);
}

/// Whether changing this parameter may move one of those.
bool movesAnyOf(const SoundMap& map, Place place, const std::set<Place>& places)
{
    const Parameter& own = map.device().parameter(place);
    const auto isStoredOver = [&](Place at) {
        return places.contains(at) && shareBits(own.storedField(), map.device().parameter(at).storedField());
    };
    const auto isSentOver = [&](Place at) {
        const Parameter& other = map.device().parameter(at);
        if (!places.contains(at) || own.field || other.field)
            return places.contains(at) && shareBits(own.field, other.field);
        const Range ours = Scaling(own).midiRange();
        const Range theirs = Scaling(other).midiRange();
        return ours.min <= theirs.max && theirs.min <= ours.max;
    };
    const auto group = map.sharing().groupOf(place);
    return places.contains(place) || std::ranges::any_of(map.sharing().storedWith(place), isStoredOver) ||
           (group && std::ranges::any_of(map.sharing().groups()[*group].members, isSentOver));
}

/// The level that an envelope's release runs to. Raised, it can make every note drone on.
bool isFinalLevel(const Device& device, Place place)
{
    const EnvelopeShape shape(device.module(place), [](int /*parameter*/) { return 0.0; });
    return !shape.corners().empty() && shape.corners().back().time &&
           shape.corners().back().level == place.parameter;
}

/// Where the synth's dumps hold most values, the others belong to the instrument and not to a patch: muted
/// operators, or what the wheel does. They cannot be read, so undo could not bring them back either.
std::set<Place> settingsOfTheInstrument(const SoundMap& map)
{
    std::set<Place> stored;
    for (const DumpPlace buffer : map.sharing().buffers())
        stored.insert(map.sharing().membersOf(buffer).begin(), map.sharing().membersOf(buffer).end());
    std::set<Place> others;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        const Parameter& parameter = map.device().parameter(place);
        // A wider value may well be in the dump, in pieces that the template cannot join.
        constexpr int widestByte = 127;
        if (isPartOfSound(parameter) && !stored.contains(place) &&
            Scaling(parameter).lastPosition() <= widestByte)
            others.insert(place);
    }
    return others.size() < stored.size() ? others : std::set<Place>();
}

} // namespace

bool isLetter(const Parameter& parameter)
{
    constexpr int alphabet = 26;
    return std::ranges::count_if(parameter.labels, [](const QString& label) {
               return label.size() == 1 && label.front().isLetter();
           }) >= alphabet;
}

Snapshot startValues(const Device& device)
{
    Snapshot snapshot;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        if (const Parameter& parameter = device.parameter(place);
            isPartOfSound(parameter) && !isMomentarySwitch(parameter))
            snapshot.positions[place] = Scaling(parameter).startPosition();
    }
    return snapshot;
}

Snapshot randomised(const SoundMap& map, const PlacePositions& now, int amount, const std::set<Place>& locked,
                    std::mt19937& rng)
{
    // The standard's distributions differ between platforms.
    const auto below = [&rng](int count) { return static_cast<int>(rng() % static_cast<unsigned>(count)); };
    Snapshot snapshot;
    const std::set<Place> settings = settingsOfTheInstrument(map);
    std::set<Place> settled = locked;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        const Parameter& parameter = map.device().parameter(place);
        if (!isPartOfSound(parameter) || isLeftToThePlayer(parameter) || isLetter(parameter) ||
            settings.contains(place) || isFinalLevel(map.device(), place) || movesAnyOf(map, place, settled))
            continue;
        settled.insert(place);
        const int before = positionOrStart(now, place, parameter);
        const int drawn = below(Scaling(parameter).lastPosition() + 1);
        const int flipped = below(fullAmount) < amount ? drawn : before;
        if (const int after = flipsBetweenValues(parameter) ? flipped : partWay(before, drawn, amount);
            after != before)
            snapshot.positions[place] = after;
    }
    return snapshot;
}

Snapshot morphed(const Device& device, const Snapshot& from, const Snapshot& to, int amount)
{
    const bool isPastHalf = 2 * amount >= fullAmount;
    Snapshot snapshot{from.positions, isPastHalf ? to.buffers : from.buffers};
    snapshot.positions.insert(to.positions.begin(), to.positions.end());
    for (auto& [place, position] : snapshot.positions) {
        const Parameter& parameter = device.parameter(place);
        const int first = positionOrStart(from.positions, place, parameter);
        const int last = positionOrStart(to.positions, place, parameter);
        const int flipped = isPastHalf ? last : first;
        position = first == last || flipsBetweenValues(parameter) ? flipped : partWay(first, last, amount);
    }
    return snapshot;
}

} // namespace midihorst
