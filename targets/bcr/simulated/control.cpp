#include "targets/bcr/simulated/control.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace midihorst::bcr::simulated {
namespace {

using Op = Item::Op;

Byte sumOf(const Item& item, const Bytes& before)
{
    const auto first = before.begin() + std::min(item.number, countOf(before));
    if (item.op == Op::Xor)
        return low7(std::accumulate(first, before.end(), 0, std::bit_xor<>()));
    const int sum = std::accumulate(first, before.end(), 0);
    return low7(item.op == Op::Sum ? sum : -sum);
}

Bytes bytesOf(const Items& items, int value, int change)
{
    Bytes bytes;
    int data = value;
    bool isOn = true;
    std::optional<int> repeatFrom;
    for (const Item& item : items) {
        if (item.op == Op::IfUp || item.op == Op::IfDown)
            isOn = item.op == Op::IfUp ? change > 0 : change < 0;
        else if (item.op == Op::Repeat)
            repeatFrom = countOf(bytes);
        else if (item.op == Op::SignBit)
            data = change < 0 ? item.number - change : change;
        else if (item.op == Op::Twos || item.op == Op::Offset)
            data = item.number + change;
        else if (isOn && item.op == Op::Bits)
            bytes.push_back(low7(((data & highestValue) >> item.number) & ((1 << item.bitCount) - 1)));
        else if (isOn)
            bytes.push_back(item.isChecksum() ? sumOf(item, bytes) : static_cast<Byte>(item.number));
    }
    if (repeatFrom) {
        const Bytes repeated(bytes.begin() + *repeatFrom, bytes.end());
        bytes.resize(static_cast<std::size_t>(*repeatFrom));
        for (int time = 0; time < std::abs(change); ++time)
            append(bytes, repeated);
    }
    return bytes;
}

const char* ownResolutionFor(int range)
{
    return range <= 20     ? "24 24 24 24"
           : range <= 200  ? "96 96 96 96"
           : range <= 2000 ? "96 192 384 768"
                           : "96 192 768 2304";
}

} // namespace

int costOf(const std::vector<Items>& lines)
{
    int cost = 0;
    for (const Items& items : lines) {
        cost += 2;
        for (const Item& item : items)
            cost += item.op == Op::Fixed && item.number != 0xFE ? 1
                    : item.isChecksum()                         ? 3
                    : item.hasOffset()                          ? 4
                                                                : 2;
    }
    return cost;
}

midi::Burst outputOf(const std::vector<Items>& lines, int value, int change)
{
    midi::Burst messages;
    for (const Items& items : lines) {
        for (const Byte byte : bytesOf(items, value, change)) {
            if (messages.empty() || (byte >= 0x80 && byte != sysExEnd))
                messages.emplace_back();
            messages.back().push_back(byte);
        }
    }
    return messages;
}

Control::Control(SeatKind seatKind) : kind(seatKind), settings{{".showvalue", "off"}}
{
    if (kind == SeatKind::Encoder)
        settings.insert({{".mode", "off"}, {".resolution", "0 0 0 0"}});
    else if (kind == SeatKind::Fader)
        settings.insert({{".motor", "off"}, {".override", "move"}, {".keyoverride", "off"}});
    else
        settings[".mode"] = "down";
}

void Control::setStandard(QStringList words)
{
    *this = Control(kind);
    const QString type = words.first();
    const auto number = [&](int index) { return words.value(index).toInt(); };
    if (type == "CC" && number(2) >= 32)
        words.last().remove("/14");
    if (kind == SeatKind::Button) {
        const QString mode = words.value(type == "NOTE" ? 4 : 5);
        if (mode == "toggleon" && words.value(4) == "off")
            words[4] = "0";
        if (mode == "increment")
            settings[".mode"] = "incval " + words.value(6, "1");
        else if (!mode.isEmpty())
            settings[".mode"] = mode == "toggleon" ? "toggle" : "updown";
        left = number(4);
        right = number(type == "PC" ? 4 : 3);
    } else if (type == "PB") {
        left = 64 - number(2) / 2;
        right = 64 + number(2) / 2;
    } else {
        left = type == "PC" ? 0 : number(3);
        right = type == "PC" ? 127 : number(4);
    }
    if (kind == SeatKind::Encoder)
        settings[".resolution"] = ownResolutionFor(type == "PC" ? 0 : std::abs(right - left));
    setStart(type == "PB" ? 64 : left);
    standard = std::move(words);
}

