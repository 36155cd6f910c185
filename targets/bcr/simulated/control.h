#pragma once

#include "midi/message.h"
#include "targets/bcr/hardware.h"

#include <QStringList>

#include <map>

// The simulated unit shares no code with the export, so what it plays proves the text.

namespace midihorst::bcr::simulated {

/// One item of a .tx line.
struct Item {
    enum class Op { Fixed, Bits, NegatedSum, Sum, Xor, Twos, Offset, SignBit, IfUp, IfDown, Repeat };

    const char* keyword = "";
    Op op = Op::Fixed;
    /// The byte, index or offset; for Bits the lowest.
    int number = 0;
    int bitCount = 0;

    [[nodiscard]] bool isChecksum() const { return op == Op::NegatedSum || op == Op::Sum || op == Op::Xor; }
    [[nodiscard]] bool hasOffset() const { return op == Op::Offset || op == Op::SignBit; }
};

using Items = std::vector<Item>;

int costOf(const std::vector<Items>& lines);
midi::Burst outputOf(const std::vector<Items>& lines, int value = 0, int change = 0);

/// An encoder, fader or button of a preset. GS/XG and MMC are kept, but send nothing here.
struct Control {
    explicit Control(SeatKind seatKind);

    /// Takes the checked arguments of .easypar, with all its side effects.
    void setStandard(QStringList words);
    void setStart(std::optional<int> number);

    /// By so many values to the right. A fader is moved in the same way.
    midi::Burst turn(int steps);
    midi::Burst press();
    midi::Burst release();
    [[nodiscard]] midi::Burst snapshot() const;
    [[nodiscard]] int cost() const;

    SeatKind kind;
    /// Whether a statement has followed its selector.
    bool isSet = false;
    QStringList standard;
    std::vector<Items> custom;
    /// Those that are kept as their words: .showvalue, .mode, .resolution and a fader's.
    std::map<QString, QString> settings;
    std::optional<int> start;
    /// Left and right, or off and on.
    int left = 0;
    int right = 0;
    int value = 0;

private:
    [[nodiscard]] midi::Burst standardOutput(int change) const;
    [[nodiscard]] bool isSilentOnRelease() const;
    midi::Burst moveTo(int target, int change);
};

} // namespace midihorst::bcr::simulated