void Control::setStart(std::optional<int> number)
{
    start = number;
    value = number.value_or(0);
}

midi::Burst Control::standardOutput(int change) const
{
    const QString type = standard.value(0);
    const auto number = [&](int index) { return standard.value(index).toInt(); };
    midi::Burst messages;
    const auto add = [&](int status, std::initializer_list<int> data) {
        midi::Message& message = messages.emplace_back(1, static_cast<Byte>(status + number(1) - 1));
        std::ranges::transform(data, std::back_inserter(message), low7);
    };
    if (type == "PC") {
        for (const int half : {0, 1}) {
            if (standard[2 + half] != "off")
                add(0xB0, {32 * half, number(2 + half)});
        }
        if (standard.value(4) != "off")
            add(0xC0, {value});
    } else if (type == "PB") {
        add(0xE0, {0, value});
    } else if (type == "AT" && standard[2] == "all") {
        add(0xD0, {value});
    } else if (type == "AT" || type == "NOTE") {
        add(type == "AT" ? 0xA0 : 0x90, {number(2), value});
    }
    if (type != "CC" && type != "NRPN")
        return messages;

    const QString& mode = standard[5];
    if (type == "NRPN") {
        add(0xB0, {0x63, number(2) >> 7});
        add(0xB0, {0x62, number(2)});
    }
    if (mode == "inc/dec") {
        for (int time = 0; type == "NRPN" && time < std::abs(change); ++time)
            add(0xB0, {change > 0 ? 0x60 : 0x61, 1});
        return messages;
    }
    const bool isWide = mode.endsWith("/14");
    const int half = isWide ? 0x2000 : 0x40;
    int data = value;
    if (mode.startsWith("relative-2"))
        data = half + change;
    else if (mode.startsWith("relative"))
        data = mode.startsWith("relative-3") && change < 0 ? half - change : change;
    const int controller = type == "CC" ? number(2) : 6;
    add(0xB0, {controller, isWide ? data >> 7 : data});
    if (isWide)
        add(0xB0, {controller + 32, data});
    return messages;
}

bool Control::isSilentOnRelease() const
{
    return standard.value(4) == "off";
}

midi::Burst Control::moveTo(int target, int change)
{
    value = target;
    midi::Burst messages = standardOutput(change);
    std::ranges::move(outputOf(custom, value, change), std::back_inserter(messages));
    return messages;
}

midi::Burst Control::turn(int steps)
{
    if (steps == 0 || (kind == SeatKind::Encoder && settings[".resolution"] == "0 0 0 0"))
        return {};
    const int target =
        std::clamp(value + (left > right ? -steps : steps), std::min(left, right), std::max(left, right));
    // A relative mode sends on however far it is turned.
    if (standard.size() > 5 && !standard[5].startsWith("absolute"))
        return moveTo(target, steps);
    return target == value ? midi::Burst() : moveTo(target, target - value);
}

midi::Burst Control::press()
{
    const QString mode = settings[".mode"];
    int target = mode == "toggle" && value == right ? left : right;
    if (mode.startsWith("incval")) {
        const int next = value + mode.section(' ', 1).toInt();
        target = next > right ? left : next < left ? right : next;
    }
    return moveTo(target, target - value);
}

midi::Burst Control::release()
{
    return settings[".mode"] == "updown" && !isSilentOnRelease() ? moveTo(left, left - value) : midi::Burst();
}

midi::Burst Control::snapshot() const
{
    if (kind == SeatKind::Button) {
        const QString& mode = settings.at(".mode");
        if (isSilentOnRelease() || (mode != "toggle" && mode != "updown"))
            return {};
    }
    return Control(*this).moveTo(value, 0);
}

int Control::cost() const
{
    // Only buttons were measured: 7 for a CC or a note, and 13 for an NRPN. The rest is taken to be alike.
    int bytes = 0;
    for (const midi::Message& message : standardOutput(1))
        bytes += countOf(message);
    return (bytes > 0 ? bytes + 4 : 0) + (custom.empty() ? 0 : costOf(custom) + 1);
}

} // namespace midihorst::bcr::simulated
